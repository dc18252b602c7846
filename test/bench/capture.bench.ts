import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { CaptureFormat } from '../../src/capture/formats';
import { bytesSource } from '../../src/capture/read/capture-file';
import { readCapture } from '../../src/capture/read/read-capture';
import { runCapture } from '../../src/capture/run-capture';
import { writeCapture } from './capture-files.mjs';
import { median, report } from './measure.mjs';

const probe = '.vscode-test/bench/capture-peak.cjs';
writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");

function measure(path: string) {
  const runs = [0, 1, 2].map(() => {
    const start = performance.now();
    const peak = execFileSync(
      process.execPath,
      ['--require', `./${probe}`, 'dist/cli.js', 'check', path],
      { encoding: 'utf8' },
    );
    return { ms: performance.now() - start, mb: Number(peak) / 1024 };
  });
  return { ms: median(runs.map(({ ms }) => ms)), mb: median(runs.map(({ mb }) => mb)) };
}

/** The editor can let other work in only where the task yields. */
function stepTimes(path: string, format: CaptureFormat) {
  const source = bytesSource(readFileSync(path));
  const task = (function* () {
    const capture = yield* readCapture(source, format);
    if ('trace' in capture) yield* runCapture(capture);
  })();
  const times: number[] = [];
  for (let done = false; !done;) {
    const start = performance.now();
    done = task.next().done === true;
    times.push(performance.now() - start);
  }
  return times;
}

/** Each step at the better of two runs, which leaves out what other processes took. */
function longestStep(path: string, format: CaptureFormat) {
  const [first, second] = [stepTimes(path, format), stepTimes(path, format)];
  return first.reduce((longest, time, at) => Math.max(longest, Math.min(time, second[at])), 0);
}

for (const [format, bus] of [
  ['sr', '4bit'],
  ['sr', 'pcf8574'],
  ['vcd', '4bit'],
  ['csv', '4bit'],
] as const) {
  const path = `.vscode-test/bench/capture.${format}`;
  const [small, large] = [10e6, 100e6].map((bytes) => {
    writeCapture(path, bytes, bus);
    return measure(path);
  });
  const what = `100 MB .${format}, ${bus}`;
  report(`${what}, whole process`, large.ms, 'ms', { under: 5000 });
  report(`${what}, peak resident memory`, large.mb, 'MB', { under: 300 });
  report(`${what}, against 10 MB`, large.ms / small.ms, 'times', { under: 12 });
  report(`${what}, longest step`, longestStep(path, format), 'ms', { under: 35 });
  rmSync(path);
}
