import { expect, test } from 'vitest';
import { Diagnostics } from '../../src/core/diagnostics';
import { Driver } from '../../src/core/driver';
import { Emulator } from '../../src/core/emulator';
import { frameOf } from '../../src/core/frame';
import { DEFAULT_MODULE } from '../../src/core/modules/commodity';
import { NOWHERE } from '../../src/core/origin';
import { createSetup } from '../../src/core/setup';

test('a cell is uncertain from the write of such data, or of its glyph, until it is replaced', () => {
  const setup = createSetup(DEFAULT_MODULE);
  const emulator = new Emulator(setup, new Diagnostics());
  const { recording } = emulator;
  const driver = new Driver(emulator);
  const write = (address: number, byte: number, uncertain: boolean): number => {
    emulator.origin = { ...NOWHERE, uncertain };
    driver.send('instruction', address);
    driver.send('data', byte);
    return recording.length;
  };
  driver.initialise();
  const steps = [write(0x80, 65, true), write(0x81, 1, false), write(0x48, 31, true)];
  for (let count = 0; count < 2000; count++) write(0x82, 66, false);
  steps.push(recording.length - 1, write(0x80, 65, false));
  const marks = (step: number): number[] | undefined =>
    frameOf(setup, recording.stateAfter(step))
      .cells[0]?.slice(0, 3)
      .map((cell) => Number(cell.uncertain));
  expect(steps.map((step) => marks(step)?.join(''))).toEqual(['100', '100', '110', '110', '010']);
});
