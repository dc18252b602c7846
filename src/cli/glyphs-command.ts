import { extname } from 'node:path';
import { listOf, printable } from '../core/format';
import { exceedsSourceLimit } from '../core/limits';
import { LineIndex } from '../core/source';
import { runToEnd } from '../core/task';
import { languageOfExtension } from '../firmware/syntax/languages';
import type { Parsers } from '../firmware/syntax/parsers';
import type { Radix } from '../glyphs/export/declare';
import { exportGlyphs, type Format } from '../glyphs/export/export';
import { type Loader, LOADERS } from '../glyphs/export/loaders';
import { GlyphFinder } from '../glyphs/find/finder';
import { readSource } from './source-file';
import { STATUS, type Terminal } from './terminal';
import { UsageError } from './usage-error';

export interface GlyphsFlags {
  readonly to: Format;
  readonly radix?: Radix;
  readonly load?: string;
}

export async function glyphsCommand(
  path: string,
  flags: GlyphsFlags,
  terminal: Terminal,
  parsers: Parsers,
): Promise<number> {
  const loader = flags.load === undefined ? undefined : loaderFor(flags.load, flags.to);
  const { text } = readSource(path);
  const extension = extname(path).slice(1).toLowerCase();
  const language = extension === 'lcd' ? extension : languageOfExtension(extension);
  if (!language)
    throw new UsageError(
      `cannot search ${path}: it is not named as .lcd, C, C++, Arduino, Python, TypeScript or JavaScript`,
    );
  if (exceedsSourceLimit(text)) {
    terminal.error(`${path}:1:1: error: This file is over 4 MB, so it is not searched. [limit]\n`);
    return STATUS.problems;
  }

  const finder = new GlyphFinder(language, parsers);
  const { glyphs } = runToEnd(await finder.search(text));
  const lines = new LineIndex(text);
  let status: number = STATUS.ok;
  const whole = glyphs.flatMap(({ name, rows, anchor, array, readOnly }) => {
    const { line, column } = lines.positionAt(anchor);
    const computed = array.members.some(({ value }) => value === undefined);
    if (!computed && !array.fault) return { name, rows, line: line + 1 };
    const [level, code] = computed ? ['warning', 'computed-glyph'] : ['error', 'syntax'];
    if (!computed) status = STATUS.problems;
    terminal.error(
      `${path}:${line + 1}:${column + 1}: ${level}: ${printable(name)} is left out. ${readOnly ?? ''} [${code}]\n`,
    );
    return [];
  });
  if (glyphs.length === 0 && flags.to !== 'json')
    terminal.error(`lcd-studio: no glyphs in ${path}\n`);
  else terminal.out(exportGlyphs(whole, { format: flags.to, radix: flags.radix, loader }));
  return status;
}

function loaderFor(id: string, format: Format): Loader {
  const loaders = LOADERS.filter(({ target }) => target === format);
  const loader = loaders.find((candidate) => candidate.id === id);
  if (loader) return loader;
  const choices = listOf(
    loaders.map((candidate) => candidate.id),
    'or',
  );
  throw new UsageError(
    choices ? `with --to ${format}, --load takes ${choices}` : `--to ${format} has no --load`,
  );
}
