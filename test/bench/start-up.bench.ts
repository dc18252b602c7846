import { execFileSync } from 'node:child_process';
import { median, report } from './measure.mjs';

function duration(args: string[]) {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: 'pipe' });
  return performance.now() - start;
}

for (const [file, under] of [
  ['hello.lcd', 1.5],
  ['battery.ino', 3],
] as const) {
  // In pairs, so that a busy moment slows both.
  const ratios = Array.from(
    { length: 21 },
    () => duration(['dist/cli.js', 'run', `media/examples/${file}`]) / duration(['-e', '0']),
  );
  report(`lcd-studio run ${file}, over bare Node's start-up`, median(ratios), 'times', { under });
}
