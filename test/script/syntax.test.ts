import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KEYWORDS } from '../../src/script/syntax/parser';
import { check, run } from '../helpers';

describe('instructions are the bytes of Table 4', () => {
  test.each([
    ['clear', 0x01],
    ['HOME', 0x02],
    ['entry decrement', 0x04],
    ['entry increment shift', 0x07],
    ['display off', 0x08],
    ['display on cursor', 0x0e],
    ['Display On blink cursor', 0x0f],
    ['shift cursor left', 0x10],
    ['shift display right', 0x1c],
    ['function 4bit 1line 5x10', 0x24],
    ['function 8bit 2line 5x8', 0x38],
    ['cgram 63', 0x7f],
    ['ddram 0b101', 0x85],
  ])('%s', (statement, data) => {
    expect(check(statement).result.recording.step(0)).toMatchObject({
      register: 'instruction',
      data,
    });
  });
});

describe('values', () => {
  test('bytes', () => {
    const { codes } = check(
      `init | write 65, 0x41 0b1000001,'A' '#' '"' ',' '\\'' '\\\\' '{' # comment`,
    );
    expect(String.fromCharCode(...(codes[0] as number[])).trimEnd()).toBe(`AAAA#",'\\{`);
  });

  test('strings', () => {
    const { rows } = check(
      'module 20x2 rom=A02 | init | print "\\x41B\\"\\\\\\{} // #", 33 "" "x" // comment',
    );
    expect(rows[0]).toBe('AB"\\{} // #!x');
  });

  test.each([
    ['40us', 40],
    ['40µs', 40],
    ['40μs', 40],
    ['1.64MS', 1640],
    ['2s', 2_000_000],
  ])('%s', (time, microseconds) => {
    expect(check(`wait ${time}`).timeUs).toBe(microseconds);
  });

  test.each(['\r\n', '\r', '\n'])('lines may end in %j', (end) => {
    const { rows, diagnostics } = run(
      ['\ufeffinit', '\tprint\u00a0"a"', 'x', 'print "b"'].join(end),
    );
    expect([rows[0], diagnostics[0].line]).toEqual(['ab', 3]);
  });
});

describe('a bad line is reported at its fault', () => {
  test.each([
    ['«syntax:prnt» "lost"', 'Did you mean "print"?'],
    ['display on «syntax:blnk»', 'Did you mean "blink"?'],
    ['entry «syntax:up»', 'increment or decrement'],
    ['«syntax:goto 1»', 'Expected a row'],
    ['clear «syntax:1»', 'the end of the line'],
    ['wait «syntax:5» ms', 'a time such as'],
    ['write «syntax:"AB"»', 'Expected a byte'],
    ["write «syntax:'AB'»", 'one character'],
    ["write «syntax:'é'»", 'only ASCII'],
    ['print «syntax:“Hi”»', 'curly quotes'],
    ['print «syntax:"open»', 'no closing quote'],
    ['print "a«syntax:\\n»"', 'no newline'],
    ['print "«syntax:\\x»4"', 'two hex digits'],
    ['print "«syntax:{»a"', '\\{'],
    ['«syntax:}»', 'closes no block'],
    ['print "a" «syntax:}»', 'closes no block'],
    ['write «out-of-range:256»', '0 to 255'],
    ['goto «out-of-range:-1», 0', 'negative'],
    ['goto 0, «out-of-range:2»', 'rows 0 to 1'],
    ['goto «out-of-range:40», 0', 'ends at column 39'],
    ['ddram «out-of-range:0x80»', '0 to 127'],
    ['cgram «out-of-range:64»', '0 to 63'],
    ['nibble cmd «out-of-range:16»', '0 to 15'],
    ['load bell «out-of-range:8»', '0 to 7'],
    ['print "a«unknown-glyph:{Bell}»"', 'Did you mean "bell"?'],
    ['load «unknown-glyph:constructor»', 'no glyph'],
    ['select «unsupported:e2»', 'one controller'],
    ['«unsupported:i2c 0»', 'not I²C'],
    ['«syntax:module» 20x4', 'before anything is sent'],
  ])('%s', (line, message) => {
    const outcome = check(`init | ${line} | print "next" | glyph bell { 1 2 3 4 5 6 7 }`);
    expect(outcome.message).toContain(message);
    expect(outcome.rows[0]).toBe('next');
  });
});

