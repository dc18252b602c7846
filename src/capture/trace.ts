import { LimitError, LIMITS } from '../core/limits';
import { lastWhere } from '../core/search';
import type { Task } from '../core/task';
import { CAPTURE_LIMITS } from './limits';
import { SampleGrid } from './sample-grid';

const BLOCK_EDGES = 4096;
/** Three numbers of up to 53 bits, at seven bits to a byte. */
const MOST_EDGE_BYTES = 24;

/** A moment at which some of the bus's signals change. The first holds their initial levels. */
export interface Edge {
  readonly index: number;
  /** In nanoseconds, with any fraction. */
  readonly time: number;
  readonly levels: number;
  /** Counted from 0. */
  readonly line: number;
}

export type EdgeVisitor = (time: number, levels: number, index: number, line: number) => void;

interface Block {
  readonly ticksBefore: number;
  readonly lineBefore: number;
  bytes: Uint8Array;
}

/** The changes of a bus's signals, packed as differences so that tens of millions fit. */
export class Trace {
  length = 0;
  /** A bit for each signal that ever changes. */
  moving = 0;
  readonly grid: SampleGrid;
  private readonly blocks: Block[] = [];
  private readonly scratch = new Uint8Array(BLOCK_EDGES * MOST_EDGE_BYTES);
  private filled = 0;
  private packed = 0;
  private ticks = 0;
  private levels = 0;
  private line = 0;
  private lastSample = 0;

  /** `tick` is the file's unit of time in nanoseconds. */
  constructor(readonly tick: number) {
    this.grid = new SampleGrid(tick);
  }

  get duration(): number {
    return this.lastSample * this.tick;
  }

  /** Takes the levels at a time, changed or not. Times never go back. */
  sample(ticks: number, levels: number, line: number): void {
    if (ticks * this.tick > LIMITS.time) throw new LimitError('it passes 100 days');
    if (this.length > 0) this.grid.add(ticks - this.lastSample);
    this.lastSample = ticks;
    if (this.length > 0 && levels === this.levels) return;
    if (this.length % BLOCK_EDGES === 0) this.startBlock();
    if (this.length++ > 0) this.moving |= levels ^ this.levels;
    this.pack(ticks - this.ticks);
    this.pack(levels);
    this.pack(line - this.line);
    this.ticks = ticks;
    this.levels = levels;
    this.line = line;
  }

  /** Visits every edge, but asks `isDone` before each block, with the index of its first. */
  *forEach(visit: EdgeVisitor, isDone?: (next: number) => boolean): Task<void> {
    for (let block = 0; block < this.blocks.length; block++) {
      if (isDone?.(block * BLOCK_EDGES)) return;
      this.unpack(block, visit);
      yield;
    }
  }

  /** Both ends are included, and may lie outside the trace. */
  between(first: number, last: number): Edge[] {
    const edges: Edge[] = [];
    const from = Math.max(0, Math.floor(first / BLOCK_EDGES));
    for (let block = from; block * BLOCK_EDGES <= Math.min(last, this.length - 1); block++) {
      this.unpack(block, (time, levels, index, line) => {
        if (index >= first && index <= last) edges.push({ index, time, levels, line });
      });
    }
    return edges;
  }

  at(index: number): Edge | undefined {
    return this.between(index, index)[0];
  }

  /** The last edge on or before a line. */
  indexAtLine(line: number): number {
    const { blocks } = this;
    const block = lastWhere(blocks.length, (at) => (blocks[at]?.lineBefore ?? 0) <= line);
    let found = block * BLOCK_EDGES - 1;
    this.unpack(block, (_time, _levels, index, own) => {
      if (own <= line) found = index;
    });
    return found;
  }

  private startBlock(): void {
    const full = this.blocks.at(-1);
    if (full) full.bytes = this.scratch.slice(0, this.filled);
    this.packed += this.filled;
    if (this.packed > CAPTURE_LIMITS.traceBytes)
      throw new LimitError(
        `its signals change too often to hold in ${CAPTURE_LIMITS.traceBytes / 1e6} MB`,
      );
    this.filled = 0;
    this.blocks.push({ ticksBefore: this.ticks, lineBefore: this.line, bytes: this.scratch });
  }

  private pack(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80))
      this.scratch[this.filled++] = (rest & 0x7f) | 0x80;
    this.scratch[this.filled++] = rest;
  }

  private unpack(blockIndex: number, visit: EdgeVisitor): void {
    const block = this.blocks[blockIndex];
    if (!block) return;
    const { bytes } = block;
    let { ticksBefore: ticks, lineBefore: line } = block;
    let at = 0;
    const next = (): number => {
      let byte = bytes[at++] ?? 0;
      let value = byte & 0x7f;
      for (let scale = 0x80; byte >= 0x80; scale *= 0x80) {
        byte = bytes[at++] ?? 0;
        value += (byte & 0x7f) * scale;
      }
      return value;
    };
    const end = Math.min(this.length, (blockIndex + 1) * BLOCK_EDGES);
    for (let index = blockIndex * BLOCK_EDGES; index < end; index++) {
      ticks += next();
      const levels = next();
      line += next();
      visit(ticks * this.tick, levels, index, line);
    }
  }
}
