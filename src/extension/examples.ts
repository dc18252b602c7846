import * as vscode from 'vscode';
import { extensionOf } from '../firmware/project/paths';
import { showText } from './columns';
import { LANGUAGE_ID } from './documents';

export const FIRST_SCRIPT = 'hello.lcd';

const EXAMPLES = [
  {
    label: 'Thermometer',
    file: 'thermometer.ino',
    detail: 'Glyphs, a sensor as an input, and an error screen',
  },
  { label: 'Bar graph', file: 'bar-graph.ino', detail: 'A bar that grows a dot at a time' },
  { label: 'Big digits', file: 'big-digits.ino', detail: 'A counter two rows high' },
  { label: 'Battery', file: 'battery.ino', detail: 'An icon that is two cells wide' },
  { label: 'Clock', file: 'clock.py', detail: 'MicroPython with python_lcd' },
  { label: 'Hello', file: FIRST_SCRIPT, detail: 'A first script' },
  { label: 'Marquee', file: 'marquee.lcd', detail: 'Text that is wider than the glass' },
  { label: '40x4', file: '40x4.lcd', detail: 'Two controllers behind one glass' },
  {
    label: '4-bit initialisation',
    file: 'init-4bit.lcd',
    detail: "The datasheet's sequence, nibble by nibble",
  },
];

const LANGUAGES: Readonly<Record<string, string>> = { ino: 'cpp', py: 'python' };

/** Opens an untitled copy of the example with this file name, or else of one that the user picks. */
export async function openExample(
  extensionUri: vscode.Uri,
  name: unknown,
): Promise<vscode.Uri | undefined> {
  const items = EXAMPLES.map((example) => ({ ...example, description: example.file }));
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
