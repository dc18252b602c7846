import { runToEnd } from '../../src/core/task';
import { exportScript } from '../../src/export/export-script';
import type { TargetId } from '../../src/export/target-ids';
import { run } from '../helpers';

export const FILE_NAMES = { arduino: 'a.ino', c: 'a.c', python: 'a.py', ts: 'a.ts' } as const;

export function tryExport(source: string, target: TargetId) {
  const script = run(source);
  return { script, ...runToEnd(exportScript(script.result, target)) };
}

export function exported(source: string, target: TargetId) {
  const { script, code, diagnostics } = tryExport(source, target);
  if (code === undefined) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return { script, code };
}
