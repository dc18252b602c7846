import { describe, expect, test } from 'vitest';
import { complete } from '../../../src/script/service/completion';
import { signatureHelp } from '../../../src/script/service/signature';
import { insertCode } from '../../../src/script/service/spell-code';
import { KEYWORDS } from '../../../src/script/syntax/parser';
import { check } from '../../helpers';
import { at, BELL } from './fixture';

function suggestions(marked: string, asked = true) {
  const { run, text, offset, after } = at(marked);
  const { span, items } = complete(run, text, offset, asked);
  const accept = (label: string) => {
    const { insert, snippet, alsoEdit } = items.find((item) => item.label === label)!;
    const words = snippet?.replace(/\$\{\d:([^}]*)\}|\$\d/g, '$1') ?? insert ?? label;
    return after([{ ...span, text: words }, ...(alsoEdit ? [alsoEdit] : [])]);
  };
  return { items, labels: items.map(({ label }) => label), accept };
}

describe('completion', () => {
  test.each([
    '‸',
    'init | pr‸',
    'repeat 2 { ‸ }',
    `${BELL} | ‸`,
    'glyph open { | ..... | init | ‸',
  ])('offers every statement at %j', (marked) => {
    expect(suggestions(marked).labels).toEqual(expect.arrayContaining([...KEYWORDS]));
  });

  test.each([
    ['display ‸', 'on off'],
    ['Display ON b‸', 'cursor blink'],
    ['display on blink ‸', 'cursor'],
    ['shift display ‸', 'left right'],
    ['function 4bit 1line ‸', '5x8 5x10'],
    ['expect ‸', 'row cursor display read'],
    ['expect display ‸', 'on off'],
    ['pace ‸', 'auto manual 50us'],
    ['module 20x4 | ddram ‸', '0x00 0x40 0x14 0x54'],
    ['module 16x2 rom=A02 ‸', 'bus controller fosc look'],
    ['module 40x4 bus=‸', '8bit 4bit'],
    ['module 16x2 controller=AiP31068 bus=‸', 'i2c'],
    ['module 16x2 rom=c‸', 'A00 A02 cyrillic'],
    ['clear ‸', ''],
    ['wait 2s‸', 'ready'],
    ['cmd 0x8‸', ''],
    ['module 2004‸', ''],
    ['expect row 0 ‸', '"text"'],
    ['display maybe ‸', ''],
    ['init // cl‸', ''],
    ['print "a" ‸', ''],
    ['glyph a { | ..... // a row | ‸ | }', ''],
  ])('%j offers %j', (marked, labels) => {
    expect(suggestions(marked).labels.join(' ')).toBe(labels);
  });

  test.each(['repeat 3 {‸}', '  ‸', 'display on ‸', 'module 16x2 ‸', 'print "Hello ‸"', 'cmd 1 ‸'])(
    'offers nothing unasked at %j',
    (marked) => {
      expect([
        suggestions(marked, false).labels.length,
        suggestions(marked).labels.length > 0,
      ]).toEqual([0, true]);
    },
  );

  test.each(['display ‸', 'module ‸', 'module 16x2 bus=‸', 'print "{‸}"', 'print "\\‸"'])(
    'offers unasked at %j',
    (marked) => {
      expect(suggestions(marked, false).labels).toEqual(suggestions(marked).labels);
    },
  );

  test('describes modules and raw bytes', () => {
    expect(suggestions('module L2‸').items).toContainEqual(
      expect.objectContaining({ label: 'L2014', detail: '20x4, KS0066. Seiko L2014.' }),
    );
    expect(suggestions('cmd 1 ‸').items).toContainEqual(
      expect.objectContaining({ label: '0x0E', detail: 'display on, cursor' }),
    );
  });

  test('asks again only while a statement is unfinished', () => {
    expect([
      suggestions('shift ‸').items[0].continues,
      suggestions('shift cursor ‸').items[0].continues,
    ]).toEqual([true, false]);
  });

  test.each([
    [`print "a{b‸}c" | ${BELL}`, 'bell', `print "a{bell}c" | ${BELL}`],
    [`print "a‸" | ${BELL}`, 'bell', `print "a{bell}" | ${BELL}`],
    ['display o‸n', 'off', 'display off'],
    [`print "{be‸ll}" | ${BELL}`, 'bell', `print "{bell}" | ${BELL}`],
    [`load b‸ | ${BELL}`, 'bell', `load bell | ${BELL}`],
    ['print "21\\deg‸C"', '°', 'print "21°C"'],
    ['print "\\\\‸"', 'Ω', 'print "\\\\Ω"'],
    ['print "‸"', '\\xE7', 'print "\\xE7"'],
    ['module 16x2 rom=cyrillic | print "‸"', 'Ж', 'module 16x2 rom=cyrillic | print "Ж"'],
  ])('%j, accepting %s', (marked, label, expected) => {
    expect(suggestions(marked).accept(label)).toBe(expected);
  });

  test('a glyph from the library brings its declaration', () => {
    expect(check(suggestions('init | print "{hea‸}"').accept('heart')).rows[0]).toBe('⓪');
    expect(suggestions('init | load hea‸').accept('heart')).toMatch(
      /^init \| glyph heart {.*} \| load heart$/,
    );
  });

  test.each([
    ['‸', 'hello'],
    ['init | ‸', 'marquee'],
    ['module 16x2 bus=4bit | ‸print "ok"', 'wake-4bit'],
    ...['glyph', 'repeat', 'print', 'write'].map((keyword) => ['init | ‸', keyword]),
  ])('%j with the snippet %s is a correct script', (marked, label) => {
    expect(check(suggestions(marked).accept(label)).controllers[0].displayOn).toBe(true);
  });
});

test.each([
  ['goto ‸', 'goto «COLUMN», ROW'],
  ['goto 1‸', 'goto «COLUMN», ROW'],
  ['goto 1,‸', 'goto COLUMN, «ROW»'],
  ['shift display left ‸', 'shift cursor|display left|right «[N]»'],
  ['write 1 2 3 ‸', 'write «BYTE...»'],
  ['expect cursor 1, ‸', 'expect cursor COLUMN, «ROW»'],
  ['module 16x2 bus=4bit ‸', 'module ID «[option=value ...]»'],
  ['goto 1, 1 ‸', undefined],
  ['clear ‸', undefined],
  ['display on blink‸', undefined],
  ['print "a ‸"', undefined],
])('signature help at %j', (marked, expected) => {
  const { text, offset } = at(marked);
  const help = signatureHelp(text, offset);
  const { label = '', parameters = [] } = help?.signatures[help.activeSignature] ?? {};
  const [start, end] = parameters[help?.activeParameter ?? 0] ?? [];
  expect(help && `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`).toBe(
    expected,
  );
});

test.each([
  ['print "21‸C"', 0xdf, 'print "21°C"'],
  ['print "‸"', 0x22, 'print "\\""'],
  ['print "a"‸', 0x7e, 'print "a" "→"'],
  ['print "{be‸ll}"', 0xdf, 'print "{bell}°"'],
  ['init | ‸', 0xf0, 'init | print "\\xF0"'],
  ['cl‸ear', 0x41, 'clear | print "A"'],
])('inserting from the ROM at %j', (marked, code, expected) => {
  const { run, text, offset, after } = at(marked);
  expect(after([insertCode(text, offset, code, run.setup.rom)])).toBe(expected);
});
