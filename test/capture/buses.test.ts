import { describe, expect, test } from 'vitest';
import { parsePins } from '../../src/capture/channels';
import { textRows, frameOf } from '../../src/core/frame';
import { waveformOf } from '../../src/capture/waveform';
import { attempt, open, replay } from './helpers';
import {
  drive,
  EIGHT_BIT,
  FOUR_BIT,
  HOSTS,
  i2cWrite,
  strobe,
  toCsv,
  toSigrok,
  toVcd,
  Wires,
} from './wires.mjs';

const HELLO = ['init', 'Hello', 0xc0, 'world'];
const CLEAN = { rows: ['Hello', 'world'], codes: [] };

/** What an analyser sees if it is started at this row. */
function from(wires: Wires, row: number) {
  return Object.assign(new Wires(wires.names), { rows: wires.rows.slice(row), now: wires.now });
}

describe.each(Object.keys(HOSTS))('%s', (bus) => {
  test('draws the same in each format', () => {
    const wires = drive(bus, HELLO);
    for (const shown of [replay(wires), open(toCsv(wires), 'csv'), open(toSigrok(wires), 'sr')]) {
      expect(shown).toMatchObject(CLEAN);
      expect(shown.run.setup.bus.id).toBe(bus);
      expect(shown.remarks).not.toContain('after initialisation');
      expect(waveformOf(shown.run, shown.run.recording.length)?.marks).toEqual([]);
    }
  });

  test('may be captured from any moment after initialisation', () => {
    const lead = drive(bus, ['  ']).rows.length;
    const wires = drive(bus, ['   ', 0x80, 'Hello', 0xc0, 'world']);
    for (let row = 0; row < lead; row += Math.ceil(lead / 60)) {
      const remarks = expect.stringContaining('after initialisation');
      expect(replay(from(wires, row)), `from row ${row}`).toMatchObject({ ...CLEAN, remarks });
    }
  });
});

describe('a late start', () => {
  test.each([
    [1, 'abcdef'],
    [5, 'bcdef'],
    [9, 'bcdef'],
  ])('finds the nibble phase from the gaps alone, from row %i', (row, text) => {
    expect(replay(from(drive('4bit', ['abcdef']), row))).toMatchObject({
      rows: [text, ''],
      codes: [],
    });
  });

  test('finds it from the text where the gaps are even', () => {
    const wires = HOSTS.pcf8574.wires();
    [4, 8, 6, 5, 6, 12, 6, 12, 6, 15].forEach((nibble, at) => {
      HOSTS.pcf8574.send(wires.set(at % 2 ? 500 : 0), 1, nibble << 4);
    });
    expect(replay(wires)).toMatchObject({ rows: ['Hello', ''], codes: [] });
    expect(replay(from(wires, 200))).toMatchObject({ rows: ['ello', ''], codes: [] });
  });

  test.each([600, 601])('finds it after %i strobes that poll the busy flag', (polls) => {
    const wires = new Wires([...FOUR_BIT, 'RW']).set(10_000);
    for (let poll = 0; poll < polls; poll++) strobe(wires, 0, 0, { rw: 1 });
    expect(replay(drive('4bit', HELLO.slice(1), { wires }))).toMatchObject(CLEAN);
  });

  test('does not warn of what may have come before it', () => {
    expect(replay(drive('4bit', ['x'.repeat(20), 0x80, '\x01'])).codes).toEqual([]);
    expect(replay(drive('4bit', [0x18, 0x94, 'x'])).codes).toEqual([]);
    expect(replay(drive('4bit', [0x94, 'x'])).codes).toEqual(['off-screen']);
  });

  test('survives a reset of the host in the middle of a byte', () => {
    const wires = strobe(drive('4bit', [0x80, 'old']), 0, 0xf0).set(50e6);
    expect(replay(drive('4bit', HELLO, { wires }))).toMatchObject(CLEAN);
  });
});

describe('parallel', () => {
  test('two enables make a 40x4', () => {
    const wires = drive('4bit', ['init'], {
      wires: new Wires([...FOUR_BIT, 'E2']),
      enables: ['E', 'E2'],
    });
    drive('4bit', ['top'], { wires });
    drive('4bit', [0xc0, 'bottom'], { wires, enables: ['E2'] });
    expect(replay(wires)).toMatchObject({ rows: ['top', '', '', 'bottom'], codes: [] });
  });

  test('a busy flag that reads low outranks the datasheet, also in the timeline', () => {
    const wires = drive('8bit', ['init'], { wires: new Wires([...EIGHT_BIT, 'RW']) });
    strobe(wires, 1, 0x41);
    strobe(wires, 0, 0x80, { rw: 1, after: 20_000 });
    strobe(wires, 0, 0x01, { rw: 1 });
    strobe(wires, 1, 0x42, { after: 50_000 });
    const { run, ...shown } = replay(drive('8bit', ['C'], { wires }));
    expect([shown.rows, shown.codes, run.reads]).toEqual([['ABC', ''], [], [0x80, 0x01]]);
    const before = run.recording.stateAfter(run.recording.length - 1);
    expect(textRows(frameOf(run.setup, before))[0].trim()).toBe('AB');
  });

  test('reads come in two nibbles on four wires', () => {
    const wires = drive('4bit', ['init', 'A'], { wires: new Wires([...FOUR_BIT, 'RW']) });
    for (const pins of [0x00, 0x10]) strobe(wires, 0, pins, { rw: 1 });
    expect(replay(drive('4bit', ['B'], { wires }))).toMatchObject({
      rows: ['AB', ''],
      codes: [],
      run: { reads: [1] },
    });
  });

  test('four bits may be driven while eight are captured', () => {
    expect(replay(drive('4bit', HELLO, { wires: new Wires(EIGHT_BIT) }))).toMatchObject(CLEAN);
  });

  test('a capture may end before a marquee has shown all of its text', () => {
    const text = 'The quick brown fox jumps';
    expect(replay(drive('4bit', ['init', text, 0x18, 0x18])).codes).toEqual([]);
    expect(replay(drive('4bit', ['init', text])).codes).toEqual(['off-screen']);
  });

  test('a lost nibble is found', () => {
    const wires = strobe(drive('4bit', ['init']), 0, 0x80);
    expect(replay(drive('4bit', ['ab'], { wires })).codes).toContain('half-byte');
  });

  test('whole rows may run on, but a long text may not, and a loop warns once', () => {
    const module = '20x4';
    expect(replay(drive('4bit', ['init', 'x'.repeat(80)]), { module }).codes).toEqual([]);
    const pass = [0x80, 'x'.repeat(23)];
    const shown = replay(drive('4bit', ['init', ...pass, ...pass]), { module });
    expect([shown.codes, shown.messages]).toEqual([
      ['row-overflow'],
      expect.stringContaining('first of 2'),
    ]);
  });
});

