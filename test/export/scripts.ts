/** Random scripts that a target can express. They need not be sensible, so many have warnings. */

import fc from 'fast-check';
import type { TargetId } from '../../src/export/target-ids';
import { range, setupOf } from '../helpers';

const MODULES = [
  '16x2',
  '16x2 bus=4bit rom=A02',
  '16x2 bus=pcf8574',
  '20x4 bus=8bit',
  '16x4 bus=4bit',
  '16x4 bus=pcf8574',
  '16x1 bus=4bit',
  '16x1-linear',
  '8x1 bus=pcf8574',
  '40x2 rom=cyrillic',
  'L2014 bus=4bit',
];
const ONLY_IN_C = ['16x2 controller=AiP31068', '20x2 controller=RW1063 bus=spi', '8x2 fosc=190kHz'];

/** More than CG RAM holds, with names that clash in one language or another. */
const NAMES = ['bell', 'int', 'lcd', 'i', 'sleep', 'up-arrow', 'é', 'rs', 'move_to', 'None'];
const GLYPHS = NAMES.map(
  (name, at) => `glyph ${name} { ${range(1, 8).map((row) => (row * 7 + at * 3) % 32)} }`,
);
const AWKWARD = String.raw`°C ¥ → µ ä Ж \" \\ \{ } ??/ ??! */ /* // # :0: :bell: %d $ ' \x00 \x01 \x0A \x0D \x08 \xDFA \xFF7`;

const name = fc.constantFrom(...NAMES);
const text = fc
  .array(
    fc.oneof(
      fc.constantFrom('Hi', ' ', '12', 'Temperature', 'a'),
      fc.constantFrom(...AWKWARD.split(' ')),
      name.map((glyph) => `{${glyph}}`),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((pieces) => `print "${pieces.join('')}"`);

const INSTRUCTIONS = [
  ...['clear', 'home', 'init', 'wait 250ms', 'wait 1.5ms', 'pace auto'],
  ...['entry increment', 'entry decrement', 'entry increment shift', 'entry decrement shift'],
  ...['display on', 'display off', 'display on cursor', 'display on blink'],
  ...['display on cursor blink', 'shift display left 5', 'shift display right'],
  ...['shift cursor left', 'shift cursor right 2', 'ddram 0x27', 'cmd 0x0E 0x85', 'write 65 0'],
  'cgram 16\nwrite 1 2 4 8 16 0 10 13\nddram 2',
  'cgram 56',
  'cgram 8\nwrite 0 10 13 31\nddram 1',
];
const COMMENTS = ['', '', '', ' // ends */ here /*', ' # C:\\', ' // what??/', ' // lcd: 8x2'];

function scriptFor(words: string) {
  const { columns, rows, controllers } = setupOf(words).module.glass;
  const { bus } = setupOf(words);
  const goto = fc
    .tuple(fc.nat(columns - 1), fc.nat(rows - 1))
    .map(([column, row]) => `goto ${column}, ${row}`);
  const load = fc
    .tuple(name, fc.constantFrom('', '0', '2', '7'))
    .map(([glyph, slot]) => `load ${glyph} ${slot}`);
  const selections = controllers > 1 ? ['select e1', 'select e2', 'select both'] : [];
  const instruction = fc.constantFrom(
    ...INSTRUCTIONS,
    ...selections,
    `function ${bus.width}bit 2line`,
  );
  const simple = fc
    .tuple(fc.oneof(text, text, goto, load, instruction, instruction), fc.constantFrom(...COMMENTS))
    .map((parts) => parts.join(''));
  const repeat = (body: fc.Arbitrary<string>) =>
    fc
      .tuple(fc.nat(4), fc.array(body, { maxLength: 3 }))
      .map(([times, lines]) => [`repeat ${times} {`, ...lines, '}'].join('\n'));
  const nested = fc.oneof({ arbitrary: simple, weight: 4 }, repeat(simple));
  return fc
    .array(fc.oneof({ arbitrary: simple, weight: 4 }, repeat(nested)), {
      maxLength: 12,
      size: 'max',
    })
    .map((lines) => [`module ${words}`, 'init', ...lines, ...GLYPHS].join('\n'));
}

export const scriptsFor = (target: TargetId) =>
  fc.oneof(...[...MODULES, ...(target === 'c' ? ONLY_IN_C : ['40x4'])].map(scriptFor));

/** What the random ones leave out. */
export const EXAMPLES: [string][] = [
  ['function 8bit 2line | display on cursor | entry increment | print "by hand"'],
  ['function 8bit 2line | print "never shown"'],
  [
    'module 16x1-linear | init | function 8bit 1line 5x10 | ' +
      'glyph tall { 1 2 3 4 5 6 7 8 9 10 11 } | print "g{tall}p"',
  ],
  ['init | goto 30, 1 | print "far" | shift display left 20'],
  [''],
];
