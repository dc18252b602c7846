import type { Setup } from '../core/setup';
import { formatDuration, MICROSECOND, MILLISECOND, type Nanoseconds } from '../core/time';
import type { Target as Language } from '../glyphs/export/declare';
import type { GlyphDeclaration } from '../script/syntax/tree';
import type { Code, Line, Syntax } from './code';
import type { Writer } from './writer';

/** What is settled about one export before any code is written. */
export interface Job {
  readonly setup: Setup;
  /** The size to tell a library: that of one controller's share, as it is wired. */
  readonly columns: number;
  readonly rows: number;
  /** The module line says `bus=8bit`. Otherwise a library gets the usual four data wires. */
  readonly asksForEightWires: boolean;
  readonly identifiers: ReadonlyMap<GlyphDeclaration, string>;
  /** Collects the helpers and imports that the code turns out to need. */
  readonly uses: Set<string>;
}

export interface Parts {
  /** The script's opening comments. */
  readonly heading: string;
  /** The `lcd:` comment, and whether it only repeats what a constructor says. */
  readonly module: { readonly comment: string; readonly isImplied: boolean };
  readonly glyphs: string;
  readonly body: readonly Code[];
}

export interface Target {
  readonly label: string;
  readonly language: Language;
  readonly syntax: Syntax;
  /** Names in the generated code, which no glyph may take. */
  readonly reserved: readonly string[];
  readonly deepestNesting?: number;
  /** Why it cannot drive this module at all. */
  objection(setup: Setup): string | undefined;
  /** One for each controller. */
  writers(job: Job): Writer[];
  wait(microseconds: number, job: Job): Line[];
  file(parts: Parts, job: Job): string;
}

/** The library's objects: one, or one for each half of a 40x4. */
export function objectNames({ setup }: Job, halves: readonly [string, string]): readonly string[] {
  return setup.module.glass.controllers === 1 ? ['lcd'] : halves;
}

export function hasBackpack({ setup }: Job): boolean {
  return setup.bus.id === 'pcf8574';
}

/** `clearTime` is how long the library waits after a Display Clear. */
export function libraryObjection(
  library: string,
  { bus, timing }: Setup,
  clearTime: Nanoseconds = 2 * MILLISECOND,
): string | undefined {
  if (!bus.direct && bus.id !== 'pcf8574')
    return `The ${library} export drives the 4bit, 8bit and pcf8574 buses, not ${bus.id}. Choose one of those, or export as C.`;
  if (timing.clearOrHome > clearTime)
    return `${library} waits ${formatDuration(clearTime)} after a clear, and this oscillator needs ${formatDuration(timing.clearOrHome)}. Raise fosc, or export as C.`;
  return undefined;
}

export function microsecondsIn(duration: Nanoseconds): number {
  return Math.ceil(duration / MICROSECOND);
}
