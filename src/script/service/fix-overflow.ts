import type { Diagnostic } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import { indentAt, lineEndOf } from '../../core/lines';
import type { Span, TextEdit } from '../../core/source';
import type { ScriptRun } from '../run-script';
import type { StatementOf } from '../syntax/tree';
import { lineBefore } from './fix';
import { statementAt, transfersOf } from './statements';

/** Two lines of DD RAM, and the glyphs that may be loaded on the way. */
const MOST_TRANSFERS = 300;

/** Moves what does not fit to the rows below, breaking at spaces if it all still fits then. */
export function overflowFixes(run: ScriptRun, { start }: Diagnostic): Fix[] {
  const { text, script, setup } = run;
  const { columns, rows } = setup.module.glass;
  const statement = statementAt(script.statements, start);
  if (statement?.kind !== 'print') return [];
  const written = transfersOf(run, statement, MOST_TRANSFERS).transfers.filter(
    (transfer) => transfer.text,
  );
  const places = written.map((transfer) => transfer.text?.place);
  const { column = 0, row = rows } = places[0] ?? {};
  const room = columns - column;
  const fitting = places.findIndex((place) => place?.visible !== true || place.row !== row);
  // Anything else is out of sight for another reason, such as a shift.
  if (fitting !== room || row + 1 >= rows) return [];

  const cells = written.map(({ source }) => source);
  const isSpace = (index: number): boolean =>
    text.slice(cells[index]?.start, cells[index]?.end) === ' ';
  const atSpaces = breaksOf(cells, room, columns, isSpace);
  const breaks =
    atSpaces.length < rows - row ? atSpaces : breaksOf(cells, room, columns, () => false);
  const edits = breaks.slice(0, rows - row - 1).flatMap(({ index, dropsSpace }, line) => {
    const [cell, goto] = [cells[index], `goto 0, ${row + 1 + line}`];
    if (!cell) return [];
    return index === 0
      ? lineBefore(text, statement, goto)
      : split(text, statement, dropsSpace ? cell : { ...cell, end: cell.start }, goto);
  });
  return [{ title: `Move the rest to row ${row + 1}`, edits }];
}

/** The cells before which a new row begins. A space at a break is dropped. */
function breaksOf(
  cells: readonly Span[],
  firstRoom: number,
  columns: number,
  isSpace: (index: number) => boolean,
): { index: number; dropsSpace: boolean }[] {
  const breaks = [];
  for (let [start, end] = [0, firstRoom]; end < cells.length; end = start + columns) {
    // A character such as ガ takes two cells, and moves as one.
    if (cells[end]?.start === cells[end - 1]?.start) end--;
    let space = end;
    while (space > start && !isSpace(space)) space--;
    const dropsSpace = space > start;
    breaks.push({ index: dropsSpace ? space : end, dropsSpace });
    start = dropsSpace ? space + 1 : end;
  }
  return breaks;
}

/** Ends the `print` before `gap`, and starts another after it. */
function split(
  text: string,
  { pieces, start }: StatementOf<'print'>,
  gap: Span,
  goto: string,
): TextEdit {
  const newLine = lineEndOf(text) + indentAt(text, start);
  const between = `${newLine}${goto}${newLine}print `;
  const piece = pieces.find((candidate) => candidate.start === gap.start);
  const isBareByte = piece?.kind === 'code' && text[piece.start] !== '\\';
  const opensString = piece !== undefined && !pieces.some(({ end }) => end === piece.start);
  if (!isBareByte && !opensString) return { ...gap, text: `"${between}"` };
  const valueStart = isBareByte ? gap.start : gap.start - 1;
  const blanks = /[\s,]*$/.exec(text.slice(start, valueStart))?.[0].length ?? 0;
  return { start: valueStart - blanks, end: gap.end, text: isBareByte ? between : `${between}"` };
}
