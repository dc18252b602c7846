// Runs `npm ci` unless node_modules already matches the lock file, so that each npm script works
// alone on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesOf = (path) =>
  existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
const installed = packagesOf('node_modules/.package-lock.json');
const complete = Object.entries(packagesOf('package-lock.json')).every(
  ([path, { version, optional }]) =>
    path === '' || optional || installed[path]?.version === version,
);

if (!complete) {
  // No dependency needs its install script, and johnny-five's would compile a serial port driver.
  // The other flags undo what `npm install -g` and `npm pack --dry-run` pass down.
  const flags = '--include=dev --ignore-scripts --global=false --prefix=. --dry-run=false';
  execSync(`npm ci ${flags} --no-audit --no-fund`, { stdio: ['ignore', 2, 2] });
}
