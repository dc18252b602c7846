import type { Diagnostics } from '../../core/diagnostics';
import { Driver } from '../../core/driver';
import { Emulator } from '../../core/emulator';
import type { Setup } from '../../core/setup';
import { FirstRuns } from '../../core/timeline/first-runs';
import type { Script } from '../syntax/tree';
import { GlyphSlots } from './glyph-slots';

/** Everything that one run of a script works on. */
export interface Bench {
  readonly script: Script;
  readonly setup: Setup;
  readonly diagnostics: Diagnostics;
  readonly emulator: Emulator;
  readonly driver: Driver;
  readonly slots: GlyphSlots;
  readonly firstRuns: FirstRuns;
  /** Every byte that `read` and `status` returned, and where the latest statement's begin. */
  readonly reads: { readonly bytes: number[]; latestStart: number | undefined };
}

export function createBench(script: Script, setup: Setup, diagnostics: Diagnostics): Bench {
  const emulator = new Emulator(setup, diagnostics);
  const driver = new Driver(emulator);
  const slots = new GlyphSlots(driver, emulator.states);
  const reads = { bytes: [], latestStart: undefined };
  return { script, setup, diagnostics, emulator, driver, slots, reads, firstRuns: new FirstRuns() };
}
