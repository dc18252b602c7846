import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finalState } from '../../src/core/run';
import { run } from '../helpers';
import { anyTraffic } from './traffic';

test('the state at any step is that of a run that ends there', () => {
  const wiring = fc.constantFrom('M4024 bus=4bit', '16x2 bus=pcf8574', 'MC41605A12W-VNMLG bus=spi');
  fc.assert(
    fc.property(wiring, fc.nat(2500), anyTraffic, anyTraffic, (module, filler, first, second) => {
      const start = `module ${module} | init | repeat ${filler} { write 65 } | ${first}`;
      const short = run(start).result;
      const { states, backlight } = run(`${start} | ${second}`).result.recording.stateAfter(
        short.recording.length,
      );
      expect([states, backlight]).toEqual([finalState(short).states, finalState(short).backlight]);
    }),
    { numRuns: 60 },
  );
});

test('each step knows its source', () => {
  const source = 'init\nprint "a\\x42"';
  const { recording } = run(source).result;
  const sources = [3, 2, 1].map((back) => recording.step(recording.length - back).source);
  expect(sources.map(({ start, end }) => source.slice(start, end))).toEqual(['init', 'a', '\\x42']);
});
