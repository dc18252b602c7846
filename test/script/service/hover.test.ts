import { describe, expect, test } from 'vitest';
import { hover } from '../../../src/script/service/hover';
import { inlayHints } from '../../../src/script/service/inlay-hints';
import { at, BELL, plain } from './fixture';

describe('hover', () => {
  test.each([
    [
      'module L1642 | init | cle‸ar',
      'clear',
      ['Blanks', '0   0   0   0   0   0   0   0   0   1', 'Sends 01', 'KS0066 busy for 1.64 ms'],
    ],
    [
      'module L1642 fosc=270kHz | init | ‸display on blink',
      'display on blink',
      ['1   D   C   B', '1   1   0   1', 'Sends 0D', '37.1 µs'],
    ],
    ['module 20x4 | init | go‸to 1, 2', 'goto 1, 2', ['DD RAM Address Set', 'Sends 95']],
    [
      'module L1642 | init | pr‸int "ab"',
      'print "ab"',
      ['1   0   D7', 'Sends 61 62', 'Takes 82 µs'],
    ],
    ['module 16x2 bus=4bit | in‸it', 'init', ['Sends 3 3 3 2 28 08 01 06 0C']],
    ['init | shift display left 3‸0', 'shift display left 30', ['(30 in all)']],
    ['init | st‸atus', 'status', ['BF', 'Reads 00']],
    ['init | rep‸eat 3 { wait 1s }', 'repeat', ['Takes 3 s']],
    ['cmd 1 0x2‸C', '0x2C', ['Function Set: 4-bit, 2 lines', 'DL  N   F   *   *']],
    ['write 0x4‸C', '0x4C', ['[16,16,16,16,16,16,31,0]', '"L" on A00']],
    [
      `print "x" "‸L{bell}" | ${BELL}`,
      '"L{bell}"',
      ['[16,16,16,16,16,16,31,0][4,14,14,14,31,0,4,0]', '2 cells; a row has 16'],
    ],
    [`print "{be‸ll}" | ${BELL}`, 'bell', ['[4,14,14,14,31,0,4,0]', 'bell: 04 0E']],
    ['glyph a { 1 2 3 ‸4 5 6 7 }', 'glyph a { 1 2 3 4 5 6 7 }', ['[1,2,3,4,5,6,7,0]']],
    ['module L2‸014 bus=4bit', 'module L2014 bus=4bit', ['20x4, KS0066', 'four data wires']],
  ])('%j', (marked, underlined, parts) => {
    const { run, offset, textOf } = at(marked);
    const { span, doc } = hover(run, offset)!;
    expect(textOf(span)).toBe(underlined);
    for (const part of parts) expect(plain(doc)).toContain(part);
  });

  test.each(['init // a co‸mment', 'repeat 2 { |  ‸ | }', 'non‸sense'])('%j has none', (marked) => {
    const { run, offset } = at(marked);
    expect(hover(run, offset)).toBeUndefined();
  });
});

test.each([
  [
    'init | goto 0, 1 | print "Hi" | wait 1s',
    'init«→ 30 30 30 38 08 01 …» | goto 0, 1«→ C0» | print "Hi"«→ 48 69» | wait 1s',
  ],
  [
    'cmd 0x38 0x0F 0x1C',
    'cmd 0x38«8-bit, 2 lines» 0x0F«display on, cursor, blink» 0x1C«shift display right»',
  ],
  ['write 72 0xF4 | cgram 8 | write 4', 'write 72 0xF4«"HΩ"» | cgram 8«→ 48» | write 4«..#..»'],
  ['repeat 2 { | status | }', 'repeat 2 { | status«← 80» | }'],
  [
    'module 16x2 bus=4bit | nibble cmd 2 | nibble cmd 0 | nibble cmd 1',
    'module 16x2 bus=4bit | nibble cmd 2«4-bit, 2 lines» | nibble cmd 0«upper half of a byte» | nibble cmd 1«clear»',
  ],
  [
    'module 16x2 controller=AiP31068 | i2c 0x80 0x0C 0x40 65',
    'module 16x2 controller=AiP31068 | i2c 0x80 0x0C«display on» 0x40 65«"A"»',
  ],
])('inlay hints for %j', (script, expected) => {
  const { run, all, after } = at(script);
  expect(
    after(
      inlayHints(run, all).map(({ offset, label }) => ({
        start: offset,
        end: offset,
        text: `«${label}»`,
      })),
    ),
  ).toBe(expected);
});
