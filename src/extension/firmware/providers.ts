/** What an editor shows for firmware: problems, their fixes, and the dots of a string. */

import * as vscode from 'vscode';
import type { Fix } from '../../core/fix';
import { diagnosticOf, MOST_SHOWN } from '../diagnostics';
import { sameUri } from '../documents';

import { FIRMWARE_DOCUMENTS } from '../languages';
import type { LivePrograms } from './live-programs';
import type { Finding, Program } from './program';

const MOST_FIXED = 20;

export function registerFirmwareFeatures(programs: LivePrograms): vscode.Disposable {
  return vscode.Disposable.from(
    publishFindings(programs),
    publishContext(programs),
    vscode.languages.registerCodeActionsProvider(
      FIRMWARE_DOCUMENTS,
      {
        async provideCodeActions({ uri }, range) {
          const program = await programs.current(uri);
          return program && actionsAt(program, new vscode.Location(uri, range));
        },
      },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    vscode.languages.registerHoverProvider(FIRMWARE_DOCUMENTS, {
      async provideHover(document, position) {
        const run = (await programs.current(document.uri))?.run;
        if (!run?.drivesLcd) return undefined;
        return (await import('./string-hover')).stringHover(run, document, position);
      },
    }),
  );
}

function publishFindings(programs: LivePrograms): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('lcd-firmware');
  const publish = (): void => {
    const byFile = new Map<string, Map<string, vscode.Diagnostic>>();
    for (const program of new Set(programs.all.map(({ program }) => program))) {
      for (const { diagnostic, location, run } of program.findings) {
        const { uri, range } = location;
        const found = byFile.get(uri.toString()) ?? new Map<string, vscode.Diagnostic>();
        if (!run.drivesLcd || found.size >= MOST_SHOWN) continue;
        // Two sketches may find the same thing in a header that they share.
        const key = [diagnostic.code, range.start.line, range.start.character].join();
        byFile.set(uri.toString(), found.set(key, diagnosticOf(range, diagnostic)));
      }
    }
    const before: vscode.Uri[] = [];
    collection.forEach((uri) => before.push(uri));
    for (const uri of before) if (!byFile.has(uri.toString())) collection.delete(uri);
    for (const [uri, found] of byFile) collection.set(vscode.Uri.parse(uri), [...found.values()]);
  };
  return vscode.Disposable.from(collection, programs.onDidChangeFindings(publish));
}

/** Lists the files that get the preview's button and key. */
function publishContext(programs: LivePrograms): vscode.Disposable {
  let published = '';
  return programs.onDidRun(() => {
    // `resourcePath` is spelled in the system's way for a local file only.
    const paths = programs.all.flatMap(({ uri }) => [uri.path, uri.fsPath]);
    if (paths.join('\n') === published) return;
    published = paths.join('\n');
    void vscode.commands.executeCommand('setContext', 'lcdStudio.firmwareFiles', paths);
  });
}

async function actionsAt(
  program: Program,
  { uri, range }: vscode.Location,
): Promise<vscode.CodeAction[]> {
  const { firmwareFixes } = await import('../../firmware/fixes/fixes');
  const actions = program.findings
    .filter(({ location }) => sameUri(location.uri, uri) && location.range.intersection(range))
    .slice(0, MOST_FIXED)
    .flatMap((finding) =>
      actionsFor(program, finding, firmwareFixes(finding.run, finding.diagnostic)),
    );
  return actions.filter(
    ({ title }, index) => actions.findIndex((action) => action.title === title) === index,
  );
}

function actionsFor(
  program: Program,
  { run, diagnostic, location }: Finding,
  fixes: readonly Fix[],
): vscode.CodeAction[] {
  return fixes.map(({ title, edits, lastResort }, index) => {
    const edit = new vscode.WorkspaceEdit();
    for (const change of edits) {
      const { uri, range } = program.locate(run, change);
      edit.replace(uri, range, change.text);
    }
    return Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
      edit,
      diagnostics: [diagnosticOf(location.range, diagnostic)],
      isPreferred: index === 0 && !lastResort,
    });
  });
}
