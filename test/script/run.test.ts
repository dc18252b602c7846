import { describe, expect, test } from 'vitest';
import { check, range, run, setupOf } from '../helpers';

/** g0 to g8, each with its number plus one in its top row. */
const GLYPHS = range(0, 9)
  .map((n) => `glyph g${n} { ${n + 1} 0 0 0 0 0 31 }`)
  .join(' | ');
const EIGHT = range(0, 8)
  .map((n) => `{g${n}}`)
  .join('');
const topRows = (cgram: readonly number[], count: number) =>
  range(0, count).map((slot) => cgram[slot * 8]);

describe('init', () => {
  const sent = (words: string) => {
    const { recording } = run(`module ${words} | init`).result;
    return range(0, recording.length).map((index) => recording.step(index));
  };

  test.each([
    ['16x2', [0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0x0c]],
    ['20x1', [0x30, 0x30, 0x30, 0x30, 0x08, 0x01, 0x06, 0x0c]],
    [
      '16x2 bus=4bit',
      [3, 3, 3, 2, 2, 8, 0, 8, 0, 1, 0, 6, 0, 12].map((nibble) => (nibble << 4) | 15),
    ],
    ['MC41605A12W-VNMLG bus=spi', [0x38, 0x0c, 0x01, 0x06]],
  ])("on %s sends the datasheet's sequence", (words, bytes) => {
    expect(sent(words).map(({ data }) => data)).toEqual(bytes);
  });

  test('waits 40 ms, 4.1 ms and 100 µs, and a microsecond for each strobe', () => {
    expect(
      sent('16x2')
        .slice(0, 3)
        .map(({ time }) => time / 1000),
    ).toEqual([40_001, 44_102, 44_203]);
  });

  test('ends ready, with e1 selected and the pace as it was', () => {
    check('module 40x4 | select e2 | pace manual | init | write 65 «busy:66» | expect row 0 "A"');
  });
});

describe('goto and print', () => {
  test('goto selects the controller', () => {
    expect(check('module 40x4 | init | goto 1, 3 | print "x"')).toMatchObject({
      rows: ['', '', '', ' x'],
      cursor: { column: 2, row: 3 },
    });
  });

  test('goto ignores the shift', () => {
    expect(check('init | shift display left 2 | goto 3, 1 | print "x"').rows).toEqual(['', ' x']);
  });

  test("a lower row's line ends sooner", () => {
    check('module 16x4 | init | goto 23, 2 | goto «out-of-range:24», 2');
  });

  test('print steps over the seam of a 16x1 at once', () => {
    check(
      'module 16x1 | init | print "01234567" | expect cursor 8, 0 | write 56 | expect row 0 "012345678"',
    );
    check('module 16x1 | init | goto 9, 0 | status | expect read 0xC1');
  });

  test('a missing character is sent as a question mark', () => {
    const { rows, message } = check('init | print "caf«not-in-rom:e\u0301» ~😀\\\\"');
    expect(rows[0]).toBe('caf? ???');
    expect(message).toMatch('"~", "😀" or "\\"');
  });
});

describe('glyph slots', () => {
  test('a glyph is loaded once, into the lowest slot never written', () => {
    const { rows, controllers } = check(
      `init | cgram 0 | write 9 | home | print "{g4}{g5}{g4}" | ${GLYPHS}`,
    );
    expect([rows[0], topRows(controllers[0].cgram, 3)]).toEqual(['①②①', [9, 5, 6]]);
  });

  test('a ninth takes a slot that no cell uses, or is a question mark', () => {
    const { rows } = check(`init | print "${EIGHT}" | goto 2, 0 | print " " | goto 0, 1
      print "{g8}«too-many-glyphs:{g2}»" | ${GLYPHS}`);
    expect(rows).toEqual(['⓪① ③④⑤⑥⑦', '②?']);
  });

  test('a slot that a load named is never taken', () => {
    expect(
      check(
        `init | load g0 0 | print "{g1}{g2}{g3}{g4}{g5}{g6}{g7}" | clear | print "{g8}{g0}" | ${GLYPHS}`,
      ).rows[0],
    ).toBe('①⓪');
  });

  test('a slot written by hand holds the glyph that it looks like', () => {
    check(
      `init | cgram 16 | write 1 0 0 0 0 0 31 0 | home | print "{g0}" | expect row 0 "\\x02" | ${GLYPHS}`,
    );
  });

  test('a glyph that raw writes have spoiled is loaded again', () => {
    expect(
      check(`init | load g0 | cgram 1 | write 7 | home | print "{g0}" | ${GLYPHS}`).rows[0],
    ).toBe('①');
  });

  test('load reaches both controllers, in either direction, and restores everything', () => {
    const { controllers, cursor } = check(
      `module 40x4 | init | goto 5, 1 | goto 7, 2 | entry decrement | load g3 1 | ${GLYPHS}`,
    );
    for (const { cgram } of controllers)
      expect(cgram.slice(8, 16)).toEqual([4, 0, 0, 0, 0, 0, 31, 0]);
    expect(controllers).toMatchObject([
      { address: 0x45, target: 'ddram' },
      { address: 7, target: 'ddram' },
    ]);
    expect(cursor).toEqual({ column: 7, row: 2 });
  });

  test('the tall font has four slots of sixteen bytes', () => {
    const tall = 'glyph t { 1 2 3 4 5 6 7 8 9 10 11 }';
    const { codes, controllers, dots } = check(`module 8x1 | init | function 8bit 1line 5x10
      print "{g0}{t}" | load t «out-of-range:4» | ${tall} | ${GLYPHS}`);
    expect(codes[0].slice(0, 2)).toEqual([0, 2]);
    expect(controllers[0].cgram.slice(16, 27)).toEqual(range(1, 11));
    expect(dots[10].slice(0, 10)).toBe('......#.##');
    check(`init | load «unsupported:t» | ${tall}`);
  });
});

