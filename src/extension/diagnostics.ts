import * as vscode from 'vscode';
import type { Diagnostic, Severity } from '../core/diagnostics';
import { rangeOf } from './documents';
import type { LiveRuns } from './live-runs';

const SEVERITIES: Readonly<Record<Severity, vscode.DiagnosticSeverity>> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

/** VS Code shows no more than this for one file. */
export const MOST_SHOWN = 1000;

export function publishDiagnostics(runs: LiveRuns): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('lcd');
  return vscode.Disposable.from(
    collection,
    runs.onDidRun(({ document, latest }) => {
      // The committed side of a diff would list every problem a second time.
      if (document.uri.scheme === 'git') return;
      const diagnostics = latest.diagnostics
        .slice(0, MOST_SHOWN)
        .map((found) => diagnosticOf(rangeOf(document, found), found));
      collection.set(document.uri, diagnostics);
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      collection.delete(uri);
    }),
  );
}

export function diagnosticOf(range: vscode.Range, found: Diagnostic): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(range, found.message, SEVERITIES[found.severity]);
  return Object.assign(diagnostic, { code: found.code, source: 'lcd' });
}
