// `npm run bench`: runs each *.bench.ts here, bundled as the product is, in a process of its own.
// An argument keeps only the files whose name contains it.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { build } from 'esbuild';

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}\n`);
for (const name of readdirSync('test/bench')) {
  if (!name.endsWith('.bench.ts') || !name.includes(process.argv[2] ?? '')) continue;
  const outfile = `.vscode-test/bench/${name}.js`;
  await build({
    entryPoints: [`test/bench/${name}`],
    outfile,
    bundle: true,

    platform: 'node',
    target: 'node20',
    alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
  });
  if (spawnSync(process.execPath, [outfile], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
