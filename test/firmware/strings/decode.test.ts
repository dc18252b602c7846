import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexDigits } from '../../../src/core/format';
import { decodeLiteral } from '../../../src/firmware/strings/decode';
import { DIALECTS, type StringLanguage } from '../../../src/firmware/strings/dialects';

test.each<[StringLanguage, string, string]>([
  ['cpp', '"a°"', '61 C2 B0'],
  ['cpp', '"\\xDFC"', 'FC'],
  ['cpp', '"\\337C\\0\\1234"', 'DF 43 00 53 34'],
  ['cpp', '"\\u00B0\\n\\"\\\\\\q"', 'C2 B0 0A 22 5C 71'],
  ['cpp', '"a\\\r\nb"', '61 62'],
  ['cpp', 'R"x(\\n")x"', '5C 6E 22'],
  ['cpp', 'L"°"', 'B0'],
  ['cpp', "'\\''", '27'],
  ['cpp', '"a\\"', '61 22'],
  ['cpp', '""', ''],
  ['python', '"\\xDFC°\\q"', 'DF 43 B0 5C 71'],
  ['python', "'''a'\r\nb'''", '61 27 0A 62'],
  ['python', 'rb"\\n"', '5C 6E'],
  ['python', 'b"\\u0041"', '5C 75 30 30 34 31'],
  ['python', '"\\N{DEGREE SIGN}C"', 'B0 43'],
  ['python', 'f"{{{x}"', '7B 7B 78 7D'],
  ['typescript', '`\\u{41}\\0\\a😀`', '41 00 61 1F600'],
  ['rust', 'br#"a"\\"#', '61 22 5C'],
  ['rust', '"\\u{B0}\\\n   a"', 'C2 B0 61'],
  ['go', '`\\n`', '5C 6E'],
  ['java', '"\\u00DF\\337"', 'DF DF'],
  ['lcd', '"\\{\\xDFC{bell}"', '7B DF 43 00'],
])('%s reads %s as %s', (language, literal, codes) => {
  const units = decodeLiteral(literal, language);
  expect(units.map(({ code }) => hexDigits(code)).join(' ')).toBe(codes);
});

test('a unit knows its text, and what was typed', () => {
  expect(decodeLiteral('u8"°\\337\\xDFC"', 'cpp')).toEqual([
    { code: 0xc2, start: 3, end: 4, typed: '°' },
    { code: 0xb0, start: 3, end: 4, typed: '°' },
    { code: 0xdf, start: 4, end: 8 },
    { code: 0xfc, start: 8, end: 13, overflows: true },
  ]);
});

test('a file in a one-byte code page has one byte for a character', () => {
  expect(decodeLiteral('"°"', 'cpp', { encoding: 'windows1252' }).map(({ code }) => code)).toEqual([
    0xb0,
  ]);
});

test('whatever is typed, the units lie within it', () => {
  const languages = fc.constantFrom(...(Object.keys(DIALECTS) as StringLanguage[]));
  const texts = fc.string({ unit: fc.constantFrom(...'"\'`\\xuUR(){}$f07°\n#') });
  fc.assert(
    fc.property(languages, texts, (language, text) =>
      decodeLiteral(text, language).every(({ start, end }) => start < end && end <= text.length),
    ),
  );
});
