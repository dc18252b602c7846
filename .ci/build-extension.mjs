// Bundles the extension in pieces, so that activation parses only what it runs: parsing the whole
// would take longer than all the rest. The same pieces serve Node and, through browser.js, the web.
import { basename } from 'node:path';

export async function buildExtension(build, options) {
  // Tree-sitter and src/disk ask for Node's modules only when they are in Node.
  const anyHost = {
    ...options,
    platform: 'browser',
    external: ['vscode', 'fs', 'node:fs'],
    outdir: 'dist',
  };
  const result = await build({
    ...anyHost,
    entryPoints: ['src/extension/extension.ts'],
    format: 'esm',
    splitting: true,
    chunkNames: 'extension-[hash]',
  });
  const pieces = Object.keys(result.metafile.outputs).filter((path) => path.endsWith('.js'));
  await Promise.all([
    // esbuild splits only ES modules, and the web worker host takes only CommonJS.
    build({
      entryPoints: pieces,
      outdir: 'dist',
      allowOverwrite: true,
      format: 'cjs',
      supported: { 'dynamic-import': false },
      minify: options.minify,
      sourcemap: options.sourcemap,
      logLevel: options.logLevel,
      // Getters would slow every call from one piece to another.
      footer: { js: 'module.exports={__esModule:true,...module.exports};' },
    }),
    build({
      ...anyHost,
      entryPoints: ['src/extension/browser.ts'],
      format: 'cjs',
      define: { PIECES: JSON.stringify(pieces.map((path) => basename(path))) },
    }),
  ]);
  return result;
}
