import { diagnosticLines } from './report';
import { runFile } from './source-file';
import { STATUS, type Terminal } from './terminal';
import { reportingUsageErrors } from './usage-error';

/** A file that cannot be read does not keep the others from being checked. */
export async function checkCommand(
  paths: readonly string[],
  strict: boolean,
  terminal: Terminal,
): Promise<number> {
  const checkFile = (path: string): number => {
    const run = runFile(path, {});
    terminal.error(diagnosticLines(path, run));
    const fails = run.diagnostics.some(
      ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
    );
    return fails ? STATUS.problems : STATUS.ok;
  };
  let status: number = STATUS.ok;
  for (const path of paths)
    status = Math.max(status, await reportingUsageErrors(terminal, () => checkFile(path)));
  return status;
}
