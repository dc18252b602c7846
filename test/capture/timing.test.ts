import { describe, expect, test } from 'vitest';
import { waveformOf } from '../../src/capture/waveform';
import { open, replay } from './helpers';
import { dataLines, drive, FOUR_BIT, strobe, toCsv, toSigrok, toVcd, Wires } from './wires.mjs';

const FIGURES = [
  'Enable cycle',
  'Enable pulse width',
  'Address setup',
  'Address hold',
  'Data setup',
  'Data hold',
];

// From the HD44780U, Seiko, M4024 and 24x2 sheets, in the order above.
const SHEETS = [
  ['16x2', 5, [500, 230, 40, 10, 80, 10]],
  ['16x2', 3, [1000, 450, 60, 20, 195, 10]],
  ['L1642', 5, [500, 220, 40, 10, 60, 10]],
  ['M4024', 5, [1000, 450, 140, 10, 195, 10]],
] as const;

/** Two nibbles of "A", with these times around the first pulse. */
function writeWith([
  cycle,
  pulse,
  addressSetup,
  addressHold,
  dataSetup,
  dataHold,
]: readonly number[]) {
  const wires = drive('4bit', ['init']);
  wires.set(0, { RS: 1 }).set(addressSetup, { E: 1 });
  wires.set(pulse - dataSetup, dataLines(0x40)).set(dataSetup, { E: 0 });
  wires.set(dataHold, dataLines(0x10)).set(cycle - pulse - dataHold, { E: 1 });
  return wires.set(1000, { E: 0 }).set(addressHold, { RS: 0 }).set(50_000);
}

describe.each(SHEETS)('%s at %i V', (module, volts, least) => {
  test('takes every figure at its limit', () => {
    expect(replay(writeWith(least), { module, volts })).toMatchObject({
      codes: [],
      rows: { 0: 'A' },
    });
  });

  test.each(FIGURES.map((name, at) => [name, at] as const))('%s, 1 ns short', (name, at) => {
    const { codes, messages, run } = replay(writeWith(least.with(at, least[at] - 1)), {
      module,
      volts,
    });
    expect(codes).toEqual(['timing']);
    expect(messages).toContain(
      `${name} is ${least[at] - 1} ns, but the ${module} needs ${least[at]} ns at ${volts} V.`,
    );
    const marks = waveformOf(run, run.recording.length)?.marks;
    expect(marks).toMatchObject([
      { label: `${name} is ${least[at] - 1} ns; it needs ${least[at]} ns` },
    ]);
    expect(marks?.[0].to).toBeGreaterThan(marks?.[0].from ?? 1);
    expect(waveformOf(run, run.recording.length - 2)?.marks).toEqual([]);
  });
});

test('a figure is reported once, with its count, time and line', () => {
  const wires = drive('4bit', ['abc'], { wires: drive('4bit', ['init']), pulse: 100 });
  const vcd = toVcd(wires);
  const { run, messages } = open(vcd, 'vcd');
  expect(messages).toMatch(
    /^At \d+\.\d+ ms \(first of 6 times\): Enable pulse width is 100 ns[^\n]*$/,
  );
  expect(vcd.split('\n')[run.diagnostics[0].line]).toBe(`#${run.diagnostics[0].time}`);
});

