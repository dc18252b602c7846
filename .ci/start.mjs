// `npm start`: opens an example with its preview, in desktop VS Code or else in the browser build.
import { execSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, installCodeServer, ROOT, startCodeServer, VSIX } from './code-server.mjs';

// A copy, so that trying things out leaves the checkout clean. Earlier edits to it are kept.
const folder = join(CACHE, 'examples');
const example = join(folder, 'hello.lcd');
cpSync(join(ROOT, 'media', 'examples'), folder, { recursive: true, force: false });
mkdirSync(join(folder, '.vscode'), { recursive: true });
writeFileSync(
  join(folder, '.vscode', 'settings.json'),
  '{ "lcdStudio.preview.openAutomatically": true }\n',
);

function code(...args) {
  // On Windows `code` is a batch file, which only a shell can start.
  if (process.platform !== 'win32') return spawnSync('code', args);
  return spawnSync(['code', ...args.map((arg) => `"${arg}"`)].join(' '), { shell: true });
}

if (code('--version').status === 0) {
  console.log(`Opening ${example} in VS Code.`);
  const { status, stderr } = code(
    '--new-window',
    `--extensionDevelopmentPath=${ROOT}`,
    folder,
    example,
  );
  process.stderr.write(stderr);
  process.exitCode = status ?? 1;
} else if (process.platform === 'linux') {
  console.log(
    'There is no `code` on PATH, so this uses the browser build. The first start takes a few minutes.',
  );
  installCodeServer();
  execSync('npm run package', { stdio: ['ignore', 'ignore', 'inherit'] });
  const password = randomBytes(9).toString('hex');
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  const { addressOf } = await startCodeServer({ vsix: VSIX, password });
  console.log(
    `\nOpen      ${addressOf(folder, { openFile: example })}\nPassword  ${password}\n\nCtrl+C stops it.`,
  );
} else {
  console.error('Install VS Code and put `code` on PATH: the browser build runs only on Linux.');
  process.exitCode = 1;
}
