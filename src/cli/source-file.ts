import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { LIMITS } from '../core/limits';
import type { Run } from '../core/run';
import { runToEnd } from '../core/task';
import { type RunOptions, runScript } from '../script/run-script';
import { type DecodedText, decodeText } from './decode';
import { UsageError, withFile } from './usage-error';

/** Enough to tell that a file is past the limit in any encoding, without reading all of it. */
const MOST_BYTES = 2 * LIMITS.sourceBytes + 8;

export function readSource(path: string): DecodedText {
  const decoded = decodeText(withFile('read', path, () => readStart(path)));
  if (!decoded) throw new UsageError(`cannot read ${path}: it is a binary file, not text`);
  return decoded;
}

export function runFile(path: string, options: RunOptions): Run {
  const { text, guessed } = readSource(path);
  if (extname(path).toLowerCase() !== '.lcd') {
    throw new UsageError(`cannot run ${path}: a script's name ends in .lcd`);
  }
  const run = runToEnd(runScript(text, options));
  if (!guessed) return run;
  const hint =
    ' The file is not Unicode and was read as Windows-1252; if that is wrong, save it as UTF-8.';
  const diagnostics = run.diagnostics.map((diagnostic) =>
    diagnostic.code === 'not-in-rom'
      ? { ...diagnostic, message: diagnostic.message + hint }
      : diagnostic,
  );
  return { ...run, diagnostics };
}

function readStart(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(MOST_BYTES);
    let length = 0;
    for (let count = -1; count !== 0 && length < MOST_BYTES; length += count) {
      count = readSync(file, buffer, length, MOST_BYTES - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

/** Sees through links and other spellings of a path. */
export function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}
