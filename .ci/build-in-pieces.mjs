// Bundles a program in CommonJS pieces, split at each `import()`, so that a start parses only what
// it runs: parsing the whole would take longer than all the rest.

/** Gives esbuild's result, with the paths of the pieces. */
export async function buildInPieces(build, { banner, footer = '', ...options }) {
  const result = await build({ ...options, format: 'esm', splitting: true });
  const pieces = Object.keys(result.metafile.outputs).filter((path) => path.endsWith('.js'));
  // esbuild splits only ES modules, and the web worker host takes only CommonJS.
  await build({
    entryPoints: pieces,
    outdir: options.outdir,
    allowOverwrite: true,
    format: 'cjs',
    supported: { 'dynamic-import': false },
    minify: options.minify,
    sourcemap: options.sourcemap,
    logLevel: options.logLevel,
    banner: { js: banner ?? '' },
    // Getters would slow every call from one piece to another.
    footer: { js: `module.exports={__esModule:true,...module.exports};${footer}` },
  });
  return { ...result, pieces };
}
