import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fontA00 } from '../../node_modules/@wokwi/elements/dist/esm/lcd1602-font-a00.js';
import { fontA02 } from '../../node_modules/@wokwi/elements/dist/esm/lcd1602-font-a02.js';
import { A00, A02, CYRILLIC, ROMS } from '../../src/core/roms/roms';
import { check, range } from '../helpers';

const CODES = range(16, 240);

test.each([
  [A00, 0xe459877c],
  [A02, 0x6d522b42],
])('$id has the checksum of the real chip', (rom, checksum) => {
  const image = new Uint8Array(256 * 16);
  for (const code of CODES) image.set(rom.dotsAt(code), code * 16);
  expect(crc32(image)).toBe(checksum);
});

test.each([
  [A00, fontA00, [0x37, 0x5b, 0x77, 0xaa, 0xf5, 0xfd]], // Wokwi has the later revision
  [A02, fontA02, []],
])("$id agrees with Wokwi's copy", (rom, font, differing) => {
  const mirrored = (row: number) =>
    parseInt([...row.toString(2).padStart(5, '0')].reverse().join(''), 2);
  const differs = (code: number) =>
    range(0, 8).some((y) => (rom.dotsAt(code)[y] ?? 0) !== mirrored(font[code * 8 + y]));
  expect(CODES.filter(differs)).toEqual(differing);
});

test.each(ROMS)('every character of $id encodes to the lowest code that shows it', (rom) => {
  for (const code of CODES) {
    const character = rom.characterAt(code);
    if (character === '▯' || character === ' ') continue;
    const lowest = CODES.find((candidate) => rom.characterAt(candidate) === character);
    expect(rom.encodeAt(character, 0)).toEqual({
      codes: [lowest],
      length: character.length,
      missing: false,
    });
  }
});

describe('text', () => {
  test.each([
    ['A00', '°µμΩ\u2126¥→', [0xdf, 0xe4, 0xe4, 0xf4, 0xf4, 0x5c, 0x7e]],
    ['A00', 'ガ℃', [0xb6, 0xde, 0xdf, 0x43]],
    ['A00', 'a\u0308カ\u3099', [0xe1, 0xb6, 0xde]],
    ['A00', 's⁻¹x\u0304', [0x73, 0xe9, 0xf8]],
    ['A00', 'a\u00a0b\u202fc', [0x61, 0x20, 0x62, 0x20, 0x63]],
    ['A02', '°e\u0301\\\\~🔔❤\ufe0f', [0xb0, 0xe9, 0x5c, 0x7e, 0x98, 0x9d]],
    ['cyrillic', 'Привет', [0xa8, 0x70, 0xb8, 0xb3, 0x65, 0xbf]],
  ])('on %s, %s', (rom, text, codes) => {
    const outcome = check(`module 16x2 rom=${rom} | init | print "${text}"`);
    expect(outcome.codes[0].slice(0, codes.length + 1)).toEqual([...codes, 0x20]);
  });

  test('a blank code reads as a space, and one with no name as a box', () => {
    expect([A00.characterAt(0x80), CYRILLIC.characterAt(0x7c)]).toEqual([' ', '▯']);
  });
});
