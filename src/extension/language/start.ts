import type * as vscode from 'vscode';
import { publishDiagnostics } from '../diagnostics';
import { LiveRuns } from '../live-runs';
import { registerLanguageFeatures } from './providers';
import { TestExplorer } from './test-explorer';

export function startScripts(subscriptions: vscode.ExtensionContext['subscriptions']): LiveRuns {
  const runs = new LiveRuns();
  subscriptions.push(
    runs,
    publishDiagnostics(runs),
    registerLanguageFeatures(runs),
    new TestExplorer(runs),
  );
  runs.start();
  return runs;
}
