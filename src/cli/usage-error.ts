import { printable } from '../core/format';
import { causeOf } from '../disk/file-errors';
import { STATUS, type Terminal } from './terminal';

/** A wrong call, or a file that cannot be used: one line on standard error, and status 2. */
export class UsageError extends Error {}

/** Runs a file operation, and words its failure as "cannot read x: why". */
export function withFile<Result>(verb: string, path: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw new UsageError(`cannot ${verb} ${path}: ${causeOf(error)}`);
  }
}

/** Returns the command's exit status. */
export async function reportingUsageErrors(
  terminal: Terminal,
  command: () => number | Promise<number>,
): Promise<number> {
  try {
    return await command();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    terminal.error(`lcd-studio: ${printable(error.message)}\n`);
    return STATUS.wrongCall;
  }
}
