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

export function cli(...args: string[]) {
  const out: Buffer[] = [];
  let stderr = '';
  const status = main(args, {
    out: (data) => out.push(Buffer.from(data)),
    error: (text) => (stderr += text),
    hasColour: () => false,
  });
  return { status, stdout: Buffer.concat(out).toString(), stderr };
}
