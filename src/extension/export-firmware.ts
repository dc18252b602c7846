import * as vscode from 'vscode';
import type { Diagnostic } from '../core/diagnostics';
import { countOf } from '../core/format';
import { exportScript } from '../export/export-script';
import type { TargetId } from '../export/target-ids';
import { showText } from './columns';
import { isScript, rangeOf } from './documents';
import type { LiveRuns } from './live-runs';
import { withoutLinks } from './plain-text';
import { runInSlices } from './slices';

interface Choice extends vscode.QuickPickItem {
  readonly id: TargetId;
  readonly language: string;
}

const CHOICES: readonly Choice[] = [
  { id: 'arduino', language: 'cpp', label: 'Arduino', description: 'LiquidCrystal' },
  { id: 'c', language: 'c', label: 'C', description: 'over three functions that you supply' },
  { id: 'python', language: 'python', label: 'MicroPython', description: 'python_lcd' },
  { id: 'ts', language: 'typescript', label: 'TypeScript', description: 'johnny-five' },
];

/** Opens a script as untitled firmware. It asks for the target unless one is given. */
export async function exportFirmware(
  runs: LiveRuns,
  uri: vscode.Uri | undefined,
  target: unknown,
): Promise<void> {
  const script = uri
    ? await vscode.workspace.openTextDocument(uri)
    : vscode.window.activeTextEditor?.document;
  if (!script || !isScript(script)) {
    void vscode.window.showInformationMessage('Open an .lcd script to export it.');
    return;
  }
  const choice =
    CHOICES.find(({ id }) => id === target) ??
    (await vscode.window.showQuickPick(CHOICES, { title: 'Export as Firmware' }));
  if (!choice) return;

  const run = await runs.current(script);
  const exported = run && (await runInSlices(exportScript(run, choice.id), () => script.isClosed));
  if (!exported) return;
  const { code: content, diagnostics } = exported;
  if (content === undefined) await showErrors(script, diagnostics);
  else
    await showText(await vscode.workspace.openTextDocument({ language: choice.language, content }));
}

/** They depend on the target, so they do not belong among the script's problems. */
async function showErrors(
  script: vscode.TextDocument,
  diagnostics: readonly Diagnostic[],
): Promise<void> {
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  if (!first) return;
  const selection = rangeOf(script, first);
  await showText(script, { selection });
  const more = others.length > 0 ? ` (and ${countOf(others.length, 'more error')})` : '';
  void vscode.window.showErrorMessage(
    `Cannot export line ${selection.start.line + 1}: ${withoutLinks(first.message)}${more}`,
  );
}
