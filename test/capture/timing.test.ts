import { describe, expect, test } from 'vitest';
import { waveformOf } from '../../src/capture/waveform';
import { open, replay } from './helpers';
import { dataLines, drive, strobe, toCsv, toSigrok, toVcd } from './wires.mjs';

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