describe('reading', () => {
  test.each(['8bit', '4bit'])('on %s', (bus) => {
    const { reads } = check(
      `module L1642 bus=${bus} | init | print "xy" | ddram 0 | read 2 | status | wait 50us | status`,
    );
    expect(reads).toEqual([0x78, 0x79, 0x81, 0x02]);
  });

  test('wait ready waits for the flag and returns nothing', () => {
    expect(check('init | pace manual | clear | wait ready | write 65').reads).toEqual([]);
  });

  test.each(['i2c', 'spi', 'pcf8574'])('is not possible on %s', (bus) => {
    check(
      `module MC41605A12W-VNMLG bus=${bus} | «unsupported:read» | «unsupported:status» | «unsupported:wait ready»`,
    );
  });

  test('is not possible from both controllers', () => {
    check('module 40x4 | init | select both | «unsupported:status» | select e2 | status');
  });
});

describe('expect', () => {
  test('passes in silence', () => {
    check(`init | print " a{g0}°" | expect row 0 " a{g0}\\xDF   " | expect row 1 "" | expect cursor 4, 0
      expect display on | ddram 0 | read | read 2 | expect read 'a' 0 | ${GLYPHS}`);
  });

  test.each([
    ['expect row 0 "a"', 'Expected row 0 to be "a", but it is "ab".'],
    ['expect row 0 "a{g0}"', 'Expected row 0 to be "a{g0}", but it is "ab".'],
    ['expect cursor 0, 1', 'Expected the cursor at 0, 1, but it is at 2, 0.'],
    ['expect display off', 'Expected the display to be off, but it is on.'],
    ['expect read 1', 'Expected to read 0x01, but nothing has been read.'],
  ])('%s', (statement, message) => {
    expect(check(`init | print "ab" | «expect-failed:${statement}» | ${GLYPHS}`).message).toBe(
      message,
    );
  });

  test('a row fails while the display is off', () => {
    check('init | display off | «expect-failed:expect row 0 ""»');
  });

  test('is judged on every pass of a loop', () => {
    check('init | repeat 2 { | write 65 | «expect-failed:expect row 0 "A"» | }');
  });
});

describe('options', () => {
  const LOOP = 'init | write 65 |  | repeat 3 { | write 66 | write 67 | } | goto 16, 0 | write 68';

  test.each([
    [1, 'A'],
    [2, 'A'],
    [3, 'A'],
    [4, 'AB'],
    [5, 'ABC'],
    [6, 'ABCBCBC'],
    [8, 'ABCBCBC'],
  ])('stopping after line %i shows %s, with no end-of-run warning', (untilLine, row) => {
    expect(check(LOOP, { untilLine }).rows[0]).toBe(row);
  });

  test('an override replaces the whole module line, and a fallback only a missing one', () => {
    const other = setupOf('8x2');
    expect(check('module nonsense rom', { override: other }).result.setup).toBe(other);
    expect(check('init', { fallback: other }).module.id).toBe('8x2');
    expect(check('module 20x4', { fallback: other }).module.id).toBe('20x4');
  });
});

describe('limits', () => {
  test('a million transfers are allowed, and one more is not', () => {
    check('shift cursor right 1000000');
    check('shift cursor right 1000000 | «limit:home» | clear');
  });

  test('a million statements are allowed, and one more is not', () => {
    check('repeat 999999 { wait 1us }');
    check('repeat 1000000 { «limit:wait 1us» }');
  });

  test('no more than 10,000 warnings are kept', () => {
    expect(run(`init | ${'ddram 0x28 | '.repeat(11_000)}`).diagnostics).toHaveLength(10_000);
  });

  test('blocks nest 64 deep', () => {
    const nested = (depth: number) =>
      `init | ${'repeat 1 { | '.repeat(depth)}write 65${' | }'.repeat(depth)}`;
    expect(check(nested(64)).rows[0]).toBe('A');
    expect(run(nested(50_000)).diagnostics).toMatchObject([{ code: 'limit', line: 66 }]);
  });

  test.each([
    ['source', `//${'é'.repeat(2 * 1024 * 1024)}`],
    ['time', 'repeat 1000 { wait 99999999999999999999s }'],
    ['errors', 'x\n'.repeat(20_000)],
  ])('too much %s', (_, source) => {
    expect(run(source).diagnostics.at(-1)?.code).toBe('limit');
  });
});
