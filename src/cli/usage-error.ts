import { printable } from '../core/format';
import { STATUS, type Terminal } from './terminal';

/** A wrong call, or a file that cannot be used: one line on standard error, and status 2. */
export class UsageError extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
};

/** Runs a file operation, and words its failure as "cannot read x: why". */
export function withFile<Result>(verb: string, path: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot ${verb} ${path}: ${CAUSES[code] ?? message}`);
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
