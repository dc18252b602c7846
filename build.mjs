// Bundles the extension, the command line and the webviews into dist/.
import { rmSync } from 'node:fs';
import './.ci/install-dependencies.mjs';

const { build } = await import('esbuild');

const common = { bundle: true, minify: true, sourcemap: 'linked', logLevel: 'warning' };
const node = { ...common, platform: 'node', target: 'node20' };

rmSync('dist', { recursive: true, force: true });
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
    entryPoints: { preview: 'webview/preview/lcd-preview.ts', page: 'webview/page.css' },
    outdir: 'dist/webview',
    target: 'es2022',
    loader: { '.ttf': 'file' },
  }),
]);
