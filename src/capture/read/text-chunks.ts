import { CaptureError, Damage } from '../errors';
import { CAPTURE_LIMITS } from '../limits';
import type { ByteSource } from './capture-file';

const CHUNK_BYTES = 1 << 16;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
const END_OF_FILE_MARK = 0x1a;

const utf8 = new TextDecoder('utf-8', { fatal: true });
const legacy = new TextDecoder('windows-1252');

export function textOf(bytes: Uint8Array, start: number, end: number): string {
  const part = bytes.subarray(start, end);
  try {
    return utf8.decode(part);
  } catch {
    return legacy.decode(part, { stream: true });
  }
}

/** A text file as bytes, in chunks that end between lines or between words. UTF-16 becomes UTF-8. */
export class TextChunks {
  private offset: number;
  private rest: Uint8Array = new Uint8Array(0);
  private readonly utf16: TextDecoder | undefined;

  constructor(
    private readonly source: ByteSource,
    private readonly unit: 'line' | 'word',
  ) {
    const head = source.read(0, 512);
    const [first, second, third] = head;
    const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
    const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
    this.utf16 = isLittle || isBig ? new TextDecoder(isBig ? 'utf-16be' : 'utf-16le') : undefined;
    this.offset = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
    const sample = (this.utf16 ?? legacy).decode(head.subarray(0, 64));
    if ((sample.match(/[^\P{Cc}\s\u0080-\u009f]/gu)?.length ?? 0) > 2)
      throw new CaptureError('it is a binary file, not text');
  }

  get share(): number {
    return this.offset / this.source.size;
  }

  /** Undefined after the last. `line` is where the caller has got to. */
  next(line: number): Uint8Array | undefined {
    for (;;) {
      const raw = this.source.read(this.offset, CHUNK_BYTES);
      this.offset += raw.length;
      if (raw.length === 0) return this.takeRest();
      const fresh = this.utf16
        ? new TextEncoder().encode(this.utf16.decode(raw, { stream: true }))
        : raw;
      const bytes = new Uint8Array(this.rest.length + fresh.length);
      bytes.set(this.rest);
      bytes.set(fresh, this.rest.length);
      const cut = this.lastBreak(bytes) + 1;
      this.rest = bytes.subarray(cut);
      if (cut > 0) return bytes.subarray(0, cut);
      if (bytes.length > CAPTURE_LIMITS.lineBytes)
        throw new Damage(`line ${line + 1} has a ${this.unit} of more than 1 MB`, line);
    }
  }

  private takeRest(): Uint8Array | undefined {
    const last = this.rest.at(-1) === END_OF_FILE_MARK ? this.rest.subarray(0, -1) : this.rest;
    this.rest = new Uint8Array(0);
    return last.length > 0 ? last : undefined;
  }

  private lastBreak(bytes: Uint8Array): number {
    // A CR at the very end may be half of a line end.
    return bytes.findLastIndex((byte, at) =>
      byte === CR ? at < bytes.length - 1 : byte === LF || (byte === SPACE && this.unit === 'word'),
    );
  }
}
