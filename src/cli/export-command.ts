import { extname } from 'node:path';
import { runToEnd } from '../core/task';
import { exportScript } from '../export/export-script';
import type { TargetId } from '../export/target-ids';
import { refuseToOverwrite, writeOutput } from './output';
import { diagnosticLines } from './report';
import { LEGACY_HINT, scriptRun } from './run-file';
import { readSource } from './source-file';
import { STATUS, type Terminal } from './terminal';
import { UsageError } from './usage-error';

export interface ExportFlags {
  readonly to: TargetId;
  readonly out?: string;
}

export function exportCommand(path: string, { to, out }: ExportFlags, terminal: Terminal): number {
  const source = readSource(path);
  if (extname(path).toLowerCase() !== '.lcd')
    throw new UsageError(`cannot export ${path}: it is not named as an .lcd script`);
  refuseToOverwrite(path, out);

  const run = scriptRun(source, {});
  const { code, diagnostics } = runToEnd(exportScript(run, to));
  terminal.error(diagnosticLines(path, { ...run, diagnostics }, () => undefined));
  if (code === undefined) return STATUS.problems;
  if (source.guessed) terminal.error(`${path}: note: ${LEGACY_HINT}\n`);
  writeOutput(code, out, terminal);
  return STATUS.ok;
}
