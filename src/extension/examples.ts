import * as vscode from 'vscode';
import { extensionOf } from '../firmware/project/paths';
import { showText } from './columns';
import { LANGUAGE_ID } from './documents';

export const FIRST_SCRIPT = 'hello.lcd';

/** One line each, so that all fit in the list without scrolling. */
const EXAMPLES = [
  { file: 'thermometer.ino', about: 'Glyphs, a sensor as an input, and an error screen' },
  { file: 'bar-graph.ino', about: 'A bar that grows a dot at a time' },
  { file: 'big-digits.ino', about: 'A counter two rows high' },
  { file: 'battery.ino', about: 'An icon that is two cells wide' },
  { file: 'clock.py', about: 'MicroPython with python_lcd' },
  { file: FIRST_SCRIPT, about: 'A first script' },
  { file: 'marquee.lcd', about: 'Text that is wider than the glass' },
  { file: '40x4.lcd', about: 'Two controllers behind one glass' },
  { file: 'init-4bit.lcd', about: '4-bit initialisation, nibble by nibble' },
];

const LANGUAGES: Readonly<Record<string, string>> = { ino: 'cpp', py: 'python' };

/** Opens an untitled copy of the example with this file name, or else of one that the user picks. */
export async function openExample(
  extensionUri: vscode.Uri,
  name: unknown,
): Promise<vscode.Uri | undefined> {
  const items = EXAMPLES.map(({ file, about }) => ({ file, label: file, description: about }));
  const picked =
    items.find(({ file }) => file === name) ??
    (await vscode.window.showQuickPick(items, { title: 'LCD examples', matchOnDescription: true }));
  if (!picked) return undefined;
  const bytes = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(extensionUri, 'media', 'examples', picked.file),
  );
  const document = await vscode.workspace.openTextDocument({
    language: LANGUAGES[extensionOf(picked.file)] ?? LANGUAGE_ID,
    content: new TextDecoder().decode(bytes),
  });
  await showText(document);
  return document.uri;
}
