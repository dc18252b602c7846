// Runs the API suite in desktop VS Code, or in the browser build where that cannot be downloaded.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { installCodeServer, ROOT } from '../../../.ci/code-server.mjs';
import { createWorkspace, openWindow } from '../window.mjs';

const TIMEOUT_MS = 300_000;
const source = join(ROOT, 'test', 'editor', 'api');
const outdir = join(ROOT, '.vscode-test', 'api');
await build({
  entryPoints: readdirSync(source)
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(source, name)),
  outdir,
  bundle: true,
  platform: 'node',
  external: ['vscode', 'mocha'],
});

// In a saved workspace, a test can add a virtual folder without restarting the extension host.
const WORKSPACE = 'tests.code-workspace';
const folder = join(
  createWorkspace({ [WORKSPACE]: '{ "folders": [{ "path": "." }] }' }),
  WORKSPACE,
);
const paths = { extensionDevelopmentPath: ROOT, extensionTestsPath: join(outdir, 'index.js') };

async function findDesktop() {
  if (process.env.VSCODE_BUILD === 'browser') return undefined;
  try {
    return await downloadAndUnzipVSCode();
  } catch (error) {
    console.log(`Desktop VS Code cannot be downloaded (${error.message}).`);
    return undefined;
  }
}

const vscodeExecutablePath = await findDesktop();
if (vscodeExecutablePath) {
  await runTests({ ...paths, vscodeExecutablePath, launchArgs: [folder, '--disable-extensions'] });
} else {
  console.log('Running the API suite in the browser build.');
  installCodeServer();
  setTimeout(() => {
    console.error('The API suite did not finish.');
    process.exit(1);
  }, TIMEOUT_MS).unref();
  const window = await openWindow({ folder, paths });
  process.exitCode = await window.exitCode;
  await window.close();
}
