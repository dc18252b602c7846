import type { ByteSource } from './capture-file';
import { CR, LF, SPACE, TextChunks, textOf } from './text-chunks';

/** Steps through the words of a VCD without making a string of each. */
export class Words {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  line = 0;
  readonly chunks: TextChunks;

  constructor(source: ByteSource) {
    this.chunks = new TextChunks(source, 'word');
  }

  get text(): string {
    return textOf(this.bytes, this.start, this.end);
  }

  /** Whether the file stops in or just after this word, with no line end. */
  get isLast(): boolean {
    return this.end === this.bytes.length;
  }

  /** False at the end of the file. */
  next(): boolean {
    let { bytes, end: at } = this;
    for (; ; at++) {
      if (at >= bytes.length) {
        const chunk = this.chunks.next(this.line);
        if (!chunk) {
          this.start = this.end = at;
          return false;
        }
        bytes = this.bytes = chunk;
        at = 0;
      }
      const byte = bytes[at] ?? 0;
      if (byte > SPACE) break;
      if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) this.line++;
    }
    this.start = at;
    while (at < bytes.length && (bytes[at] ?? 0) > SPACE) at++;
    this.end = at;
    return true;
  }

  /** The word from `skip` on as an identifier: a number, if it is short enough to be one. */
  identifier(skip: number): number | string {
    const { bytes, end } = this;
    const start = this.start + skip;
    if (end - start > 3)
      return String.fromCharCode(...bytes.subarray(start, Math.min(end, start + 64)));
    let key = 0;
    for (let at = start; at < end; at++) key = (key << 8) | (bytes[at] ?? 0);
    return key;
  }
}
