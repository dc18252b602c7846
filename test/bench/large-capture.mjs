// What a large capture costs in real VS Code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VSIX } from '../../.ci/code-server.mjs';
import { createWorkspace, openWindow } from '../editor/window.mjs';
import { writeCapture } from './capture-files.mjs';

/** From the click to the glass, and the peak resident memory of a new extension host. */
export async function largeCaptureCost(name, bytes) {
  const folder = createWorkspace();
  writeCapture(join(folder, name), bytes, '4bit');
  const vscode = await openWindow({ folder, vsix: VSIX });
  const { page } = vscode;
  await page.waitForTimeout(10_000);
  const idleMb = peakMbOfExtensionHost(vscode.serverId);
  await page.getByRole('treeitem', { name }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Open as LCD Capture' }).click({ delay: 300 });
  const start = performance.now();
  await (await vscode.webview('lcd-preview')).locator('pointable-module').waitFor();
  const cost = {
    ms: performance.now() - start,
    mb: peakMbOfExtensionHost(vscode.serverId),
    idleMb,
  };
  await vscode.close();
  return cost;
}

/** The server leads a process group, which the host is in. */
function peakMbOfExtensionHost(group) {
  const read = (id, file) => {
    try {
      return readFileSync(`/proc/${id}/${file}`, 'utf8');
    } catch {
      return ''; // not a process, or it has ended
    }
  };
  const host = readdirSync('/proc').find(
    (id) =>
      read(id, 'cmdline').includes('--type=extensionHost') &&
      read(id, 'stat').split(') ')[1].split(' ')[2] === String(group),
  );
  return Number(/VmHWM:\s*(\d+)/.exec(read(host, 'status'))[1]) / 1024;
}
