import { describe, expect, test } from 'vitest';
import { check } from '../helpers';

const cases = (code: string, scripts: string[]) =>
  describe(code, () => {
    test.each(scripts)('%s', (script) => void check(script));
  });

cases('busy', [
  "module L1642 | init | pace manual | clear | wait 1ms | write «busy:'A'» | wait 700us | write 'B'",
  "init | pace manual | clear | wait 1.52ms | write 'A'",
  'pace manual | «busy:function 8bit 2line»',
  'init | pace 50us | print "in time"',
  'init | pace 30us | print "t«busy:o»o fast"',
  'module 16x2 fosc=190kHz | init | pace 50us | print "s«busy:l»ow"',
  'init | pace manual | ddram 0 | «busy:read» | status',
  'module MCCOG21605B6W-FPTLWI | init | i2c 0x00 0x01 «busy:0x06»',
  'pace manual | init | init',
]);

test('busy asks for a wait that is enough', () => {
  const before = 'module L1642 | init | pace manual | clear | wait 1ms';
  expect(check(`${before} | «busy:home»`).message).toMatch('Wait 639 µs longer');
  check(`${before} | wait 639us | home`);
});

cases('half-byte', [
  'module 16x2 bus=4bit | init | nibble data 4 | print "«half-byte:A»B"',
  'module 16x2 bus=4bit | init | nibble data 4 | nibble data 1 | print "B"',
  'module 16x2 bus=4bit | init | nibble data 4 | init | print "ok"',
  'module 16x2 bus=4bit | «half-byte:function 4bit 2line»',
  'module 16x2 bus=4bit | cmd 0x33 0x32 0x28 0x0C 0x06 0x01 | print "the usual idiom"',
  'module 16x2 bus=4bit | init | nibble data 4 | cmd 0x33 0x32 0x28 0x01',
  'init | function 4bit 2line | «half-byte:clear»',
  'module 16x2 bus=pcf8574 | init | nibble cmd 8 | «half-byte:goto 0, 0»',
]);

cases('not-initialised', [
  '«not-initialised:print "x"»',
  'init | function 8bit 1line | «not-initialised:print "x"»',
  'module M1641 | function 8bit 1line | display on | «not-initialised:write 65»',
  'module 16x1-linear | function 8bit 1line | display on | write 65',
  'function 8bit 2line | «not-initialised:print "x"» | print "y"',
  'function 8bit 2line | print "x" | display on',
  'init | print "x" | display off',
  'module 40x4 | function 8bit 2line | display on | print "only the upper half is used"',
  'module 16x2',
]);

cases('invalid-address', [
  'init | ddram «invalid-address:0x28»',
  'init | cmd 0xA7 0xE7 «invalid-address:0xE8»',
  'module 8x1 | init | ddram 0x4F | ddram «invalid-address:0x50»',
]);

cases('stale-read', [
  'init | «stale-read:read»',
  'init | print "a" | «stale-read:read 2» | read',
  'init | print "a" | shift cursor left | read',
  'init | cgram 0 | read 2 | shift cursor left | «stale-read:read»',
]);

cases('home-restriction', [
  'module L1642 | init | shift display left | «home-restriction:home» | print "x"',
  'module L1642 | init | shift display left | «home-restriction:clear»',
  'module L1642 | init | shift display left | clear | wait ready | home',
  'module L1642 | init | shift display left 40 | home',
  'module L1642 | init | shift display left | init',
  'module L4042 | init | ddram 0x23 | «home-restriction:home»',
  'module L4042 | init | ddram 0x23 | clear',
  'module 16x2 | init | shift display left | home',
]);

cases('off-screen', [
  'init | print "0123456789ABCDEF«off-screen:GH»"',
  'init | print "0123456789ABCDEF    "',
  'init | print "0123456789ABCDEFGH" | shift display left 2 | shift display right 2',
  'init | print "0123456789ABCDEFG«off-screen:H»" | shift display left',
  'init | goto 16, 0 | print "«off-screen:x»" | clear | shift display left',
  'init | goto 16, 0 | entry increment shift | print "a ticker"',
  'init | entry increment shift | print "«off-screen:gone as it lands»"',
  'init | shift display left | print "«off-screen:a»b"',
  'init | shift display left | print "ab" | home',
  'module M1641 | init | write 48 49 50 51 52 53 54 55 «off-screen:56»',
  'module 8x1 | init | function 8bit 2line | ddram 0x40 | write «off-screen:65»',
]);

cases('row-overflow', [
  'module 20x4 | init | print "This text is too lon«row-overflow:g for one row»"',
  'module 20x4 | init | print "exactly twenty cells" | print "next"',
  'module 40x2 | init | goto 39, 0 | write 65 «row-overflow:66»',
  'module 20x4 | init | goto 0, 2 | entry decrement | print "a«row-overflow:b»"',
  'module 20x4 | init | goto 19, 0 | print "a«row-overflow:{g}»" | glyph g { 1 2 3 4 5 6 7 }',
  'module 20x4 | init | goto 19, 0 | entry increment shift | print "scrolls in place"',
  'module 16x1 | init | print "over the seam"',
  'init | goto 16, 0 | entry increment shift | print "A ticker that passes 27H«row-overflow:, and on»"',
]);

cases('undefined-glyph', [
  'init | write «undefined-glyph:0»',
  'init | print "«undefined-glyph:\\x0B»" | wait 1s | clear',
  'init | write 0 | load g | glyph g { 1 2 3 4 5 6 7 }',
  'init | load g 3 | write 11 «undefined-glyph:4» | glyph g { 1 2 3 4 5 6 7 }',
  'init | write 0 | clear',
  'init | write «undefined-glyph:0» | repeat 20 { | goto 5, 0 | wait 5ms | } | clear',
  'init | write 0 | display off',
]);

cases('text-in-cgram', [
  'init | cgram 0 | print "«text-in-cgram:abc»"',
  'init | cgram 0 | write 1 2 3',
]);

cases('lcd-ignore', [
  'init | ddram 0x28 // lcd-ignore invalid-address',
  'init | # lcd-ignore busy, invalid-address | ddram 0x28 | ddram «invalid-address:0x29»',
  'init | ddram «invalid-address:0x28» // lcd-ignore busy',
  'init | goto 0, «out-of-range:9» // lcd-ignore out-of-range',
  'module 40x2 | init | print "// lcd-ignore not-in-rom «not-in-rom:é»"',
]);

cases('once for each code and statement', ['init | repeat 5 { ddram «invalid-address:0x28» }']);
