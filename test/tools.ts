import { spawnSync } from 'node:child_process';

/** Whether to skip the tests that run this tool. CI installs it, so there its absence is a failure. */
export function lacks(tool: string, inCi = true) {
  return !(inCi && process.env.CI) && spawnSync(tool, ['--version']).status !== 0;
}
