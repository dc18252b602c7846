import { runToEnd } from '../../src/core/task';
import { runScript } from '../../src/script/run-script';
import { LANGUAGES, runSource } from './firmware-sources';
import { report, timeAsync } from './measure.mjs';
import { scriptOf } from './scripts';

const LINES = 1000;
const ROUNDS = 7;

async function compare(
  what: string,
  sourceOf: (lines: number, version: number) => string,
  run: (text: string) => unknown,
) {
  const times = [];
  // The larger comes first, so that it warms the code up for both.
  for (const lines of [10 * LINES, LINES]) {
    const versions = Array.from({ length: 2 * ROUNDS }, (_, version) => sourceOf(lines, version));
    times.push(await timeAsync((round: number) => run(versions[round]), ROUNDS));
  }
  report(`Ten times the input, ${what}`, times[0] / times[1], 'times', { under: 12 });
}

async function main() {
  await compare('a script', scriptOf, (text) => runToEnd(runScript(text)));
  for (const { what, language, sourceOf } of LANGUAGES)
    await compare(what, sourceOf, (text) => runSource(text, language));
}

void main();
