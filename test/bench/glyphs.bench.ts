import { readFile } from 'node:fs/promises';
import { runToEnd } from '../../src/core/task';
import { Parsers } from '../../src/firmware/syntax/parsers';
import { GlyphFinder } from '../../src/glyphs/find/finder';
import { median, report } from './measure.mjs';

/** 2,000 lines: 50 glyphs of a line a row, and 50 functions of 30 lines. */
function sketch(edit: number) {
  const part = (n: number) => [
    `byte icon${n}[8] = {`,
    ...Array.from(
      { length: 8 },
      (_, row) => `  B${((n + row + (n === 25 ? edit : 0)) % 32).toString(2).padStart(5, '0')},`,
    ),
    '};',
    `void page${n}(int value) {`,
    `  lcd.createChar(0, icon${n});`,
    ...Array.from(
      { length: 27 },
      (_, line) => `  if (value > ${line}) { lcd.setCursor(${line % 16}, 1); lcd.print("level"); }`,
    ),
    '}',
  ];
  return Array.from({ length: 50 }, (_, n) => part(n).join('\n')).join('\n');
}

async function main() {
  const finder = new GlyphFinder('cpp', new Parsers((name) => readFile(`dist/wasm/${name}`)));
  const times = [];
  for (let round = 0; round < 42; round++) {
    const text = sketch(round);
    const start = performance.now();
    const { glyphs } = runToEnd(await finder.search(text, new Set()));
    times.push(performance.now() - start);
    if (glyphs.length !== 50) throw new Error(`Found ${glyphs.length} glyphs.`);
  }
  report('Glyphs found after an edit, 2,000 lines', median(times.slice(21)), 'ms', { under: 20 });
}

void main();
