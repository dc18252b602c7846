import { LANGUAGES, runSource } from './firmware-sources';
import { report, timeAsync } from './measure.mjs';

async function main() {
  for (const { what, language, sourceOf } of LANGUAGES) {
    for (const [lines, under] of [
      [300, 15],
      [2000, 60],
    ]) {
      const versions = Array.from({ length: 42 }, (_, version) => sourceOf(lines, version));
      const milliseconds = await timeAsync((round: number) => runSource(versions[round], language));
      report(`Edit to new frame, ${what} of ${lines} lines`, milliseconds, 'ms', { under });
    }
  }
}

void main();
