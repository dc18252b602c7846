import { diagnosticLines } from './report';
import type { FileRunner } from './run-file';
import { STATUS, type Terminal } from './terminal';
import { reportingUsageErrors } from './usage-error';

/** A file that cannot be read does not keep the others from being checked. */
export async function checkCommand(
  paths: readonly string[],
  strict: boolean,
  terminal: Terminal,
  runner: FileRunner,
): Promise<number> {
  const checkFile = async (path: string): Promise<number> => {
    const { run, otherFile } = await runner.run(path, { thorough: true });
    terminal.error(diagnosticLines(path, run, otherFile));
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
