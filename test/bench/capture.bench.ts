import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { CaptureFormat } from '../../src/capture/formats';
import { bytesSource } from '../../src/capture/read/capture-file';
import { readCapture } from '../../src/capture/read/read-capture';
import { runCapture } from '../../src/capture/run-capture';
import { drive, samplesOf, sigrokMetadata, toCsv, toVcd } from '../capture/wires.mjs';
import { median, report } from './measure.mjs';

const probe = '.vscode-test/bench/capture-peak.cjs';
writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");

/** A host that redraws its screen without a pause. */
const redraw = (bus: string) => drive(bus, [0x80, 'Temperature 21.5', 0xc0, 'Humidity     40%']);

function writeText(path: string, bytes: number, bus: string, format: 'vcd' | 'csv') {
  const wires = redraw(bus);
  const text: string = format === 'vcd' ? toVcd(wires) : toCsv(wires);
  const [header, ...rows] = text.split(format === 'vcd' ? /^#\d+/m : /^[\d.]+/m);
  const file = openSync(path, 'w');
  for (let size = writeSync(file, header), start = 0; size < bytes; start += wires.now) {
    const stamp = (time: number) => (format === 'vcd' ? `#${time}` : (time / 1e9).toFixed(9));
    size += writeSync(file, rows.map((row, at) => stamp(start + wires.rows[at][0]) + row).join(''));
  }
  closeSync(file);
}

/** `bytes` of samples at 1 MHz, which deflate to far less. */
function writeSigrok(path: string, bytes: number, bus: string) {
  // The pause keeps 100 s of it just within the limit on transfers.
  const wires = redraw(bus).set(1_500_000);
  const pass = Uint8Array.from(samplesOf(wires, 1000));
  const part = Buffer.alloc(pass.length * Math.round(2e6 / pass.length), pass);
  const files: Record<string, Uint8Array> = { metadata: sigrokMetadata(wires.names, 1000, 1) };
  for (let at = 0; at * part.length < bytes - part.length / 2; at++)
    files[`logic-1-${at + 1}`] = part;
  writeFileSync(path, zipSync(files, { level: 1 }));
}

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
    if (format === 'sr') writeSigrok(path, bytes, bus);
    else writeText(path, bytes, bus, format);
    return measure(path);
  });
  const what = `100 MB .${format}, ${bus}`;
  report(`${what}, whole process`, large.ms, 'ms', { under: 5000 });
  report(`${what}, peak resident memory`, large.mb, 'MB', { under: 300 });
  report(`${what}, against 10 MB`, large.ms / small.ms, 'times', { under: 12 });
  report(`${what}, longest step`, longestStep(path, format), 'ms', { under: 35 });
  rmSync(path);
}
