import { expect, test } from 'vitest';
import { busTimingOf } from '../../src/core/modules/bus-timing';
import { findModule } from '../../src/core/modules/catalogue';

test.each([
  ['16x2', 5, [500, 230, 40, 10, 80, 10]],
  ['16x2', 3, [1000, 450, 60, 20, 195, 10]],
  ['L2014', 5, [500, 220, 40, 10, 60, 10]],
  ['L1642B1J000S', 5, [500, 220, 40, 10, 60, 10]],
  ['L2014', 3, [1000, 450, 60, 20, 195, 10]],
  ['M4024', 5, [1000, 450, 140, 10, 195, 10]],
  ['M4024', 3, [1000, 450, 140, 20, 195, 10]],
  ['M40247DYS', 5, [1000, 450, 140, 10, 195, 10]],
  ['L4044', 5, [500, 230, 40, 10, 80, 10]],
  ['24x2-ks0066', 5, [400, 150, 30, 10, 40, 10]],
  ['MC41605A12W-VNMLG', 5, [500, 230, 40, 10, 80, 10]],
  ['MC41605A12W-VNMLG', 3, [1000, 450, 60, 20, 195, 10]],
] as const)('the bus timing of %s at %i V', (id, volts, figures) => {
  const module = findModule(id);
  if (!module || 'refusal' in module) throw new Error(`No module ${id}`);
  const [enableCycle, enablePulse, addressSetup, addressHold, dataSetup, dataHold] = figures;
  expect(busTimingOf({ module }, volts)).toEqual({
    enableCycle,
    enablePulse,
    addressSetup,
    addressHold,
    dataSetup,
    dataHold,
  });
});
