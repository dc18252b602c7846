import { NORMAL_FONT, TALL_FONT } from '../../core/controller/memory';
import { type Glyph, toRows } from '../glyph';
import { declare, type Radix, type Target } from './declare';
import { identifiersFor } from './identifiers';
import type { Loader } from './loaders';

export const FORMATS = {
  c: { label: 'C', extension: 'c' },
  arduino: { label: 'Arduino', extension: 'h' },
  ts: { label: 'TypeScript', extension: 'ts' },
  python: { label: 'Python', extension: 'py' },
  rust: { label: 'Rust', extension: 'rs' },
  lcd: { label: '.lcd script', extension: 'lcd' },
  json: { label: 'JSON', extension: 'json' },
} as const satisfies Record<Target | 'json', { label: string; extension: string }>;

export type Format = keyof typeof FORMATS;

export interface ExportedGlyph extends Glyph {
  /** Counted from 1. */
  readonly line: number;
}

export interface ExportOptions {
  readonly format: Format;
  readonly radix?: Radix | undefined;
  /** Must be one for this format. */
  readonly loader?: Loader | undefined;
}

/** A whole file. */
export function exportGlyphs(
  glyphs: readonly ExportedGlyph[],
  { format, radix, loader }: ExportOptions,
): string {
  if (format === 'json') {
    const entries = glyphs.map(
      ({ name, line, rows }) =>
        `  { "name": ${JSON.stringify(name)}, "line": ${line}, "rows": [${rows.join(', ')}] }`,
    );
    return entries.length > 0 ? `[\n${entries.join(',\n')}\n]\n` : '[]\n';
  }
  const names = identifiersFor(
    glyphs.map(({ name }) => name),
    format,
  );
  const tall = glyphs.some(({ rows }) => rows.length === TALL_FONT.rows);
  // A short glyph in a tall slot would show whatever CG RAM held below it.
  const height = tall && loader?.loadsTall ? TALL_FONT.rows : undefined;
  const named = glyphs.map(({ rows }, at) => ({
    name: names[at] ?? '',
    rows: toRows(rows, height),
  }));
  const comment = (words: string): string =>
    format === 'c' ? `/* ${words} */` : `${format === 'python' ? '#' : '//'} ${words}`;
  const paragraphs = [
    comment(`5x${tall ? 11 : 8} glyphs for a character LCD: rows from the top, bit 4 leftmost.`),
    ...(format === 'c' ? ['#include <stdint.h>'] : []),
    named
      .map((glyph) => declare(glyph, format, { radix }))
      .join(radix === 'hex' || radix === 'dec' ? '\n' : '\n\n'),
    ...(loader && names.length > 0 ? loading(names, loader, tall, comment) : []),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function loading(
  names: readonly string[],
  loader: Loader,
  tall: boolean,
  comment: (words: string) => string,
): string[] {
  if (tall && !loader.loadsTall) return [comment(`${loader.label} cannot load glyphs of 11 rows.`)];
  const font = tall ? TALL_FONT : NORMAL_FONT;
  const note = comment(
    `CG RAM holds ${font.slots} glyphs at a time, so only the first ${font.slots} are loaded.`,
  );
  return [
    ...(names.length > font.slots ? [note] : []),
    loader.lines(names.slice(0, font.slots), font).join('\n'),
  ];
}
