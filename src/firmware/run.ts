import type { Run } from '../core/run';
import type { Setup } from '../core/setup';
import type { Span } from '../core/source';
import type { FirmwareLanguage } from './syntax/languages';

/** `playing` goes on through further passes of the main loop, for a simulated minute. */
export type Until = 'setup' | 'loop' | 'playing';

/** A line of one of the project's files, counted from 0. */
export interface SourceLine {
  readonly path: string;
  readonly line: number;
}

export interface FirmwareOptions {
  /** Applies as far as the firmware does not say which module it drives. */
  readonly fallback?: Setup | undefined;
  /** A setting's module, which wins over the firmware's calls but not over an `lcd:` comment. */
  readonly configured?: Setup | undefined;
  /** Wins over everything. */
  readonly override?: Setup | undefined;
  readonly until?: Until | undefined;
  /** Stops after this line first runs, forcing the path to it if need be. */
  readonly at?: SourceLine | undefined;
  /** Values as typed, by an input's name or label. */
  readonly inputs?: ReadonlyMap<string, string> | undefined;
  /** Plain C driver functions, by name, with the operation that each performs. */
  readonly functions?: Readonly<Record<string, string>> | undefined;
}

/** Something that the source cannot know, and that the run asked for. */
export interface Input {
  /** With its arguments worked out, as in `digitalRead(7)`. It stays the same from run to run. */
  readonly name: string;
  /** As the source spells it, as in `digitalRead(BUTTON)`. */
  readonly label: string;
  /** What it reads unless a value is given. */
  readonly usual: string;
  readonly given: string | undefined;
  /** Whether any cell has depended on it. */
  readonly reachesGlass: boolean;
  readonly source: Span;
}

/** A remark on how the run went, which is no fault of the firmware's. */
export interface Note {
  readonly kind: 'stopped' | 'forced' | 'skipped' | 'assumed';
  readonly message: string;
  readonly source: Span | undefined;
}

export interface FirmwareRun extends Run {
  readonly language: FirmwareLanguage;
  /** False if the run met no LCD, in which case an editor stays silent. */
  readonly drivesLcd: boolean;
  readonly inputs: readonly Input[];
  readonly notes: readonly Note[];
  /** Whether the main loop has further passes, which `until: 'playing'` would run. */
  readonly goesOn: boolean;
}

/** The message of a note on skipped code that does not parse. */
export const UNFINISHED = 'unfinished code';
