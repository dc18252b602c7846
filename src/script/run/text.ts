import type { Diagnostics } from '../../core/diagnostics';
import { listOf, quote } from '../../core/format';
import type { Rom } from '../../core/roms/rom';
import { ROMS } from '../../core/roms/roms';
import type { Span } from '../../core/source';
import type { Located, Piece } from '../syntax/tree';

/** What goes in one cell: a code, or the name of a glyph. */
export type TextCell = Located<number | string>;

const MOST_NAMED = 6;

/** Looks a statement's text up in the ROM, cell by cell, and warns of what it lacks. */
export function* encodeText(
  statement: Span & { readonly pieces: readonly Piece[] },
  rom: Rom,
  diagnostics: Diagnostics,
): Generator<TextCell, void, undefined> {
  let missing: Located<string>[] | undefined;
  for (const piece of statement.pieces) {
    if (piece.kind === 'code' || piece.kind === 'glyph') {
      yield piece;
      continue;
    }
    for (let index = 0; index < piece.value.length;) {
      const encoding = rom.encodeAt(piece.value, index);
      const start = piece.start + index;
      const end = piece.kind === 'escaped' ? piece.end : start + encoding.length;
      if (encoding.missing && (missing ??= []).length < MOST_NAMED) {
        const value = piece.value.slice(index, index + encoding.length);
        if (missing.every((known) => known.value !== value)) missing.push({ value, start, end });
      }
      for (const value of encoding.codes) yield { value, start, end };
      index += encoding.length;
    }
  }
  if (missing?.[0]) {
    const characters = missing.map(({ value }) => value);
    diagnostics.report('not-in-rom', missing[0], () => describeMissing(characters, rom), statement);
  }
}

function describeMissing(characters: readonly string[], rom: Rom): string {
  const other = ROMS.find((candidate) =>
    characters.every((character) => !candidate.encodeAt(character, 0).missing),
  );
  const lacks = rom.complete ? `The ${rom.id} ROM has no` : "This part's known ASCII half has no";
  const it = characters.length === 1 ? 'it' : 'each';
  const remedy = other ? `, or say rom=${other.id} if your module has that ROM` : '';
  return (
    `${lacks} ${listOf(characters.map(quote), 'or')}, so the glass shows "?". ` +
    `Draw ${it} as a glyph${remedy}.`
  );
}
