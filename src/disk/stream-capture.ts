import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { CaptureError } from '../capture/errors';
import type { CaptureFormat } from '../capture/formats';
import type { ByteSource } from '../capture/read/capture-file';
import {
  type Capture,
  readCapture,
  type ReadOptions,
  type Refusal,
} from '../capture/read/read-capture';
import type { Task } from '../core/task';
import { causeOf } from './file-errors';

/** Reads a capture from a disk, holding only a piece of its file at a time. */
export function* streamCapture(
  path: string,
  format: CaptureFormat,
  options: ReadOptions,
): Task<Capture | Refusal> {
  let file: number;
  let size: number;
  try {
    // Before it is opened, since opening a pipe would wait for a writer.
    const stats = statSync(path);
    if (!stats.isFile())
      return { cause: `it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}` };
    [file, size] = [openSync(path, 'r'), stats.size];
  } catch (error) {
    return { cause: causeOf(error) };
  }
  try {
    return yield* readCapture(sourceOf(file, size), format, options);
  } finally {
    closeSync(file);
  }
}

function sourceOf(file: number, size: number): ByteSource {
  return {
    size,
    read(offset, length) {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      if (bytes.length === 0) return bytes;
      try {
        return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
      } catch (error) {
        throw new CaptureError(causeOf(error));
      }
    },
  };
}
