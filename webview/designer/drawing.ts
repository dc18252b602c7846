import type { ReactiveControllerHost } from 'lit';
import { NORMAL_FONT } from '../../src/core/controller/memory';
import { type Bitmap, joinCells, splitCells, type Tiling } from '../../src/glyphs/bitmap';
import type { CellChange, GlyphChange, SeenGlyph } from '../../src/glyphs/edit/plan';
import { type Rows, sameRows, toRows } from '../../src/glyphs/glyph';
import type { DesignerGlyph } from '../../src/protocol';

/** Which glyphs are on the grid. It survives a reload: only add to it. */
export interface Selection {
  readonly columns: number;
  readonly rows: number;
  /** In reading order. A cell with no glyph gets one when it is first drawn on. */
  readonly keys: (string | null)[];
}

interface Request {
  /** Made when its turn comes, since it may need a glyph that an earlier request creates. */
  change(): GlyphChange;
  settle(keys: readonly string[]): void;
}

/**
 * The glyphs on the grid. A stroke shows at once and goes to the host, one change at a time; when
 * the last has settled, the text is the truth again.
 */
export class Drawing {
  glyphs: readonly DesignerGlyph[] = [];
  /** Why the latest action did nothing. */
  problem = '';
  private chosen: Selection;
  /** Where the first chosen glyph was last seen, for when it is renamed or deleted in the text. */
  private lastIndex = 0;
  private unsettled: readonly Rows[] | undefined;
  private readonly requests: Request[] = [];

  constructor(
    private readonly element: ReactiveControllerHost,
    private readonly send: (change: GlyphChange) => void,
    restored: Selection | undefined,
  ) {
    this.chosen = restored ?? { columns: 1, rows: 1, keys: [null] };
  }

  get selection(): Selection {
    const settledOn =
      this.requests.length > 0 ||
      this.glyphOf(this.chosen.keys[0]) !== undefined ||
      this.glyphs.length === 0;
    return settledOn
      ? this.chosen
      : this.runFrom(Math.min(this.lastIndex, this.glyphs.length - 1), this.chosen);
  }

  /** The glyph behind each cell. */
  get owners(): (DesignerGlyph | undefined)[] {
    return this.selection.keys.map((key) => this.glyphOf(key));
  }

  get tiling(): Tiling {
    const { columns, rows } = this.selection;
    return {
      columns,
      rows,
      height: (this.unsettled?.[0] ?? this.owners[0]?.rows)?.length ?? NORMAL_FONT.rows,
    };
  }

  get cells(): readonly Rows[] {
    const { height } = this.tiling;
    return this.unsettled ?? this.owners.map((glyph) => toRows(glyph?.rows ?? [], height));
  }

  get bitmap(): Bitmap {
    return joinCells(this.cells, this.tiling);
  }

  get readOnly(): string | undefined {
    const locked = this.owners.find((glyph) => glyph?.readOnly);
    return locked && `${locked.name} is read-only. ${locked.readOnly ?? ''}`;
  }

  setGlyphs(glyphs: readonly DesignerGlyph[]): void {
    this.glyphs = glyphs;
    const index = glyphs.findIndex(({ key }) => key === this.chosen.keys[0]);
    if (index >= 0) this.lastIndex = index;
    this.element.requestUpdate();
  }

  /** Puts a glyph in the first cell, and those after it in the others. */
  select(
    key: string | null | undefined,
    size: Pick<Selection, 'columns' | 'rows'> = this.chosen,
  ): void {
    this.lastIndex = Math.max(
      0,
      this.glyphs.findIndex((glyph) => glyph.key === key),
    );
    this.chosen = this.runFrom(this.lastIndex, size);
    this.unsettled = undefined;
    this.report('');
  }

  report(problem: string): void {
    this.problem = problem;
    this.element.requestUpdate();
  }

  paintBitmap(bitmap: Bitmap): void {
    this.paint(splitCells(bitmap, this.tiling));
  }

  /** One undo step. `name` is for a glyph that this creates. */
  paint(to: readonly Rows[], name = this.owners[0]?.name ?? 'icon'): void {
    const from = this.cells;
    if (this.readOnly || to.every((rows, cell) => sameRows(rows, from[cell] ?? []))) return;
    const { keys } = (this.chosen = this.selection);
    this.unsettled = to;
    let missing: number[] = [];
    this.request({
      change: () => {
        missing = keys.flatMap((key, cell) => (this.glyphOf(key) ? [] : cell));
        // Blank cells after the last one drawn on need no glyph yet.
        const needed =
          to.findLastIndex((rows, cell) => rows.some(Boolean) || !missing.includes(cell)) + 1;
        const cells = to
          .slice(0, needed)
          .map((rows, cell): CellChange =>
            missing.includes(cell)
              ? { name, to: rows }
              : { glyph: { key: keys[cell] ?? '', rows: from[cell] ?? [] }, to: rows },
          );
        return { kind: 'paint', cells };
      },
      settle(created) {
        created.forEach((key, at) => (keys[missing[at] ?? 0] = key));
      },
    });
  }

  add(glyphs: readonly { name: string; rows: Rows }[]): void {
    this.request({
      change: () => ({
        kind: 'paint',
        cells: glyphs.map(({ name, rows }) => ({ name, to: rows })),
      }),
      settle: ([key]) => {
        if (key !== undefined) this.select(key);
      },
    });
  }

  /** Does something to the glyph in one cell as a whole. */
  alter(cell: number, change: (glyph: SeenGlyph) => GlyphChange): void {
    const { keys } = (this.chosen = this.selection);
    const [key, rows] = [keys[cell], this.cells[cell]];
    if (!key || !rows) return;
    const made = change({ key, rows });
    this.request({
      change: () => made,
      settle: ([result]) => {
        if (made.kind === 'rename' && result !== undefined) keys[cell] = result;
        else this.select(result ?? this.selection.keys[0]);
      },
    });
  }

  /** The host has finished with the oldest request. */
  settle(keys: readonly string[], refusal: string | undefined): void {
    const done = this.requests.shift();
    // Later requests were built on the one that failed.
    if (refusal) this.requests.length = 0;
    else done?.settle(keys);
    const [next] = this.requests;
    if (next) this.send(next.change());
    else this.unsettled = undefined;
    this.report(refusal ?? '');
  }

  private request(request: Request): void {
    if (this.requests.push(request) === 1) this.send(request.change());
    this.report('');
  }

  private glyphOf(key: string | null | undefined): DesignerGlyph | undefined {
    return this.glyphs.find((glyph) => glyph.key === key);
  }

  private runFrom(
    first: number,
    { columns, rows }: Pick<Selection, 'columns' | 'rows'>,
  ): Selection {
    const height = this.glyphs[first]?.rows.length;
    const run = this.glyphs.slice(first).filter((glyph) => glyph.rows.length === height);
    // The tall font has one line.
    const down = height !== undefined && height > NORMAL_FONT.rows ? 1 : rows;
    return {
      columns,
      rows: down,
      keys: Array.from({ length: columns * down }, (_, cell) => run[cell]?.key ?? null),
    };
  }
}
