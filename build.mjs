// Bundles the extension, the command line and the webviews into dist/.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import './.ci/install-dependencies.mjs';
import { buildExtension } from './.ci/build-extension.mjs';
import { writeLicences } from './.ci/licences.mjs';

const { build } = await import('esbuild');

const COMMAND = 'dist/cli/main.js';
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

rmSync('dist', { recursive: true, force: true });
const wasm = [
  'web-tree-sitter',
  'tree-sitter-cpp',
  'tree-sitter-python',
  'tree-sitter-typescript',
].map((name) => `node_modules/${name}/${name}.wasm`);
for (const path of wasm) cpSync(path, `dist/wasm/${path.split('/').at(-1)}`);
const results = await Promise.all([
  buildExtension(build, node),
  build({ ...node, entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js' }),
  build({
    ...node,
    entryPoints: ['src/cli/main.ts'],
    outfile: COMMAND,
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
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
]);
writeLicences([...wasm, ...results.flatMap(({ metafile }) => Object.keys(metafile.inputs))]);

// ASCII loads ten times as fast. esbuild has escaped all but the regular expressions.
const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(COMMAND, readFileSync(COMMAND, 'utf8').replace(/[\x80-\uffff]/g, escaped));
for (const cache of [
  ['script', 'hello.lcd'],
  ['firmware', 'thermometer.ino', 'clock.py'],
])
  execFileSync(process.execPath, ['.ci/cache-command.mjs', ...cache], { stdio: 'inherit' });
