// A real VS Code window in Chromium, for the editor tests and the screenshots.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { startCodeServer } from '../../.ci/code-server.mjs';

const NOISE =
  /^(Resolv\w+ connection|Creating a socket|\[(reconnection|Service Worker|AccountPolicy|AgentHost)|\w+ (fetching )?additional builtin|Creation of workbench|Timed out waiting for authentication)/;

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found = process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error('The editor tests need Chromium on PATH.');
  return found;
}

function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-first-run',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

const workspaces = [];
process.once('exit', () => {
  for (const folder of workspaces) rmSync(folder, { recursive: true, force: true });
});

/** A throwaway workspace holding `files`, by path. */
export function createWorkspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lcd-workspace-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  workspaces.push(folder);
  return folder;
}

/** `paths` go to the workbench: `extensionDevelopmentPath`, `extensionTestsPath`. */
export async function openWindow({ folder, vsix, paths, settings, view, restricted }) {
  const server = await startCodeServer({ vsix, settings, restricted });
  const browser = await launchChromium();
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...view,
  });
  const page = await context.newPage();

  // VS Code calls these two itself when it runs extension tests in a browser.
  let exit;
  const exitCode = new Promise((resolve) => (exit = resolve));
  await page.exposeFunction('codeAutomationExit', exit);
  await page.exposeFunction('codeAutomationLog', (_level, args) => {
    if (paths?.extensionTestsPath && !NOISE.test(args[0])) console.log(...args);
  });

  await page.goto(server.addressOf(folder, paths));
  await page.locator('.monaco-workbench').waitFor();

  const quickPick = async (typed, label) => {
    const input = page.locator('.quick-input-box input');
    // By mouse, since a webview that has the focus passes no keys on while it loads.
    await until(async () => {
      if (!(await input.isVisible()))
        await page.locator('.command-center-center').click({ timeout: 2000 });
      await input.fill(typed, { timeout: 2000 });
      await page
        .locator('.quick-input-list .monaco-list-row', { hasText: label })
        .first()
        .click({ timeout: 3000 });
    });
  };
  return {
    page,
    exitCode,
    serverId: server.id,
    quickPick,
    command: (title) => quickPick(`>${title}`, title),
    async openFile(name) {
      await quickPick(name, name);
      await page
        .locator(`.monaco-editor.focused[data-uri$="${encodeURIComponent(name)}"]`)
        .waitFor();
    },
    /** The frame of the visible webview that holds this element. */
    webview: (selector) =>
      until(async () => {
        for (const frame of page.frames()) {
          if (frame !== page.mainFrame() && (await frame.locator(selector).first().isVisible()))
            return frame;
        }
        throw new Error(`No webview shows ${selector}.`);
      }),
    async close() {
      await browser.close();
      server.stop();
    },
  };
}

/** Retries until `attempt` stops throwing. */
export async function until(attempt, timeout = 20_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resume) => setTimeout(resume, 50));
    }
  }
}

/** Chooses from a drop-down in a webview. */
export async function pick(frame, label, option) {
  const picker = frame.locator(`vscode-single-select[label="${label}"]`);
  await picker.click();
  await picker.getByRole('option', { name: option, exact: true }).click();
}
