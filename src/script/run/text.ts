import { listOf, quote } from '../../core/format';
import type { Action, Origin } from '../../core/origin';
import type { Rom } from '../../core/roms/rom';
import { ROMS } from '../../core/roms/roms';
import type { Located, Piece } from '../syntax/tree';
import type { Bench } from './bench';

/** What goes in one cell: a code, or the name of a glyph. */
export interface TextCell extends Origin {
  readonly value: number | string;
}

const MOST_NAMED = 6;
const DONE = -1;

/** Resuming a generator for each cell would cost more than sending it. */
const BATCH_SIZE = 1024;

/** Looks a statement's text up in the ROM, a batch of cells at a time, and warns of what it lacks. */
export function* encodeText(
  pieces: readonly Piece[],
  action: Action,
  { setup: { rom }, diagnostics }: Pick<Bench, 'setup' | 'diagnostics'>,
): Generator<TextCell[], void, undefined> {
  const missing: Located<string>[] = [];
  let cells: TextCell[] = [];
  for (const piece of pieces) {
    let index = 0;
    do {
      if (piece.kind === 'code' || piece.kind === 'glyph') {
        cells.push({ action, value: piece.value, start: piece.start, end: piece.end });
        index = DONE;
      } else {
        index = encodeCharacters(piece, index, rom, { action, cells, missing });
      }
      if (cells.length >= BATCH_SIZE) {
        yield cells;
        cells = [];
      }
    } while (index !== DONE);
  }
  yield cells;
  if (missing[0]) {
    const characters = missing.map(({ value }) => value);
    diagnostics.report(
      'not-in-rom',
      missing[0],
      () => describeMissing(characters, rom),
      action.statement,
    );
  }
}

/** Stops when the batch is full, and returns where to go on from. */
function encodeCharacters(
  piece: Piece & Located<string>,
  from: number,
  rom: Rom,
  { action, cells, missing }: { action: Action; cells: TextCell[]; missing: Located<string>[] },
): number {
  const text = piece.value;
  for (let index = from; index < text.length;) {
    if (cells.length >= BATCH_SIZE) return index;
    const encoding = rom.encodeAt(text, index);
    const start = piece.start + index;
    const end = piece.kind === 'escaped' ? piece.end : start + encoding.length;
    if (encoding.missing && missing.length < MOST_NAMED) {
      addOnce(missing, { value: text.slice(index, index + encoding.length), start, end });
    }
    for (const value of encoding.codes) cells.push({ action, value, start, end });
    index += encoding.length;
  }
  return DONE;
}

function addOnce(list: Located<string>[], item: Located<string>): void {
  if (list.every(({ value }) => value !== item.value)) list.push(item);
}

function describeMissing(characters: readonly string[], rom: Rom): string {
  if (characters.every((character) => /\p{Cc}/u.test(character))) {
    return 'The display has no tab or other control character, so the glass shows "?". Use spaces.';
  }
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
