import { fstatSync, writeSync } from 'node:fs';
import { causeOf } from '../disk/file-errors';
import { UsageError } from './usage-error';

/** A reader that has seen enough, such as `head`, is no failure. */
const READER_GONE = ['EPIPE', 'EOF'];

/** Standard output or error. Node's stream takes longer to load than a script to run, so it is a last resort. */
export class StandardStream {
  private stream: NodeJS.WriteStream | undefined;
  /** Once the stream has been given something, later writes must follow it there. */
  private hasQueued = false;

  constructor(
    private readonly descriptor: number,
    private readonly openStream: () => NodeJS.WriteStream,
  ) {}

  get isTerminal(): boolean {
    return fstatSync(this.descriptor).isCharacterDevice() && this.open().isTTY;
  }

  readonly write = (data: string | Uint8Array): void => {
    if (data.length === 0) return;
    // Only the stream gives a Windows console its Unicode.
    const rest = this.hasQueued || this.isTerminal ? data : this.writeDirectly(Buffer.from(data));
    if (rest.length === 0) return;
    this.hasQueued = true;
    this.open().write(rest);
  };

  /** Returns what a full pipe would not take. */
  private writeDirectly(bytes: Uint8Array): Uint8Array {
    try {
      return bytes.subarray(writeSync(this.descriptor, bytes));
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (code === 'EAGAIN') return bytes;
      if (READER_GONE.includes(code)) return new Uint8Array(0);
      throw new UsageError(`cannot write the output: ${causeOf(error)}`);
    }
  }

  private open(): NodeJS.WriteStream {
    return (this.stream ??= this.openStream().on('error', (error: NodeJS.ErrnoException) => {
      if (!READER_GONE.includes(error.code ?? '')) throw error;
    }));
  }
}
