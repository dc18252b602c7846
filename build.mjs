// Bundles the extension, the command line and the webviews into dist/.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import './.ci/install-dependencies.mjs';
import { buildInPieces } from './.ci/build-in-pieces.mjs';
import { writeLicences } from './.ci/licences.mjs';

const { build } = await import('esbuild');

const common = {
  bundle: true,
  minify: true,
  sourcemap: 'linked',
  logLevel: 'warning',
  metafile: true,
};
const node = {
  ...common,
  platform: 'node',
  target: 'node20',
  // Its ES build needs import.meta, which a CommonJS bundle does not have.
  alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
};

// Tree-sitter and src/disk ask for Node's modules only when they are in Node.
const anyHost = {
  ...node,
  platform: 'browser',
  external: ['vscode', 'fs', 'node:fs'],
  outdir: 'dist',
};

rmSync('dist', { recursive: true, force: true });
const wasm = [
  'web-tree-sitter',
  'tree-sitter-cpp',
  'tree-sitter-python',
  'tree-sitter-typescript',
].map((name) => `node_modules/${name}/${name}.wasm`);
for (const path of wasm) cpSync(path, `dist/wasm/${path.split('/').at(-1)}`);
const [extension, command, webviews] = await Promise.all([
  buildInPieces(build, {
    ...anyHost,
    entryPoints: ['src/extension/extension.ts'],
    chunkNames: 'extension-[hash]',
  }),
  buildInPieces(build, {
    ...node,
    entryPoints: ['src/cli/main.ts'],
    outdir: 'dist/cli',
    // What src/cli/launch.ts calls.
    banner: '(function (module, require, __dirname) {',
    footer: '})',
  }),
  build({
    ...common,
    entryPoints: {
      preview: 'webview/preview/lcd-preview.ts',
      designer: 'webview/designer/lcd-designer.ts',
      page: 'webview/page.css',
    },
    outdir: 'dist/webview',
    target: 'es2022',
    loader: { '.ttf': 'file' },
  }),
  build({ ...node, entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js' }),
]);
await build({
  ...anyHost,
  entryPoints: ['src/extension/browser.ts'],
  format: 'cjs',
  define: { PIECES: JSON.stringify(extension.pieces.map((path) => basename(path))) },
});
const bundled = [extension, command, webviews].flatMap(({ metafile }) =>
  Object.keys(metafile.inputs),
);
writeLicences([...wasm, ...bundled]);

// ASCII loads ten times as fast. esbuild has escaped all but the regular expressions.
const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
for (const path of [...extension.pieces, ...command.pieces])
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escaped));
// A later run replaces the caches of the pieces that it loads, and the smallest cache loads soonest.
for (const words of ['check thermometer.ino clock.py', 'run hello.lcd'])
  execFileSync(process.execPath, ['.ci/cache-command.mjs', ...words.split(' ')], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
