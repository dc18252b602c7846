/** CSV from Saleae Logic 1 and 2, PulseView and sigrok-cli, also after a trip through a spreadsheet. */

import { quote } from '../../core/format';
import type { Task } from '../../core/task';
import { CaptureError, Damage } from '../errors';
import type { ByteSource, CaptureFile, Reading } from './capture-file';
import { CsvClock } from './csv-clock';
import { type CsvLayout, isRemark, isSampleRow, layoutOf } from './csv-header';
import { CR, LF, SPACE, TextChunks, textOf } from './text-chunks';

const [QUOTE, ZERO, ONE] = [0x22, 0x30, 0x31];
const MOST_LINES_ABOVE = 1000;
const LINES_BETWEEN_PAUSES = 2048;

/** Steps through the lines of a file without making a string of each. */
class Lines {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = -1;
  line = -1;
  readonly chunks: TextChunks;

  constructor(source: ByteSource) {
    this.chunks = new TextChunks(source, 'line');
  }

  get text(): string {
    return textOf(this.bytes, this.start, this.end);
  }

  /** False at the end of the file. */
  next(): boolean {
    let { bytes } = this;
    let at = this.end + (bytes[this.end] === CR && bytes[this.end + 1] === LF ? 2 : 1);
    if (at >= bytes.length) {
      const chunk = this.chunks.next(this.line + 1);
      if (!chunk) return false;
      bytes = this.bytes = chunk;
      at = 0;
    }
    this.start = at;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === LF || byte === CR) break;
    }
    this.end = at;
    this.line++;
    return true;
  }
}

/** `givenPeriod` is for a file that counts samples but states no rate. */
export function* openCsv(source: ByteSource, givenPeriod?: number): Task<CaptureFile> {
  const lines = new Lines(source);
  const above: string[] = [];
  for (; ; yield) {
    if (!lines.next() || above.length > MOST_LINES_ABOVE)
      throw new CaptureError(
        "it has no rows of samples; export the analyser's raw digital channels",
      );
    const { text } = lines;
    if (!isRemark(text) && isSampleRow(text)) break;
    above.push(text);
  }
  const layout = layoutOf(above, lines.text, givenPeriod);
  const { channels, timeUnit, period } = layout;
  return {
    channels,
    period,
    tick: typeof timeUnit === 'number' ? 1 : (period ?? 1),
    read: (reading) => new Rows(lines, layout, reading, new Set(above)).readAll(),
  };
}

class Rows {
  private readonly clock: CsvClock | undefined;
  private readonly delimiter: number;
  private ticks = -1;
  private levels = 0;

  constructor(
    private readonly lines: Lines,
    private readonly layout: CsvLayout,
    private readonly reading: Reading,
    /** sigrok may write these again for each frame. */
    private readonly headers: ReadonlySet<string>,
  ) {
    const { timeUnit } = layout;
    this.clock =
      timeUnit === undefined ? undefined : new CsvClock(timeUnit === 'sample' ? 1 : timeUnit);
    this.delimiter = layout.delimiter.charCodeAt(0);
  }

  *readAll(): Task<void> {
    try {
      while (this.readSome()) {
        this.reading.progress(this.lines.chunks.share);
        yield;
      }
    } finally {
      this.reading.trace.grid.step *= this.clock?.stepAt(this.ticks) ?? 1;
    }
  }

  private readSome(): boolean {
    const { lines } = this;
    for (let count = 0; count < LINES_BETWEEN_PAUSES; count++) {
      const fault = this.readRow();
      if (fault !== undefined && !isRemark(lines.text) && !this.headers.has(lines.text)) {
        const { line, end, bytes } = lines;
        const isCut = end === bytes.length && this.ticks >= 0;
        throw new Damage(
          isCut ? `it is cut off in line ${line + 1}` : `line ${line + 1} ${fault}`,
          line,
        );
      }
      if (!lines.next()) return false;
    }
    return true;
  }

  /** Says what is wrong with the line, if it is no row. */
  private readRow(): string | undefined {
    const { bytes, start, end, line } = this.lines;
    const { masks, trace } = this.reading;
    const { clock, delimiter } = this;
    let { levels } = this;
    let ticks = this.ticks + 1;
    let at = start;
    const { timeColumn } = this.layout;
    const columns = masks.length + (clock ? 1 : 0);
    for (let column = 0; column < columns; column++, at++) {
      if (at > end) return 'has too few columns';
      let first = at;
      for (let isQuoted = false; at < end && (isQuoted || bytes[at] !== delimiter); at++)
        if (bytes[at] === QUOTE) isQuoted = !isQuoted;
      let last = at;
      while (first < last && isPadding(bytes[first])) first++;
      while (last > first && isPadding(bytes[last - 1])) last--;
      if (clock && column === timeColumn) {
        ticks = clock.ticksOf(bytes, first, last);
        if (!Number.isFinite(ticks)) return `has ${quote(textOf(bytes, first, last))} for a time`;
        continue;
      }
      const channel = clock && column > timeColumn ? column - 1 : column;
      const mask = masks[channel];
      if (!mask) continue;
      const only = last === first + 1 ? bytes[first] : undefined;
      const level =
        only === ONE ? mask : only === ZERO ? 0 : this.levelOf(textOf(bytes, first, last), mask);
      if (level === undefined) {
        const [value, name] = [textOf(bytes, first, last), this.layout.channels[channel] ?? ''];
        return `has ${quote(value)} for ${quote(name)}, and not 0 or 1`;
      }
      levels = (levels & ~mask) | level;
    }
    if (ticks < Math.max(0, this.ticks)) return 'goes back in time';
    this.ticks = ticks;
    this.levels = levels;
    trace.sample(ticks, levels, line);
    return undefined;
  }

  private levelOf(value: string, mask: number): number | undefined {
    if (/^(?:1[.,]0*|true|h|high)$/i.test(value)) return mask;
    if (/^(?:0[.,]0*|false|l|low)$/i.test(value)) return 0;
    if (/^z$/i.test(value)) return mask & this.reading.pulledUp;
    return /^x$/i.test(value) ? mask & this.levels : undefined;
  }
}

function isPadding(byte = 0): boolean {
  return byte <= SPACE || byte === QUOTE;
}
