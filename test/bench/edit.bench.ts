import { finalFrame } from '../../src/core/run';
import { runToEnd } from '../../src/core/task';
import { runScript } from '../../src/script/run-script';
import { report, time } from './measure.mjs';
import { scriptOf } from './scripts';

for (const [lines, under] of [
  [200, 5],
  [10_000, 50],
]) {
  const versions = [scriptOf(lines, 0), scriptOf(lines, 1)];
  const milliseconds = time((round) => finalFrame(runToEnd(runScript(versions[round % 2]))));
  report(`Edit to new frame, ${lines} lines`, milliseconds, 'ms', { under });
}
