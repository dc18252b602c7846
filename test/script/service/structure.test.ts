import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/core/source';
import { format } from '../../../src/script/service/format';
import { findDefinition, findReferences, renameGlyph } from '../../../src/script/service/glyphs';
import { folds, outline } from '../../../src/script/service/outline';
import { testResults } from '../../../src/script/service/tests';
import { run } from '../../helpers';
import { at, BELL } from './fixture';

describe('a glyph', () => {
  const { run, text, offset, after } = at(
    `repeat 2 { print "bell{be‸ll}" } | load bell | expect row 0 "{bell}" | ${BELL}`,
  );

  test('has a definition and references', () => {
    expect(findDefinition(run, offset)?.start).toBe(text.lastIndexOf('bell'));
    expect(
      [true, false].map((declaration) => findReferences(run, offset, declaration).length),
    ).toEqual([4, 3]);
    expect(findDefinition(run, 0)).toBeUndefined();
  });

  test('is renamed everywhere', () => {
    expect(after(renameGlyph(run, offset, 'ring') as [])).toBe(
      `repeat 2 { print "bell{ring}" } | load ring | expect row 0 "{ring}" | ${BELL.replace('bell', 'ring')}`,
    );
  });

  test.each([
    ['a b', 'only letters'],
    ['other', 'already'],
  ])('cannot be renamed %j', (name, reason) => {
    const fixture = at(`load ‸bell | ${BELL} | ${BELL.replace('bell', 'other')}`);
    expect(renameGlyph(fixture.run, fixture.offset, name)).toEqual({
      refusal: expect.stringContaining(reason),
    });
  });
});

test('the outline nests, and blocks and comments fold', () => {
  const { run } = at(
    `// a | # b | module 20x4 | repeat 2 { | repeat 3 { clear } | glyph g { | ${'#.... | '.repeat(7)}} | }`,
  );
  expect(outline(run)).toMatchObject([
    { name: '20x4' },
    { name: 'repeat 2', children: [{ name: 'repeat 3' }, { name: 'g' }] },
  ]);
  expect(
    folds(run).map(({ kind, firstLine, lastLine }) => `${kind} ${firstLine}-${lastLine}`),
  ).toEqual(['block 3-13', 'block 5-12', 'comment 0-1']);
});

describe('the formatter', () => {
  const formatted = (script: string) => {
    const { run, after } = at(script);
    return after(format(run, '  '));
  };

  test.each([
    [
      '  MODULE L2014  bus = 4bit |  |  |  | Display  ON\tCursor  |  | ',
      'module L2014 bus=4bit |  | display on cursor | ',
    ],
    [
      'goto 1 ,0   // Here,  NOW | write 0xAB,\'A\'  "  X "',
      'goto 1, 0   // Here,  NOW | write 0xAB,\'A\'  "  X "',
    ],
    ['repeat 2{ | # c | repeat 3{clear} |     }', 'repeat 2 { |   # c |   repeat 3 { clear } | }'],
    [
      `GLYPH Up{ | ${'#.#.# // r | '.repeat(7)}} | LOAD Up`,
      `glyph Up { | ${'  #.#.# // r | '.repeat(7)}} | load Up`,
    ],
    ['init\r\n\r\n\r\n clear\r\n', 'init\r | \r | clear\r | '],
  ])('%j', (before, after) => {
    expect(formatted(before)).toBe(after);
  });

  test('is idempotent, keeps comments and changes no meaning', () => {
    const word = fc.constantFrom(
      ...[
        '\n',
        '\n',
        '\n',
        '\n\n',
        ' ',
        '\t',
        ',',
        '{',
        '}',
        '// Keep,  ME\n',
        '# Keep,  ME\n',
        'INIT\n',
        'Print "A  b{On}"\n',
        'Goto 1,1\n',
        'repeat 2 {',
        'Display ON',
      ],
      ...[
        'glyph On {',
        '#.#.#\n',
        '1 2 3 4 5 6 7 }',
        'LOAD On',
        'module 20x4 bus = 4bit\n',
        'write',
        '65',
        '"',
        'Oops',
        '=',
      ],
    );
    const meaning = (script: string) => {
      const { dots, diagnostics } = run(script);
      return {
        dots,
        codes: diagnostics.map(({ code }) => code),
        comments: script.match(/\/\/ Keep, {2}ME/g),
      };
    };
    fc.assert(
      fc.property(fc.array(word, { maxLength: 25, size: 'max' }), (words) => {
        const script = words.join(' ');
        const { run, text } = at(script);
        const once = applyEdits(text, format(run, '  '));
        expect(format(at(once).run, '  ')).toEqual([]);
        expect(meaning(once)).toEqual(meaning(script));
      }),
      { numRuns: 1500 },
    );
  });
});

test('each expect is a test, with what differed', () => {
  const { run } = at(
    'init | print "ab" | expect row 0 "ab" | expect row 0 "ac" | expect row 5 "" | repeat 0 { expect display on }',
  );
  expect(testResults(run)).toMatchObject([
    { label: 'expect row 0 "ab"', outcome: 'passed' },
    { outcome: 'failed', diagnostic: { detail: { expected: 'ac', actual: 'ab' } } },
    { outcome: 'errored' },
    { outcome: 'skipped' },
  ]);
});
