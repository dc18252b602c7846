import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { report } from './measure.mjs';

const script = '.vscode-test/bench/limit.lcd';
const probe = '.vscode-test/bench/peak.cjs';
writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
// 999,999 transfers with init's nine, on the bus with the most to record.
writeFileSync(
  script,
  'module 40x2 bus=4bit\ninit\nrepeat 99999 { print "0123456789" } // lcd-ignore row-overflow',
);

const start = performance.now();
const output = execFileSync(
  process.execPath,
  ['--require', `./${probe}`, 'dist/cli.js', 'check', script],
  { encoding: 'utf8' },
);
report('A run at the transfer limit, whole process', performance.now() - start, 'ms', {
  under: 2000,
});
report('A run at the transfer limit, peak resident memory', Number(output) / 1024, 'MB', {
  under: 150,
});
