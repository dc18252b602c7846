/** Where `--out` sends a command's result. */

import { statSync, writeFileSync } from 'node:fs';
import type { Terminal } from './terminal';
import { UsageError, withFile } from './usage-error';

export function refuseToOverwrite(source: string, out: string | undefined): void {
  if (out !== undefined && isSameFile(out, source))
    throw new UsageError(`--out would overwrite ${source}`);
}

export function writeOutput(
  data: string | Uint8Array,
  out: string | undefined,
  terminal: Terminal,
): void {
  if (out === undefined) terminal.out(data);
  else
    withFile('write', out, () => {
      writeFileSync(out, data);
    });
}

/** Sees through links and other spellings of a path. */
function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}
