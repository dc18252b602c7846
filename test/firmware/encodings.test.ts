import { expect, test } from 'vitest';
import { codePageOf } from '../../src/core/code-pages';
import { decodeText } from '../../src/core/decode-text';
import { finalFrame } from '../../src/core/run';
import { runToEnd } from '../../src/core/task';
import type { SourceText } from '../../src/firmware/project/workspace';
import { loader } from './helpers';

const sketch = (text: string) =>
  `#include <LiquidCrystal.h>\r\nLiquidCrystal lcd(1, 2, 3, 4, 5, 6);\r\nvoid setup() { lcd.begin(16, 2); lcd.print("${text}"); }\r\n`;
const onDisk = (text: string, encoding: BufferEncoding) => decodeText(Buffer.from(text, encoding))!;

async function run(source: SourceText, language: 'cpp' | 'python' = 'cpp') {
  const workspace = { roots: [], read: async () => source, list: async () => [] };
  const firmware = await loader.load('/p/a.ino', language, workspace, { always: true });
  const result = runToEnd(firmware!.run({}));
  const codes = finalFrame(result).cells[0].map(({ code }) => code);
  return {
    bytes: Buffer.from(codes.filter((code) => code !== 0x20) as number[]).toString('hex'),
    notes: result.notes.map(({ message }) => message).join('\n'),
  };
}

// The bytes are those of the code pages' published charts.
test.each([
  ['windows1252', '€', [0x80]],
  ['iso885915', '€', [0xa4]],
  ['windows1250', 'ř', [0xf8]],
  ['windows1251', 'Ж', [0xc6]],
  ['koi8r', 'Ж', [0xf6]],
  ['cp866', 'Ж', [0x86]],
  ['shiftjis', 'ｱ', [0xb1]],
  ['shiftjis', '円', [0x89, 0x7e]],
  ['eucjp', 'ｱ', [0x8e, 0xb1]],
  ['gbk', '中', [0xd6, 0xd0]],
  ['cp950', '中', [0xa4, 0xa4]],
  ['euckr', '가', [0xb0, 0xa1]],
])('%s saves %s', (encoding, character, bytes) => {
  expect(codePageOf(encoding)?.bytesOf(character)).toEqual(bytes);
});

test.each<[string, SourceText, string, RegExp]>([
  ['UTF-8 with a BOM', onDisk(`\ufeff${sketch('°')}`, 'utf8'), 'c2b0', /^$/],
  ['UTF-16', onDisk(`\ufeff${sketch('°')}`, 'utf16le'), 'c2b0', /a\.ino is saved as UTF-16/],
  ['an unnamed code page', onDisk(sketch('\x80\xb1'), 'latin1'), '80b1', /as Windows-1252/],
  ['a code page, in a comment', onDisk(`// "\xb0"\n${sketch('A')}`, 'latin1'), '41', /^$/],
  ['Shift JIS', { text: sketch('ｱｲ'), encoding: 'shiftjis' }, 'b1b2', /^$/],
  ['a DOS code page', { text: sketch('°'), encoding: 'cp437' }, '3f', /saved as cp437/],
  ['the wrong encoding', { text: sketch('\ufffd'), encoding: 'utf8' }, 'efbfbd', /Reopen it/],
])('a sketch in %s gives its bytes, or says why not', async (_, source, bytes, note) => {
  expect(await run(source)).toEqual({ bytes, notes: expect.stringMatching(note) });
});

test('Python in a code page needs a coding line', async () => {
  const notesOf = async (text: string) =>
    (await run({ text, encoding: 'windows1252' }, 'python')).notes;
  expect(await notesOf('unit = "°"')).toContain('not saved as UTF-8');
  expect(await notesOf('# coding: cp1252\nunit = "°"')).toBe('');
});
