/** Turns what the user did in the designer into text edits, or says why it cannot be done. */

import { quote } from '../../core/format';
import type { TextEdit } from '../../core/source';
import type { Target } from '../export/declare';
import { identifiersFor } from '../export/identifiers';
import type { FoundGlyph, GlyphFile } from '../find/glyph-file';
import { type Glyph, type Rows, sameRows, toRows } from '../glyph';
import {
  addGlyphs,
  addToTable,
  deleteGlyph,
  duplicateGlyph,
  freshNames,
  targetOf,
} from './declarations';
import { rewriteRows, truncateRows } from './rows';

/** A glyph as the designer showed it, so that nothing is done to one that has changed since. */
export interface SeenGlyph {
  readonly key: string;
  readonly rows: Rows;
}

/** New rows for a glyph that exists, or a name and rows for one that does not yet. */
export type CellChange = { readonly to: Rows } & (
  { readonly glyph: SeenGlyph } | { readonly name: string }
);

export type GlyphChange =
  | { readonly kind: 'paint'; readonly cells: readonly CellChange[] }
  | { readonly kind: 'duplicate' | 'delete'; readonly glyph: SeenGlyph }
  | { readonly kind: 'rename'; readonly glyph: SeenGlyph; readonly name: string }
  | { readonly kind: 'setHeight'; readonly glyph: SeenGlyph; readonly height: number };

export interface Plan {
  readonly edits: readonly TextEdit[];
  /** The glyphs that the edits create or rename. */
  readonly names: readonly string[];
}

/** Its message is for the user. */
export class Refusal extends Error {}

export function planChange(file: GlyphFile, change: GlyphChange): Plan {
  if (change.kind === 'paint') return paint(file, change.cells);
  const glyph = locate(file, change.glyph);
  switch (change.kind) {
    case 'duplicate':
      return duplicateGlyph(file, glyph, writableTarget(file));
    case 'delete':
      return {
        edits:
          deleteGlyph(file, glyph) ??
          refuse(`${quote(glyph.name)} is part of a larger statement. Delete it in the text.`),
        names: [],
      };
    case 'rename':
      return rename(file, glyph, change.name);
    case 'setHeight':
      return { edits: setHeight(file, editable(glyph), change.height), names: [] };
  }
}

export function canRename({ array: { holder, part } }: FoundGlyph): boolean {
  return part === 'whole' && holder !== undefined && holder.kind !== 'key';
}

function paint(file: GlyphFile, cells: readonly CellChange[]): Plan {
  const edits = cells.flatMap((cell) => {
    if (!('glyph' in cell) || sameRows(cell.glyph.rows, cell.to)) return [];
    const glyph = editable(locate(file, cell.glyph));
    const rows = toRows(cell.to, glyph.rows.length);
    if (rows.slice(glyph.array.members.length).some(Boolean))
      requireOwnLength(file, glyph, rows.length);
    return rewriteRows(file.text, glyph.array, rows);
  });
  const created = cells.flatMap((cell) =>
    'name' in cell ? { name: cell.name, rows: toRows(cell.to) } : [],
  );
  const added = created.length > 0 ? create(file, created) : { edits: [], names: [] };
  // Members of one table share its size, and the branches of an `#if` share the rows around it.
  const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end}`, edit]));
  return { edits: [...distinct.values(), ...added.edits], names: added.names };
}

/** New glyphs that are named after a member of a table join that table. */
function create(file: GlyphFile, glyphs: readonly Glyph[]): Plan {
  const sibling = file.glyphs.find(({ name }) => name === glyphs[0]?.name);
  return (
    (sibling &&
      addToTable(
        file,
        sibling,
        glyphs.map(({ rows }) => rows),
      )) ??
    addGlyphs(file, glyphs, writableTarget(file))
  );
}

function rename(file: GlyphFile, glyph: FoundGlyph, name: string): Plan {
  const { holder } = glyph.array;
  if (!holder || !canRename(glyph)) refuse(`${quote(glyph.name)} has no name of its own.`);
  const target = writableTarget(file);
  const [valid] = identifiersFor([name], target);
  if (valid !== name) refuse(`${quote(name)} cannot be a name here. Try ${quote(valid ?? '')}.`);
  if (freshNames(file, [name], target)[0] !== name)
    refuse(`This file already uses ${quote(name)}.`);
  return { edits: file.rename(holder, name), names: [name] };
}

function setHeight(file: GlyphFile, glyph: FoundGlyph, height: number): TextEdit[] {
  const { array, rows, name } = glyph;
  if (array.part !== 'whole')
    refuse(`${quote(name)} has the height of its table. Change it in the text.`);
  requireOwnLength(file, glyph, height);
  if (rows.slice(height).some(Boolean))
    refuse(`${quote(name)} has dots below row ${height - 1}. Clear them first.`);
  return height > rows.length
    ? rewriteRows(file.text, array, rows, height)
    : truncateRows(array, height);
}

/** Members are added only where no type, macro or other declaration fixes their number. */
function requireOwnLength(
  { language, text }: GlyphFile,
  { array, name }: FoundGlyph,
  length: number,
): void {
  const { holder, notation, inPieces } = array;
  if (inPieces) refuse(`${quote(name)} is written in pieces. Change its length in the text.`);
  const size = holder?.sizes.at(-1);
  const hasRoom = typeof size === 'object' && size.value === length && notation === 'numbers';
  const declaredTwice = (): boolean =>
    new RegExp(`\\bextern\\b[^;]*\\b${holder?.name.replace(/\W/g, '.') ?? ''}\\s*\\[`).test(text);
  const fixedInC =
    holder !== undefined &&
    (holder.sizes.length === 0 || size === 'named' || notation !== 'numbers' || declaredTwice());
  if (language === 'other' || notation === 'bits' || (language === 'cpp' && fixedInC && !hasRoom)) {
    refuse(
      `${quote(name)} has ${array.members.length} rows, and its length is set elsewhere. Change it in the text.`,
    );
  }
}

function locate(file: GlyphFile, seen: SeenGlyph): FoundGlyph {
  const glyph = file.glyphs.find(({ key }) => key === seen.key);
  if (glyph && sameRows(glyph.rows, seen.rows)) return glyph;
  return refuse('The glyph changed in the text at that moment, so nothing was done. Try again.');
}

function editable(glyph: FoundGlyph): FoundGlyph {
  return glyph.readOnly ? refuse(`${glyph.name}: ${glyph.readOnly}`) : glyph;
}

function writableTarget(file: GlyphFile): Target {
  return (
    targetOf(file) ?? refuse('In this language the designer can only redraw arrays that exist.')
  );
}

function refuse(message: string): never {
  throw new Refusal(message);
}
