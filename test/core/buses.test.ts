import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUSES } from '../../src/core/bus/buses';
import { SpiPort } from '../../src/core/bus/spi-port';
import { finalFrame } from '../../src/core/run';
import { check, run } from '../helpers';
import { anyTraffic, visibleState, wellFormedTraffic } from './traffic';

test('any traffic gives the same state on every bus', () => {
  fc.assert(
    fc.property(wellFormedTraffic, (traffic) => {
      const [first, ...others] = BUSES.map(({ id }) =>
        visibleState(run(`module MC41605A12W-VNMLG bus=${id} | init | ${traffic}`)),
      );
      for (const state of others) expect(state).toEqual(first);
    }),
  );
});

test('init recovers from any state', () => {
  const wiring = fc.constantFrom(
    ...BUSES.map(({ id }) => `MC41605A12W-VNMLG bus=${id}`),
    ...['M4024', 'M4024 bus=4bit', 'M1641 bus=4bit fosc=190kHz', '20x1 bus=mjkdz'],
  );
  fc.assert(
    fc.property(wiring, anyTraffic, (module, traffic) => {
      const after = 'init | print "Ready for use"';
      const { codes, dots, cursor } = run(`module ${module} | ${after}`);
      expect(run(`module ${module} | ${traffic} | pace auto | ${after}`)).toMatchObject({
        codes,
        dots,
        cursor,
      });
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['8bit', 1],
  ['4bit', 2],
  ['spi', 8],
  ['i2c', 3 * 90],
  ['pcf8574', 2 * 2 * 2 * 90],
  ['mjkdz', 2 * 2 * 2 * 90],
  ['mcp23008', 2 * 2 * 3 * 90],
])('a byte on %s takes %i µs', (bus, microseconds) => {
  expect(run(`module MC41605A12W-VNMLG bus=${bus} | pace manual | cmd 0`).timeUs).toBe(
    microseconds,
  );
});

describe('I²C control bytes', () => {
  const i2c = (bytes: string) => check(`module MCCOG21605B6W-FPTLWI | init | i2c ${bytes}`).rows;

  test('with Co clear, every further byte goes to one register', () => {
    expect(i2c("0x40 'A' 0x40 'B'")).toEqual(['A@B', '']);
  });

  test('with Co set, a control byte follows each byte', () => {
    expect(i2c("0xC0 'A' 0x80 0xC1 0x40 'B' 'C'")).toEqual(['A', ' BC']);
  });
});

describe('backpacks', () => {
  test.each([
    ['pcf8574', '0x4D 0x49 0x1D 0x19', '0x00'],
    ['mjkdz', '0x54 0x44 0x51 0x41', '0x80'],
    ['mcp23008', '0x09 0xA6 0xA2 0x8E 0x8A', '0x09 0x00'],
  ])('%s has the pins of its board', (bus, letterA, lightOff) => {
    const lit = check(`module 16x2 bus=${bus} | init | i2c ${letterA}`);
    expect([lit.rows[0], finalFrame(lit.result).backlight]).toEqual(['A', true]);
    expect(
      finalFrame(run(`module 16x2 bus=${bus} | init | i2c ${lightOff}`).result).backlight,
    ).toBe(false);
  });

  test("the MCP23008's other registers do not reach the module", () => {
    expect(check('module 16x2 bus=mcp23008 | init | i2c 0x06 0xA6 0xA2 0x8E 0x8A').rows[0]).toBe(
      '',
    );
  });
});

test('SPI takes bits on rising edges while selected, and RS at the eighth', () => {
  const events: unknown[] = [];
  const port = new SpiPort({ accept: (event) => events.push(event), output: () => 0 });
  const clockOut = (bits: string, chipSelect: boolean) =>
    [...bits].forEach((bit, index) => {
      for (const clock of [false, true])
        port.set(0, { chipSelect, clock, data: bit === '1', rs: index === 7 });
    });
  clockOut('111', false);
  clockOut('11111111', true);
  clockOut('01000001', false);
  expect(events).toMatchObject([{ register: 'data', data: 0x41 }]);
});
