/** One glyph as a declaration in each language. */

import { hex } from '../../core/format';
import { rowArt } from '../../core/frame';
import type { Glyph } from '../glyph';

export const RADIXES = ['bin', 'hex', 'dec'] as const;
export type Radix = (typeof RADIXES)[number];

export type Target = 'c' | 'arduino' | 'ts' | 'python' | 'rust' | 'lcd';

export interface Style {
  /** Binary if absent, or dots in a script. */
  readonly radix?: Radix | undefined;
  /** In TypeScript. */
  readonly exported?: boolean;
  /** In C. */
  readonly byteType?: string;
}

const SPELLINGS: Readonly<Record<Radix, (row: number) => string>> = {
  bin: (row) => `0b${row.toString(2).padStart(5, '0')}`,
  hex,
  dec: String,
};

/** The name must already be valid: see `identifiersFor`. */
export function declare({ name, rows }: Glyph, target: Target, style: Style): string {
  const { radix, exported = true, byteType = 'uint8_t' } = style;
  // Binary is a picture, so it gets a line for each row.
  const list = (indent: string, padding = ''): string => {
    const numbers = rows.map(SPELLINGS[radix ?? 'bin']);
    if (radix === 'hex' || radix === 'dec') return padding + numbers.join(', ') + padding;
    return `\n${numbers.map((number) => `${indent}${number},\n`).join('')}`;
  };
  switch (target) {
    case 'c':
      return `const ${byteType} ${name}[${rows.length}] = {${list('  ')}};`;
    case 'arduino':
      // Not const: the usual libraries' createChar does not take a const array.
      return `byte ${name}[${rows.length}] = {${list('  ')}};`;
    case 'ts':
      return `${exported ? 'export ' : ''}const ${name} = [${list('  ')}];`;
    case 'python':
      return `${name} = bytearray([${list('    ')}])`;
    case 'rust':
      return `pub const ${name}: [u8; ${rows.length}] = [${list('    ')}];`;
    case 'lcd':
      return `glyph ${name} {${radix ? list('  ', ' ') : `\n${rows.map((row) => `  ${rowArt(row)}\n`).join('')}`}}`;
  }
}
