import { readFile } from 'node:fs/promises';
import { finalFrame } from '../../src/core/run';
import { runToEnd } from '../../src/core/task';
import { FirmwareLoader } from '../../src/firmware/firmware';
import { Parsers } from '../../src/firmware/syntax/parsers';
import { pythonOf, sketchOf, typeScriptOf } from './firmware-sources';
import { report, timeAsync } from './measure.mjs';

const loader = new FirmwareLoader(new Parsers((name) => readFile(`dist/wasm/${name}`)));
const LANGUAGES = [
  ['a sketch', 'cpp', '/p/main.ino', sketchOf],
  ['Python', 'python', '/p/main.py', pythonOf],
  ['TypeScript', 'typescript', '/p/main.ts', typeScriptOf],
] as const;

async function main() {
  for (const [what, language, path, sourceOf] of LANGUAGES) {
    for (const [lines, under] of [
      [300, 15],
      [2000, 60],
    ]) {
      const versions = Array.from({ length: 42 }, (_, version) => sourceOf(lines, version));
      const milliseconds = await timeAsync(async (round: number) => {
        const workspace = {
          roots: [],
          read: async () => ({ text: versions[round] }),
          list: async () => [],
        };
        const firmware = await loader.load(path, language, workspace);
        const run = runToEnd(firmware!.run({}));
        if (run.notes.length > 0 || !finalFrame(run).cells[0][0].text.startsWith('P'))
          throw new Error('The program did not run.');
      });
      report(`Edit to new frame, ${what} of ${lines} lines`, milliseconds, 'ms', { under });
    }
  }
}

void main();
