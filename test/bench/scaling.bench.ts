import { runToEnd } from '../../src/core/task';
import { runScript } from '../../src/script/run-script';
import { LANGUAGES, runSource } from './firmware-sources';
import { median, report } from './measure.mjs';
import { scriptOf } from './scripts';

const LINES = 1000;
const ROUNDS = 9;
const RUNS = 3;

/** Both sizes get the same number of lines in a round, so that each pays for its own garbage. */
async function compare(
  what: string,
  sourceOf: (lines: number, version: number) => string,
  run: (text: string) => unknown,
) {
  let version = 0;
  const meanTime = async (lines: number, runs: number) => {
    const texts = Array.from({ length: runs }, () => sourceOf(lines, version++ % 50));
    const start = performance.now();
    for (const text of texts) await run(text);
    return (performance.now() - start) / runs;
  };
  const rounds = [];
  while (rounds.length < ROUNDS + 2)
    rounds.push([await meanTime(10 * LINES, RUNS), await meanTime(LINES, 10 * RUNS)]);
  const warm = rounds.slice(2);
  const label = `Ten times the input, ${what} (${median(warm.map(([large]) => large)).toFixed()} ms)`;
  report(label, median(warm.map(([large, small]) => large / small)), 'times', { under: 12 });
}

async function main() {
  await compare('a script', scriptOf, (text) => runToEnd(runScript(text)));
  for (const { what, language, sourceOf } of LANGUAGES)
    await compare(what, sourceOf, (text) => runSource(text, language));
}

void main();
