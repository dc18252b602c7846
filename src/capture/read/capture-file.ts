import type { Task } from '../../core/task';
import type { Trace } from '../trace';

/** A file that is read a piece at a time. */
export interface ByteSource {
  readonly size: number;
  /** Fewer bytes at the end of the file. The caller may keep them. */
  read(offset: number, length: number): Uint8Array;
}

export function bytesSource(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export interface Reading {
  /** For each channel, its bit in the trace's levels, or 0. */
  readonly masks: readonly number[];
  /** The bits that are high while nothing drives them. */
  readonly pulledUp: number;
  readonly trace: Trace;
  /** Takes the share of the file that has been read. */
  readonly progress: (share: number) => void;
}

/** A capture whose header has been read. */
export interface CaptureFile {
  readonly channels: readonly string[];
  /** Its unit of time, in nanoseconds. */
  readonly tick: number;
  /** Nanoseconds from sample to sample, if the file says. */
  readonly period: number | undefined;
  /** Reads the samples, once. It throws `Damage` where it cannot go on. */
  read(reading: Reading): Task<void>;
}

const HERTZ: Readonly<Record<string, number>> = { '': 1, k: 1e3, m: 1e6, g: 1e9 };

/** Nanoseconds between samples at a rate such as `24 MHz` or `500000`. */
export function periodOfRate(rate: string): number | undefined {
  const [, amount, prefix = ''] =
    /^\s*(\d+(?:[.,]\d+)?)\s*([kmg]?)(?:hz|s\/s)?\s*$/i.exec(rate) ?? [];
  const hertz = Number(amount?.replace(',', '.')) * (HERTZ[prefix.toLowerCase()] ?? 1);
  return hertz > 0 && hertz <= 1e15 ? 1e9 / hertz : undefined;
}

export const NANOSECONDS_IN: Readonly<Record<string, number>> = {
  s: 1e9,
  ms: 1e6,
  us: 1e3,
  ns: 1,
  ps: 1e-3,
  fs: 1e-6,
};
