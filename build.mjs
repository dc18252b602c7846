// Bundles the extension, the command line and the webviews into dist/.
import { cpSync, rmSync } from 'node:fs';
import './.ci/install-dependencies.mjs';

const { build } = await import('esbuild');

const common = { bundle: true, minify: true, sourcemap: 'linked', logLevel: 'warning' };
const node = {
  ...common,
  platform: 'node',
  target: 'node20',
  // Its ES build needs import.meta, which a CommonJS bundle does not have.
  alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
};

rmSync('dist', { recursive: true, force: true });
for (const name of [
  'web-tree-sitter',
  'tree-sitter-cpp',
  'tree-sitter-python',
  'tree-sitter-typescript',
]) {
  cpSync(`node_modules/${name}/${name}.wasm`, `dist/wasm/${name}.wasm`);
}
await Promise.all([
  build({
    ...node,
    entryPoints: ['src/extension/extension.ts'],
    outfile: 'dist/extension.js',
    external: ['vscode'],
  }),
  build({ ...node, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.js' }),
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
