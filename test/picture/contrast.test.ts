import { expect, test } from 'vitest';
import { responseAt } from '../../src/core/modules/optics';
import { MILLISECOND } from '../../src/core/time';
import { type Conditions, excessVolts } from '../../src/picture/conditions';
import { withDrive } from '../../src/picture/contrast';
import { faceOf } from '../../src/picture/face';
import { Smear } from '../../src/picture/smear';
import { range, setupOf } from '../helpers';

const { optics } = setupOf('M1641').module;
const unlitAndLit = (conditions: Conditions) => [
  ...withDrive(Float32Array.of(0, 1), excessVolts(optics, conditions)),
];

test('the recommended drive changes nothing, at any temperature', () => {
  expect(unlitAndLit({ celsius: 0 })).toEqual([0, 1]);
  expect(unlitAndLit({ celsius: 0, trim: 0.25 })).toEqual([0, 1]);
});

test('too little drive fades the text, and too much darkens the unlit dots', () => {
  expect(unlitAndLit({ celsius: 25, trim: -0.6 })).toEqual([0, expect.closeTo(0.5)]);
  expect(unlitAndLit({ celsius: 25, trim: -1.5 })).toEqual([0, 0]);
  expect(unlitAndLit({ celsius: 25, trim: 0.7 })).toEqual([expect.closeTo(0.5), 1]);
  expect(unlitAndLit({ celsius: 25, trim: 1.5 })).toEqual([1, 1]);
});

test('a setting made at room temperature is too little in the cold and too much in the heat', () => {
  expect(excessVolts(optics, { celsius: 0, trim: 0 })).toBe(-0.25);
  expect(excessVolts(optics, { celsius: 50, trim: 0 })).toBe(0.25);
});

test('at 0 °C the last step of a marquee is still on the glass at the next', () => {
  const leftAfterStep = (celsius: number) => {
    const smear = new Smear(Float32Array.of(1));
    smear.advance(Float32Array.of(0), 300 * MILLISECOND, responseAt(optics, celsius));
    return smear.levels[0];
  };
  expect(leftAfterStep(25)).toBeLessThan(0.05);
  expect(leftAfterStep(0)).toBeGreaterThan(0.3);
});

test.each([
  ['M4024', 60, 150],
  ['M1641', 150, 200],
  ['MC41605A12W-VNMLG', 300, 300],
])('a dot of the %s rises in %i ms and falls in %i', (id, riseMs, fallMs) => {
  const { response } = faceOf(setupOf(id));
  const smear = new Smear(Float32Array.of(0.1, 0.9));
  const levels = range(0, 300).map(() => {
    smear.advance(Float32Array.of(1, 0), 1e6, response);
    return [...smear.levels];
  });
  expect(levels[riseMs - 1][0]).toBeCloseTo(0.9);
  expect(levels[fallMs - 1][1]).toBeCloseTo(0.1);
});
