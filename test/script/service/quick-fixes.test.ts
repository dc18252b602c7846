import { expect, test } from 'vitest';
import { quickFixes } from '../../../src/script/service/quick-fixes';
import { check, run } from '../../helpers';
import { at, BELL } from './fixture';

function fixesAt(marked: string) {
  const { run, caret, after } = at(marked);
  return new Map(quickFixes(run, caret).map(({ title, edits }) => [title, after(edits)]));
}

test.each([
  [
    '// top | module 20x4 | goto 0, 0 | ‸print "x"',
    'Add init',
    '// top | module 20x4 | init | goto 0, 0 | print "x"',
  ],
  ['module 16x2 bus=4bit | ‸clear', 'Add init', 'module 16x2 bus=4bit | init | clear'],
  [
    'module L1642 | init | pace manual | clear |   ‸home',
    'Insert wait 1.64ms',
    'module L1642 | init | pace manual | clear |   wait 1.64ms |   home',
  ],
  [
    'init | pace manual | print "a‸b"',
    'Insert pace auto',
    'init | pace manual | pace auto | print "ab"',
  ],
  ['init | ‸pirnt "x"', 'Change to "print"', 'init | print "x"'],
  ['display ‸of', 'Change to "on"', 'display on'],
  ['module ‸L2O14 look=blue', 'Change to "L2014"', 'module L2014 look=blue'],
  ['module 16x2 look=‸gray', 'Change to "grey"', 'module 16x2 look=grey'],
  [`init | print "‸{bel}" | ${BELL}`, 'Change to "bell"', `init | print "{bell}" | ${BELL}`],
  ['init | print ‸“It’s on” ‘!’', 'Use straight quotes', `init | print "It’s on" '!'`],
  [
    'init | print ‸Hello there // hi',
    'Put it in double quotes',
    'init | print "Hello there" // hi',
  ],
  ["init | print ‸'Hello'", 'Put it in double quotes', 'init | print "Hello"'],
  ['init | print ‸"open', 'Close the string', 'init | print "open"'],
  ['wait ‸100', 'Change to "100ms"', 'wait 100ms'],
  ['wait ‸5 us', 'Change to "5us"', 'wait 5us'],
  ['‸print "a" | init | print "b"', 'Move init to the start', 'init | print "a" | print "b"'],
  [
    'init | print "0123456789abcdef" "‸ghi"',
    'Move the rest to row 1',
    'init | print "0123456789abcdef" | goto 0, 1 | print "ghi"',
  ],
  [
    'module 20x4 | init | print "The quick brown fox j‸umps over the lazy dog again"',
    'Move the rest to row 1',
    'module 20x4 | init | print "The quick brown fox" | goto 0, 1 | print "jumps over the lazy" | goto 0, 2 | print "dog again"',
  ],
  ['init | print ‸"half”', 'Use straight quotes', 'init | print "half"'],
  [
    'init | print "Hello, wide worl‸d!"',
    'Move the rest to row 1',
    'init | print "Hello, wide" | goto 0, 1 | print "world!"',
  ],
  [
    'module 20x4 | init | goto 18, 1 | print "ab‸cd"',
    'Move the rest to row 2',
    'module 20x4 | init | goto 18, 1 | print "ab" | goto 0, 2 | print "cd"',
  ],
  [
    'init | goto 15, 0 | print "a" ‸66',
    'Move the rest to row 1',
    'init | goto 15, 0 | print "a" | goto 0, 1 | print 66',
  ],
  [
    'init | goto 15, 0 | print "‸ガス"',
    'Move the rest to row 1',
    'init | goto 15, 0 | goto 0, 1 | print "ガス"',
  ],
  [
    'init | goto 16, 0 | print "‸a"',
    'Move the rest to row 1',
    'init | goto 16, 0 | goto 0, 1 | print "a"',
  ],
  [
    'init | print "‸{mine}"',
    'Declare the glyph "mine"',
    `init | print "{mine}" |  | glyph mine { | ${'  ..... | '.repeat(8)}} | `,
  ],
  [
    'init |   ddram ‸0x28',
    'Silence invalid-address here',
    'init |   // lcd-ignore invalid-address |   ddram 0x28',
  ],
  [
    'init | // lcd-ignore busy | ddram ‸0x28',
    'Silence invalid-address here',
    'init | // lcd-ignore busy, invalid-address | ddram 0x28',
  ],
  ['init | cmd ‸0xA8', 'Change to 0xC0', 'init | cmd 0xC0'],
  [
    'module L1642 | init | shift display left | ‸clear // c',
    'Add home after it',
    'module L1642 | init | shift display left | clear // c | home',
  ],
  [
    'module L4042 | init | ddram 0x23 | ‸home',
    'Set another address first',
    'module L4042 | init | ddram 0x23 | ddram 0 | home',
  ],
  ['init | cgram 0 | print "‸x"', 'Insert goto 0, 0', 'init | cgram 0 | goto 0, 0 | print "x"'],
  [
    'module 16x2 | init | print "‸é"',
    'Say that the module has the A02 ROM',
    'module 16x2 rom=A02 | init | print "é"',
  ],
])('%j: %s', (marked, title, expected) => {
  expect(fixesAt(marked).get(title)).toBe(expected);
  check(expected);
});