describe('I²C', () => {
  test('leaves other devices out', () => {
    const wires = HOSTS.pcf8574.wires();
    i2cWrite(wires, 0x3c, [0x00, 0xae, 0xd5]);
    i2cWrite(wires, 0x68, [0x00]);
    const remarks = expect.stringContaining('at 0x27. Writes to 0x3C and 0x68 are left out');
    expect(replay(drive('pcf8574', HELLO, { wires }))).toMatchObject({ ...CLEAN, remarks });
  });

  test("does not take a Grove module's backlight driver for a backpack", () => {
    const wires = HOSTS.i2c.wires();
    // Its PCA9633 has red, green and blue in registers 4, 3 and 2.
    for (const register of [4, 3, 2, 4, 3, 2]) i2cWrite(wires, 0x62, [register, 0]);
    expect(replay(drive('i2c', HELLO, { wires }))).toMatchObject(CLEAN);
  });

  test('takes a backpack at any address that is given', () => {
    const wires = HOSTS.pcf8574.wires();
    i2cWrite(wires, 0x57, [0x4d, 0x49, 0x1d, 0x19]);
    expect(replay(wires).remarks).toContain('No display is found');
    expect(replay(wires, { i2cAddress: 0x57 }).rows).toEqual(['A', '']);
  });

  test("is not taken for SPI beside a design's own rs and clk", () => {
    const wires = new Wires(['SCL', 'SDA', 'rs', 'clk'], ['SCL', 'SDA']).set(10_000);
    expect(replay(drive('pcf8574', HELLO, { wires }))).toMatchObject(CLEAN);
  });

  test('names an address that nothing answers', () => {
    const wires = HOSTS.pcf8574.wires();
    i2cWrite(wires, 0x3f, [], false);
    expect(replay(wires).remarks).toContain('Nothing answers at 0x3F');
  });
});

describe('channels', () => {
  const named = (names: string[]) => toCsv({ ...drive('4bit', HELLO), names });

  test.each([
    'rs,en,db4,db5,db6,db7',
    'LCD_RS,LCD_E,LCD_D4,LCD_D5,LCD_D6,LCD_D7',
    'RS,Enable,D0,D1,D2,D3',
  ])('are matched in %s', (names) => {
    expect(open(named(names.split(',')), 'csv')).toMatchObject(CLEAN);
  });

  test("given names win over an analyser's own", () => {
    const { rows } = drive('4bit', ['Hello', 0xc0, 'world']);
    const spare = ['D0', 'D1', 'D2', 'D3', 'D4', 'D5', 'D6', 'D7'];
    const csv = toCsv({
      names: [...spare, 'RS', 'E', 'DB4', 'DB5', 'DB6', 'DB7'],
      rows: rows.map(([time, levels]: [number, number[]], row: number) => [
        time,
        [...spare.map(() => row % 2), ...levels],
      ]),
    });
    expect(open(csv, 'csv')).toMatchObject(CLEAN);
  });

  test("pins win over an analyser's own names", () => {
    const csv = named(['D0', 'D1', 'D2', 'D3', 'D4', 'D5']);
    expect(attempt(csv, 'csv')).toMatchObject({
      cause: 'no channel is known for RS, E, D6 and D7',
    });
    const pins = parsePins('rs=D0, EN=d1,D4=2,D5=D3,DB6=D4,D7=D5') as object;
    expect(open(csv, 'csv', { pins })).toMatchObject(CLEAN);
  });
});

test('a simulator may use scopes, vectors, x and z', () => {
  const { rows } = drive('8bit', HELLO);
  const changes = rows.map(([time, [rs, e, ...data]]: [number, number[]]) => {
    const bits = [...data.slice(4), ...data.slice(0, 4)]
      .reverse()
      .join('')
      .replace(/^0+(?=.)/, '');
    return `#${time * 100 + 100} ${rs}rs! ${e ? 1 : 'z'}long_id b${bits} # r1.5 $`;
  });
  const header = toVcd({ names: [], rows: [] })
    .replace('1ns', '\n 10 ps\n')
    .replace(
      '$upscope',
      '$var reg 1 % en $end $var real 64 $ v $end $var reg 1 rs! lcd_rs $end $var reg 1 long_id lcd_e $end $var wire 8 # lcd_data [7:0] $end $upscope',
    );
  const vcd = `${header}#0 $dumpvars xrs! xlong_id bx # $end $comment 1 # $end\n${changes.join('\n')}`;
  expect(open(vcd, 'vcd')).toMatchObject(CLEAN);
});
