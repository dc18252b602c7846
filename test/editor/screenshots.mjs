// `npm run screenshots`: takes the pictures in media/screenshots from the packaged extension.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installCodeServer, ROOT, VSIX } from '../../.ci/code-server.mjs';
import { createWorkspace, openWindow } from './window.mjs';

const hello = readFileSync(join(ROOT, 'media', 'examples', 'hello.lcd'), 'utf8');
const folder = createWorkspace({ 'hello.lcd': hello.replace('world!', 'wide world!') });

installCodeServer();
const vscode = await openWindow({
  folder,
  vsix: VSIX,
  view: { viewport: { width: 1100, height: 560 }, deviceScaleFactor: 1.5 },
  settings: {
    'workbench.colorTheme': 'Dark Modern',
    'workbench.reduceMotion': 'on',
    'editor.minimap.enabled': false,
    'breadcrumbs.enabled': false,
  },
});
const { page } = vscode;

async function save(name) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  await page
    .locator('.part.editor')
    .screenshot({ path: join(ROOT, 'media', 'screenshots', `${name}.png`) });
}

await vscode.command('View: Toggle Primary Side Bar Visibility');
await vscode.openFile('hello.lcd');
await vscode.command('LCD: Open Preview to the Side');
await vscode.webview('lcd-module');
await save('preview');

await vscode.close();