test.each([
  [
    '\\\\',
    'Draw "\\" as a glyph, from the library',
    '..... #.... .#... ..#.. ...#. ....# ..... .....',
  ],
  [
    'П',
    'Draw "П" as a glyph, from the cyrillic ROM',
    '##### #...# #...# #...# #...# #...# #...# .....',
  ],
  ['П', 'Draw "П" as a glyph, from the A02 ROM', '##### #...# #...# #...# #...# #...# #...# .....'],
  [
    '😀',
    'Draw "😀" as a glyph, blank to begin with',
    '..... ..... ..... ..... ..... ..... ..... .....',
  ],
])('%s, which the ROM lacks, becomes a glyph in every string', (character, title, art) => {
  const { rows, dots } = check(
    fixesAt(
      `init | print "‸${character}a${character}" | expect row 0 "${character}a${character}"`,
    ).get(title)!,
  );
  expect([
    rows[0],
    dots
      .slice(0, 8)
      .map((row) => row.slice(0, 5))
      .join(' '),
  ]).toEqual(['⓪a⓪', art]);
});

test('two characters that must be drawn get a glyph each', () => {
  const first = fixesAt('init | print "‸😀😎"').get('Draw "😀" as a glyph, blank to begin with')!;
  const both = fixesAt(first.replace('😎', '‸😎')).get(
    'Draw "😎" as a glyph, blank to begin with',
  )!;
  expect(check(both).rows[0]).toBe('⓪①');
});

test('an address that is valid as written is not offered as its own fix', () => {
  const titles = [...fixesAt('module L1642 bus=4bit | repeat 2 { ddram ‸0x23 }').keys()];
  expect(titles).toContain('Silence invalid-address here');
  expect(titles.filter((title) => title.startsWith('Change'))).toEqual([]);
});

test('a missing glyph that the library has is declared with its dots', () => {
  const fixed = fixesAt('init | load ‸heart | write 0').get(
    'Declare the glyph "heart", as the library draws it',
  )!;
  expect(run(fixed).dots.join('')).toContain('#####');
});

test.each([
  'init | goto 15, 1 | print "a‸b"',
  'init | shift display left | print "‸ab"',
  'function 8bit 1line | display on | ‸print "a"',
])('%j has no clear remedy, but can be silenced', (marked) => {
  expect([...fixesAt(marked).keys()]).toEqual([expect.stringMatching(/^Silence/)]);
});

test('the first fix for busy is the one that cures it', () => {
  expect([...fixesAt('init | pace manual | clear | print "‸abc"').keys()][0]).toBe(
    'Insert pace auto',
  );
  expect(
    [...fixesAt('module 16x2 bus=4bit | init | pace manual | clear | ‸home').keys()][0],
  ).toMatch('Insert wait');
});
