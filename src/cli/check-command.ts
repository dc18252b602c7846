import { UNFINISHED } from '../firmware/run';
import type { CaptureFlags } from './capture-flags';
import { type FirmwareFlags, optionsOfFirmware } from './firmware-flags';

import { diagnosticLines, noteLines, remarkLines } from './report';
import { setupOfFlag } from './run-command';
import type { FileRunner } from './run-file';
import { STATUS, type Terminal } from './terminal';
import { reportingUsageErrors } from './usage-error';

export interface CheckFlags extends CaptureFlags, FirmwareFlags {
  readonly strict: boolean;
  readonly module?: string;
}

/** A file that cannot be read does not keep the others from being checked. */
export async function checkCommand(
  paths: readonly string[],
  flags: CheckFlags,
  terminal: Terminal,
  runner: FileRunner,
): Promise<number> {
  const { strict, module } = flags;
  const override = module === undefined ? undefined : setupOfFlag(module, terminal);
  const checkFile = async (path: string): Promise<number> => {
    const { run, otherFile } = await runner.run(path, {
      thorough: true,
      override,
      capture: flags,
      ...optionsOfFirmware(flags),
    });
    terminal.error(diagnosticLines(path, run, otherFile));
    // Silence would pass code that could not be read for code that is sound.
    terminal.error(noteLines(path, run, otherFile, ({ message }) => message === UNFINISHED));
    // A warning about a capture stands on what was assumed of it.
    if (run.diagnostics.length > 0 || run.recording.length === 0)
      terminal.error(remarkLines(path, run));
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