describe('the module line', () => {
  test.each([
    ['module «unknown-module:L2O14»', '16x2', 'Did you mean "L2014"?'],
    ['module 20x4 «syntax:bsu»=4bit', '20x4', 'Did you mean "bus"?'],
    ['module 20x4 rom=«syntax:A03» bus=5bit fosc=190 kHz', '20x4', 'no rom'],
    ['module 20x4 look=«syntax:gray»', '20x4', 'Did you mean "grey"?'],
    ['module 20x4 «syntax:rom»=', '20x4', 'Expected a value'],
    ['module 20x4 rom=A02 «syntax:rom»=A00', '20x4', 'already given'],
    ['module 20x4 fosc=«out-of-range:400kHz»', '20x4', '190kHz to 350kHz'],
    ['module 20x4 bus=«unsupported:spi»', '20x4', 'no spi bus'],
    ['module 40x4 bus=«unsupported:pcf8574»', '40x4', 'Use 8bit or 4bit'],
    ['module 40x4 controller=«unsupported:AiP31068»', '40x4', 'two enable lines'],
    ['module 20x4 | «syntax:module» 8x2', '20x4', 'only once'],
  ])('%s', (line, id, message) => {
    expect(check(line)).toMatchObject({
      module: { id },
      message: expect.stringContaining(message),
    });
  });

  test('ignores case, and may follow what sends nothing', () => {
    const { setup } = check(
      'pace auto | MODULE l2014 FOSC=540KHZ Controller=rw1063 BUS=Spi ROM=a02',
    ).result;
    expect([setup.module.id, setup.controller.id, setup.bus.id, setup.rom.id]).toEqual([
      'L2014',
      'RW1063',
      'spi',
      'A02',
    ]);
  });
});

describe('blocks', () => {
  test.each([
    ['repeat 2 { | repeat 2 { write 65 } | write 66 | }', 'AABAAB'],
    ['repeat 2 | { | write 65 | }', 'AA'],
    ['repeat 0 { write 65 } | repeat 4000000000 { }', ''],
    ['repeat «syntax:x» { | write 65 | }', 'A'],
    ['«syntax:repat» 2 { write 65 } | write 66', 'B'],
    ['«syntax:repeat 9 {» | write 65', 'A'],
    ['«syntax:repeat 9» | write 65', 'A'],
    ['repeat 2 { «syntax:wirte» 65 } | write 66', 'B'],
  ])('%s', (script, row) => {
    expect(check(`init | ${script}`).rows[0]).toBe(row);
  });
});

describe('glyphs', () => {
  const ART = '#.... | .#... | ..#.. | ...#. | ....# | ##### | .....';

  test.each([
    `{ | ${ART} | }`,
    '{ 16 8 4 2 1 31 0 }',
    '| { 0x10, 0b1000, // two | 4, 2, 1, 31, 0, 0 } # end',
  ])('glyph g %s', (body) => {
    const { controllers } = check(`init | load g | glyph g ${body}`);
    expect(controllers[0].cgram.slice(0, 8)).toEqual([16, 8, 4, 2, 1, 31, 0, 0]);
  });

  test.each([
    '«syntax:glyph g {» 1 2 3 }',
    `glyph g { | «syntax:####» | ${ART} | }`,
    `glyph g { | ${ART} | «syntax:31» | }`,
    'glyph g { 1 2 3 4 5 6 «out-of-range:300» }',
    `«syntax:glyph g {» | ${ART}`,
    `glyph g { 1 2 3 4 5 6 7 } | «syntax:glyp» h { | ${ART} | }`,
    'glyph g { 1 2 3 4 5 6 7 } | glyph «syntax:g» { 1 2 3 4 5 6 7 }',
  ])('one slip makes one error: %s', (declaration) => {
    expect(check(`init | ${declaration} | print "{g}ok"`).rows[0]).toBe('⓪ok');
  });
});

describe('no text makes a run throw', () => {
  const survives = (source: string) => {
    for (const { start, end, message } of run(source).result.diagnostics) {
      expect(0 <= start && start < end && end <= source.length).toBe(true);
      expect(message).toMatch(/^[^\p{Cc}]+$/u);
    }
  };

  test('any characters', () => {
    fc.assert(fc.property(fc.string({ unit: 'binary', size: 'medium' }), survives));
  });

  test("the language's own words in any order", () => {
    const word = fc.constantFrom(
      ...KEYWORDS,
      ...'\n \n \n \n \n \n { } = " \' \\ # // 0 1 7 0x40 1ms g "{g}" "é" ..#.. on row both left cursor 40x4 bus 4bit'.split(
        ' ',
      ),
    );
    const source = fc.array(word, { maxLength: 60, size: 'max' }).map((words) => words.join(' '));
    fc.assert(fc.property(source, survives), { numRuns: 2000 });
  });

  test('every prefix of an example, as when it is typed', () => {
    const example = readFileSync('media/examples/hello.lcd', 'utf8');
    for (let length = 0; length <= example.length; length++) survives(example.slice(0, length));
  });
});
