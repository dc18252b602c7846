import { describe, expect, test } from 'vitest';
import { Controller } from '../../src/core/controller/controller';
import { CONTROLLERS, KS0066, timingOf } from '../../src/core/controller/models';

const US = 1000;

/** A controller past its reset. `command` and `write` leave it time to finish. */
function chip(...instructions: number[]) {
  const controller = new Controller(timingOf(KS0066));
  let now = 50_000 * US;
  const bench = {
    controller,
    state: controller.state,
    now: () => now,
    command(...bytes: number[]) {
      for (const byte of bytes) controller.write((now += 2000 * US), 'instruction', byte);
      return bench;
    },
    write(...bytes: number[]) {
      for (const byte of bytes) controller.write((now += 2000 * US), 'data', byte);
      return bench;
    },
    read(register: 'data' | 'instruction' = 'data') {
      const byte = controller.output((now += 2000 * US), register);
      controller.read(now, register);
      return byte;
    },
    statusAfter: (ns: number) => controller.output(now + ns, 'instruction'),
  };
  return bench.command(...instructions);
}

describe('power-on (Seiko 4.1)', () => {
  test('leaves the reset state', () => {
    const { state } = chip();
    expect(state).toMatchObject({ eightBit: true, twoLines: false, tallFont: false, address: 0 });
    expect(state).toMatchObject({ displayOn: false, cursorOn: false, blinkOn: false });
    expect(state).toMatchObject({ increment: true, shiftOnWrite: false });
    expect([...state.ddram]).toEqual(Array(80).fill(0x20));
  });

  test('is busy for 20 ms', () => {
    const controller = new Controller(timingOf(KS0066));
    expect(controller.write(19_999 * US, 'instruction', 0x0c)).toBe('dropped');
    expect(controller.write(20_000 * US, 'instruction', 0x0c)).toBe('done');
  });
});

describe('time', () => {
  test.each([
    [0x01, 1640],
    [0x02, 1640],
    [0x03, 1640],
    ...[0x06, 0x0c, 0x14, 0x38, 0x40, 0x80].map((byte) => [byte, 40]),
  ])('instruction %i is busy for %i µs (Table 4)', (byte, microseconds) => {
    const { statusAfter } = chip(byte);
    expect(statusAfter(microseconds * US - 1) & 0x80).toBe(0x80);
    expect(statusAfter(microseconds * US) & 0x80).toBe(0);
  });

  test('the counter moves 6 µs after the busy flag falls', () => {
    const { statusAfter } = chip(0x38, 0x85).write(0x41);
    expect([39, 40, 45, 46].map((time) => statusAfter(time * US))).toEqual([
      0x85, 0x05, 0x05, 0x06,
    ]);
  });

  test('40 µs at 250 kHz is 37 µs at 270 kHz', () => {
    expect(Math.round(timingOf(KS0066, 270).instruction / US)).toBe(37);
  });

  test('each controller has the times of its sheet', () => {
    const times = CONTROLLERS.map((model) => {
      const { clearOrHome, instruction, data, blink } = timingOf(model);
      return [model.id, clearOrHome / US, instruction / US, data / US, blink / US];
    });
    expect(times).toEqual([
      ['HD44780U', 1520, 37, 37, 379_000],
      ['KS0066', 1640, 40, 40, 409_600],
      ['ST7066U', 1520, 37, 37, 379_000],
      ['SPLC780D', 1520, 38, 38, 379_000],
      ['AiP31068', 1530, 39, 43, 379_000],
      ['RW1063', 760, 18.5, 18.5, 185_000],
    ]);
  });
});

describe('instructions (Seiko 5)', () => {
  test('Clear blanks, sets I/D, keeps S, undoes the shift and returns to DD RAM', () => {
    const { state } = chip(0x38, 0x05).write(0x41).command(0x48, 0x01);
    expect(state).toMatchObject({
      increment: true,
      shiftOnWrite: true,
      shift: 0,
      address: 0,
      target: 'ddram',
    });
    expect(state.ddram[0]).toBe(0x20);
  });

  test('Home keeps DD RAM and I/D', () => {
    const { state } = chip(0x38, 0x04).write(0x41).command(0x18, 0x02);
    expect(state).toMatchObject({ increment: false, shift: 0, address: 0 });
    expect(state.ddram[0]).toBe(0x41);
  });

  test('a display shift leaves the counter, and a cursor shift moves it', () => {
    expect(chip(0x38, 0x85, 0x18, 0x1c, 0x1c).state.address).toBe(5);
    expect(chip(0x38, 0x85, 0x14, 0x14, 0x10).state.address).toBe(6);
  });

  test.each([
    ['2-line', [0x38, 0xa7, 0x14], 0x40],
    ['2-line', [0x38, 0xe7, 0x14], 0x00],
    ['2-line', [0x38, 0xc0, 0x10], 0x27],
    ['2-line', [0x38, 0x80, 0x10], 0x67],
    ['1-line', [0x30, 0xcf, 0x14], 0x00],
    ['1-line', [0x30, 0x80, 0x10], 0x4f],
    ['CG RAM', [0x38, 0x7f, 0x14], 0x00],
    ['CG RAM', [0x38, 0x40, 0x10], 0x3f],
    ['gap', [0x38, 0xbf], 0x57],
    ['gap', [0x38, 0xff], 0x17],
    ['gap', [0x30, 0xff], 0x2f],
  ])('the %s counter after %j is %i', (_, instructions, address) => {
    expect(chip(...instructions).state.address).toBe(address);
  });

  test('entry shift moves the display on DD RAM writes only', () => {
    const bench = chip(0x38, 0x07, 0x40).write(1).command(0x80);
    bench.read();
    expect(bench.state.shift).toBe(0);
    expect(bench.write(0x41).state.shift).toBe(1);
    expect(bench.command(0x05).write(0x41).state.shift).toBe(0);
  });

  test('CG RAM keeps the three bits that it does not show', () => {
    expect(chip(0x38, 0x45).write(0xff).command(0x45).read()).toBe(0xff);
  });
});

describe('reads (Seiko 2.5.11)', () => {
  const filled = () => chip(0x38).write(1, 2, 3, 4);

  test('are right after an address set or a cursor shift', () => {
    const bench = filled().command(0x81);
    expect([bench.read(), bench.read()]).toEqual([2, 3]);
    expect(filled().command(0x10, 0x10).read()).toBe(3);
  });

  test('are stale after a write, but only the first', () => {
    const bench = filled().command(0x80).write(9);
    expect([bench.read(), bench.read()]).toEqual([9, 3]);
  });
});

describe('4-bit mode (Seiko 6.1)', () => {
  test('takes and gives the upper half first', () => {
    const bench = chip(0x20).write(0x4f, 0x1f).command(0x80, 0x00);
    expect([bench.read(), bench.read()]).toEqual([0x40, 0x10]);
  });

  test("a byte takes its second nibble's RS", () => {
    expect(chip(0x20).command(0x40).write(0x10).state.ddram[0]).toBe(0x41);
  });

  test('a status read moves the nibble phase, and a dropped write does not', () => {
    const bench = chip(0x20);
    expect(bench.controller.write(bench.now() + 1, 'data', 0x40)).toBe('dropped');
    expect(bench.state.holdsNibble).toBe(false);
    expect(bench.controller.read(bench.now() + 2, 'instruction')).toBe('half');
    expect(bench.state.holdsNibble).toBe(true);
  });
});
