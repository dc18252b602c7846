// Bundles the extension, the command line and the webviews into dist/.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import './.ci/install-dependencies.mjs';
import { buildExtension } from './.ci/build-extension.mjs';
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
    outfile: 'dist/cli/main.js',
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
execFileSync(process.execPath, ['.ci/cache-command.mjs'], { stdio: 'inherit' });
