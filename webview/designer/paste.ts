import { toRows } from '../../src/glyphs/glyph';
import { readPasted } from '../../src/glyphs/paste';
import type { Drawing } from './drawing';

/** Paints what fits on the grid, from the active cell on. Anything larger becomes new glyphs. */
export function pasteText(drawing: Drawing, text: string, activeCell: number): void {
  const pasted = readPasted(text);
  if ('problem' in pasted) {
    drawing.report(`Nothing was pasted. ${pasted.problem}`);
    return;
  }
  const { cells, tiling } = drawing;
  const first = pasted.cells.length === 1 ? activeCell : 0;
  const fits =
    pasted.cells.length <= cells.length &&
    pasted.cells.every((rows) => rows.length <= tiling.height) &&
    (pasted.cells.length === 1 || (pasted.columns ?? tiling.columns) === tiling.columns);
  if (fits && !drawing.readOnly)
    drawing.paint(
      cells.map((rows, cell) => toRows(pasted.cells[cell - first] ?? rows, tiling.height)),
    );
  else drawing.add(pasted.cells.map((rows) => ({ name: 'pasted', rows })));
}
