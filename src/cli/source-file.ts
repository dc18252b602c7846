import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';

import { type DecodedText, decodeText } from '../core/decode-text';
import { LIMITS } from '../core/limits';
import { UsageError, withFile } from './usage-error';

/** Enough to tell that a file is past the limit in any encoding, without reading all of it. */
const MOST_BYTES = 2 * LIMITS.sourceBytes + 8;

export function readSource(path: string): DecodedText {
  const decoded = decodeText(withFile('read', path, () => readStart(path)));
  if (!decoded) throw new UsageError(`cannot read ${path}: it is a binary file, not text`);
  return decoded;
}

function readStart(path: string): Uint8Array {
  const stats = statSync(path);
  if (stats.isFile() && stats.size <= MOST_BYTES) return readFileSync(path);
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