describe('only what the sampling proves', () => {
  const pulses = (pulse: number) => drive('4bit', ['init', 'abcdefgh'], { pulse });

  test.each([50, 100, 125, 200])('a legal pulse is never reported at %i ns a sample', (period) => {
    expect(open(toSigrok(pulses(231), period), 'sr').codes).toEqual([]);
  });

  test('a short one is, once a sample more would not save it', () => {
    expect(open(toSigrok(pulses(200), 100), 'sr')).toMatchObject({
      codes: [],
      remarks: expect.stringContaining('too coarse'),
    });
    expect(open(toSigrok(pulses(200), 25), 'sr').codes).toEqual(['timing']);
  });

  test.each([4, 12, 16, 24])('a rate of %i MHz is inferred from the times', (mHz) => {
    const wires = pulses(231);
    for (const row of wires.rows) row[0] = (Math.ceil((row[0] * mHz) / 1000) * 1000) / mHz;
    expect(open(toCsv(wires), 'csv').codes).toEqual([]);
  });

  test('a VCD with round times is exact, unless its pulses jitter as sampled ones do', () => {
    const unnamed = (wires: ReturnType<typeof pulses>) =>
      toVcd(wires).replace(/\$(version|comment)[^]*?\$end/g, '');
    const sampled = (pulse: number, drift: number) => {
      const wires = pulses(pulse);
      for (const row of wires.rows) row[0] = Math.ceil((row[0] * drift) / 100) * 100;
      return open(unnamed(wires), 'vcd').codes;
    };
    expect(sampled(200, 1)).toEqual(['timing']);
    expect(sampled(231, 1.0013)).toEqual([]);
  });

  /** A 16 MHz host that moves the data one cycle after E falls, as an analyser sees it. */
  const quickHost = (mHz: number, start = 10_000) => {
    const wires = new Wires(FOUR_BIT).set(start);
    for (const code of Buffer.from('Hello, world!')) {
      for (const pins of [code, code << 4]) {
        wires.set(0, { RS: 1, ...dataLines(pins) }).set(1000, { E: 1 });
        wires.set(1000, { E: 0 }).set(62.5, dataLines(0)).set(1000);
      }
      wires.set(50_062.5);
    }
    for (const row of wires.rows)
      row[0] = Math.round((Math.ceil((row[0] * mHz) / 1000) * 1000) / mHz);
    return wires;
  };
  const CLEAN = { rows: ['Hello, world!', ''], codes: [] };

  test.each([8, 10, 12, 12.5])("Saleae's unsigned VCD at %f MHz is not taken as exact", (mHz) => {
    expect(open(toVcd(quickHost(mHz)).replace(/.*\n/, ''), 'vcd')).toMatchObject(CLEAN);
  });

  test.each([8, 12])('a spreadsheet may cut the times of %i MHz to ten digits', (mHz) => {
    const csv = toCsv(quickHost(mHz, 12e9)).replace(/^[\d.]+/gm, (time: string) =>
      String(Number(Number(time).toPrecision(10))),
    );
    expect(open(csv, 'csv')).toMatchObject(CLEAN);
  });

  test('times that keep all their digits still prove a fault, however late', () => {
    const wires = drive('4bit', ['abc'], { wires: new Wires(FOUR_BIT).set(200e9), pulse: 220 });
    expect(open(toCsv(wires.set(10, { RS: 0 }).set(10, { RS: 1 })), 'csv').codes).toEqual([
      'timing',
    ]);
  });

  test("simavr's VCD is exact, though it is in steps of 10 ns and unsigned", () => {
    // Three cycles at 16 MHz.
    const wires = pulses(187.5);
    for (const row of wires.rows) row[0] = Math.floor(row[0] / 10);
    const vcd = toVcd(wires).replace(
      /.*\n.*\n.*/,
      '$timescale 10ns $end\n$scope module logic $end',
    );
    expect(open(vcd, 'vcd').codes).toEqual(['timing']);
  });

  test('a rate that can miss a pulse says so, whatever else it leaves in doubt', () => {
    expect(open(toSigrok(quickHost(1), 1000), 'sr').remarks).toContain('can be missed');
  });

  test('the same goes for busy', () => {
    // The HD44780U takes 37 µs.
    const twoWrites = (gap: number) =>
      strobe(strobe(drive('8bit', ['init']), 1, 0x41, { after: gap - 2000 }), 1, 0x42);
    expect(replay(twoWrites(37_000))).toMatchObject({ rows: ['AB', ''], codes: [] });
    expect(replay(twoWrites(36_999))).toMatchObject({ rows: ['A', ''], codes: ['busy'] });
    expect(replay(twoWrites(36_500), { period: 1000 })).toMatchObject({
      rows: ['AB', ''],
      codes: [],
    });
    expect(replay(twoWrites(36_000), { period: 1000 }).codes).toEqual(['busy']);
  });
});
