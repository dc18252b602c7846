import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { main } from '../../src/cli/program';

export const folder = mkdtempSync(join(tmpdir(), 'lcd cli é-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(content: string | Uint8Array, name = 'a.lcd') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function cli(...args: string[]) {
  const out: Buffer[] = [];
  let stderr = '';
  const status = await main(
    args,
    {
      out: (data) => out.push(Buffer.from(data)),
      error: (text) => (stderr += text),
      isInteractive: () => true,
      hasColour: () => false,
    },
    'dist/wasm',
  );
  return { status, stdout: Buffer.concat(out).toString(), stderr };
}
