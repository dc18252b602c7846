import { describe, expect, test } from 'vitest';
import { legible, textRows } from '../../../src/core/frame';
import { finalFrame } from '../../../src/core/run';
import { applyEdits } from '../../../src/core/source';
import { Sources } from '../../../src/core/sources';
import { cellsOfString, describeFit } from '../../../src/firmware/strings/cells';
import type { StringLanguage } from '../../../src/firmware/strings/dialects';
import { isImported, stringAt } from '../../../src/firmware/strings/find';
import { runString } from '../../../src/firmware/strings/run-string';
import { insertIntoString } from '../../../src/firmware/strings/spell';
import { parseSetup } from '../../../src/script/module-line';

function setupOf(words: string) {
  const parsed = parseSetup(words);
  if ('error' in parsed) throw new Error(parsed.error);
  return parsed.setup;
}

/** One `‸` is the caret, and two are a selection. */
function unmark(marked: string) {
  const start = marked.indexOf('‸');
  const end = Math.max(start, marked.lastIndexOf('‸') - 1);
  return { text: marked.replaceAll('‸', ''), start, end };
}

function preview(language: StringLanguage, marked: string, module = '16x2') {
  const { text, ...selection } = unmark(marked);
  const string = stringAt(text, selection, language);
  if (!string) return undefined;
  const setup = setupOf(module);
  const cells = cellsOfString(string, setup.rom);
  const frame = finalFrame(runString(cells, new Sources('', text), { setup, cgram: [] }));
  return {
    frame,
    screen: legible(
      textRows(frame)
        .map((row) => row.trimEnd())
        .join('|'),
    ),
    fit: describeFit(cells, setup.module.glass),
    remarks: cells.remarks.map(({ message, source }) => [
      text.slice(source.start, source.end),
      message,
    ]),
  };
}

test.each<[StringLanguage, string, string | undefined]>([
  ['cpp', 'f("a", "‸b", "c");', 'b|'],
  ['cpp', 'f("a"‸);', 'a|'],
  ['cpp', 'f("a", ‸x, "c");', undefined],
  ['cpp', '"21\\xDF" /* unit */\n  "‸C"', '21°C|'],
  ['cpp', '// it\'s "no‸t"', undefined],
  ['cpp', 'c = \'"\'; n = 1\'000; s = "‸x";', 'x|'],
  ['cpp', 'R"(a"‸b)"', 'a"b|'],
  ['cpp', 'print("half‸\nprint("next");', 'half|'],
  ['cpp', '"a‸b\\0cd"', 'ab|'],
  ['cpp', "'‸\\0'", '⓪|'],
  ['cpp', '"ab‸cd‸ef"', 'cd|'],
  ['cpp', '// ‸20\\337\nnext‸', '20°|next'],
  ['python', '# don\'t\nx = """a\n‸b"""', 'a|b'],
  ['python', "f'{t:.1f}‸\\xdf\\0'", '{t:.1f}°⓪|'],
  ['python', '"a"\n"‸b"', 'b|'],
  ['typescript', 'print(`‸${a["b"]}!`)', '${a["b"]}!|'],
  ['rust', 'fn f<\'a>(x: &\'a str) { b"‸1\\xDF" }', '1°|'],
  ['go', '`‸a"b`', 'a"b|'],
  ['java', '"‸\\u00DF"', '°|'],
  ['lcd', 'print "‸{a}{b}{a}°ガ"', '⓪①⓪°ｶﾞ|'],
  ['text', "it's '‸5°'", '5°|'],
  ['text', '‸say "hi"‸', 'say "hi"|'],
])('%s: %j shows %j', (language, marked, screen) => {
  expect(preview(language, marked)?.screen).toBe(screen);
});

describe('what does not fit', () => {
  const long = '"‸0123456789abcdefghijKL"';
  test.each([
    ['16x2', '0123456789abcdef|', '22 cells; a row has 16, so 6 do not fit.'],
    ['16x1', '0123456789abcdef', '22 cells; a row has 16, so 6 do not fit.'],
    ['20x4', '0123456789abcdefghij||KL|', '22 cells; a row has 20, so 2 do not fit.'],
    ['40x4', '0123456789abcdefghijKL|||', '22 cells; a row has 40.'],
  ])('on %s', (module, screen, fit) => {
    expect(preview('cpp', long, module)).toMatchObject({ screen, fit });
  });

  test('rows', () => {
    expect(preview('python', '"‸a\\nbc\\nd"')?.fit).toBe(
      '3 rows of up to 2 cells; the glass has 2 of 16, so 1 does not fit.',
    );
    expect(preview('python', '"‸a\\nb\\nc\\nd"', '40x4')?.screen).toBe('a|b|c|d');
  });
});

test.each<[StringLanguage, string, string, RegExp]>([
  ['cpp', '"‸1°C"', '°', /2 bytes of UTF-8 \(C2 B0\).*write \\337/],
  ['cpp', '"‸1\\xDFC"', '\\xDFC', /gives 0xFC/],
  ['cpp', '"‸a\\0b"', '\\0', /ends a C string/],
  ['cpp', '"‸a\\n"', '\\n', /no newline/],
  ['cpp', '"‸a~"', '~', /not in the A00 ROM.*shows as "→"/],
  ['python', '"‸°"', '°', /sent as 0xB0.*write \\xDF/],
  ['text', '"‸€"', '€', /not in the A00 ROM/],
])('%s: %s has a remark on %s', (language, marked, source, message) => {
  expect(preview(language, marked)?.remarks).toEqual([[source, expect.stringMatching(message)]]);
});

test('a character that the ROM has at its own code needs no remark', () => {
  expect(preview('python', '"‸a°"', '16x2 rom=A02')?.remarks).toEqual([]);
});

test('a placeholder is uncertain', () => {
  const cells = preview('python', 'f"‸a{b}c"')?.frame.cells[0].slice(0, 5);
  expect(cells?.map(({ uncertain }) => uncertain)).toEqual([false, true, true, true, false]);
});

test('a file name is not text to show', () => {
  const texts = ['#include ‸"lcd.h"', "import lcd from ‸'lcd'", 'lcd.print(‸"a")'].map(unmark);
  expect(texts.map(({ text, ...span }) => isImported(text, span))).toEqual([true, true, false]);
});

test.each<[StringLanguage, string, number, string]>([
  ['cpp', '"1‸C"', 0xdf, '"1\\337‸C"'],
  ['cpp', '"\\xD‸F"', 0x43, '"\\xDF\\103‸"'],
  ['cpp', '"a‸"', 0x22, '"a\\"‸"'],
  ['cpp', '"a"‸', 0x41, '"aA‸"'],
  ['cpp', 'f(‸)', 0x7e, 'f("\\176‸")'],
  ['python', "'1‸'", 0xdf, "'1\\xDF‸'"],
  ['python', 'f"‸"', 0x7b, 'f"\\x7B‸"'],
  ['typescript', '`‸`', 0x60, '`\\`‸`'],
  ['text', 'a‸', 0xe4, 'aμ‸'],
])('%s: inserting into %s', (language, marked, code, expected) => {
  const { text, start } = unmark(marked);
  const edit = insertIntoString(text, start, code, { language, rom: setupOf('16x2').rom });
  const edited = applyEdits(text, [edit]);
  expect(`${edited.slice(0, edit.caret)}‸${edited.slice(edit.caret)}`.normalize('NFKC')).toBe(
    expected,
  );
});
