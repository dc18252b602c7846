import { enableOf } from '../../core/bus/events';
import { OPCODE } from '../../core/controller/instructions';
import { Diagnostics } from '../../core/diagnostics';
import { Driver } from '../../core/driver';
import { Emulator } from '../../core/emulator';
import { lastColumn, startAddress } from '../../core/modules/glass';
import { originOf } from '../../core/origin';
import type { Run } from '../../core/run';
import type { Setup } from '../../core/setup';
import type { Sources } from '../../core/sources';
import type { StringCells } from './cells';

interface Stage {
  readonly setup: Setup;
  /** What CG RAM holds, from its start. */
  readonly cgram: readonly number[];
}

/** Prints each row of a string from the start of a row of the glass. */
export function runString({ rows }: StringCells, sources: Sources, { setup, cgram }: Stage): Run {
  // A string alone cannot be at fault, as the program may scroll it or define its glyphs.
  const emulator = new Emulator(setup, new Diagnostics());
  const driver = new Driver(emulator);
  const { glass } = setup.module;
  const start = rows[0]?.[0]?.start ?? 0;
  const action = { statement: { start, end: start }, intent: 'text' } as const;
  emulator.begin(action);
  driver.initialise();
  driver.enables = enableOf(glass.controllers) - 1;
  driver.send('instruction', OPCODE.cgramAddress);
  for (const byte of cgram) driver.send('data', byte);

  glass.segments.forEach((segment, index) => {
    // Past its row, text runs on along the line of DD RAM, as it would on the bench.
    const next = glass.segments[index + 1];
    const end = next?.row === segment.row ? next.column : lastColumn(glass, segment) + 1;
    emulator.begin(action);
    driver.enables = enableOf(segment.controller);
    driver.send('instruction', OPCODE.ddramAddress | startAddress(segment));
    for (const cell of rows[segment.row]?.slice(segment.column, end) ?? []) {
      emulator.origin = { ...originOf(action, cell), uncertain: cell.uncertain };
      driver.send('data', cell.code);
    }
  });
  const { recording } = emulator;
  const { selected, now: duration } = driver;
  return { sources, setup, recording, diagnostics: [], selected, reads: [], duration };
}
