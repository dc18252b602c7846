// Installs and starts the browser build of VS Code, for `npm start` and for the editor tests.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'lcd-studio');

const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const VSIX = join(ROOT, `${name}-${version}.vsix`);

const INSTALLATION = join(CACHE, 'vscode');
const EXECUTABLE = join(INSTALLATION, 'code-server');

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'files.autoSave': 'off', // on by default in the browser, off on the desktop
};

export function installCodeServer() {
  execFileSync('bash', [join(ROOT, '.ci', 'install-vscode.sh'), INSTALLATION], {
    stdio: 'inherit',
  });
}

/**
 * Serves VS Code on loopback with a throwaway profile. Give `vsix` to install the extension as a
 * user would; without it, the page may load a development folder. Only tests omit `password`.
 * With `restricted`, folders open in Restricted Mode.
 */
export async function startCodeServer({ vsix, password, settings, restricted }) {
  const home = mkdtempSync(join(tmpdir(), 'lcd-studio-'));
  mkdirSync(join(home, 'User'));
  writeFileSync(
    join(home, 'User', 'settings.json'),
    JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
  );
  const config = join(home, 'config.yaml');
  writeFileSync(config, password ? `auth: password\npassword: '${password}'\n` : 'auth: none\n');

  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home };
  const profile = [
    '--config',
    config,
    '--user-data-dir',
    home,
    '--extensions-dir',
    join(home, 'extensions'),
  ];
  if (vsix) execFileSync(EXECUTABLE, [...profile, '--install-extension', vsix], { env });

  const flags = [
    ...['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check'],
    '--disable-proxy',
    ...(restricted ? [] : ['--disable-workspace-trust']),
    // VS Code ignores a development folder in the address without this. It also hides toasts.
    ...(vsix ? [] : ['--vscode-option', 'enable-smoke-test-driver']),
  ];
  const server = spawn(EXECUTABLE, [...profile, ...flags], { env, detached: true, stdio: 'pipe' });
  const stop = () => {
    process.off('exit', stop);
    if (server.exitCode === null && server.signalCode === null)
      process.kill(-server.pid, 'SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', stop);

  const host = await new Promise((resolve, reject) => {
    let output = '';
    const read = (data) => {
      const found = /listening on http:\/\/([\d.:]+)/.exec((output += data));
      if (found) resolve(found[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('error', reject);
    server.once('exit', () => reject(new Error(`code-server stopped:\n${output}`)));
  });

  /** The address of a window on a folder or a workspace. `paths` are workbench options that name a file. */
  const addressOf = (folder, paths = {}) => {
    const payload = Object.entries(paths).map(([key, path]) => [
      key,
      `vscode-remote://${host}${encodeURI(path)}`,
    ]);
    const kind = folder.endsWith('.code-workspace') ? 'workspace' : 'folder';
    return `http://${host}/?${new URLSearchParams({ [kind]: folder, payload: JSON.stringify(payload) })}`;
  };
  return { id: server.pid, addressOf, stop };
}
