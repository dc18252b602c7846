import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { runToEnd } from '../core/task';
import { exportScript, type TargetId } from '../export/export-script';
import { diagnosticLines } from './report';
import { scriptRun } from './run-file';
import { isSameFile, readSource } from './source-file';
import { STATUS, type Terminal } from './terminal';
import { UsageError, withFile } from './usage-error';

export interface ExportFlags {
  readonly to: TargetId;
  readonly out?: string;
}

export function exportCommand(path: string, { to, out }: ExportFlags, terminal: Terminal): number {
  const source = readSource(path);
  if (extname(path).toLowerCase() !== '.lcd')
    throw new UsageError(`cannot export ${path}: it is not named as an .lcd script`);
  if (out !== undefined && isSameFile(out, path))
    throw new UsageError(`--out would overwrite ${path}`);

  const run = scriptRun(source, {});
  const { code, diagnostics } = runToEnd(exportScript(run, to));
  terminal.error(diagnosticLines(path, { ...run, diagnostics }, () => undefined));
  if (code === undefined) return STATUS.problems;
  if (out === undefined) terminal.out(code);
  else
    withFile('write', out, () => {
      writeFileSync(out, code);
    });
  return STATUS.ok;
}
