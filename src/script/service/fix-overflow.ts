import type { Diagnostic } from '../../core/diagnostics';
import { indentAt, lineEndOf } from '../../core/lines';
import type { Transfer } from '../../core/timeline/transfers';
import type { ScriptRun } from '../run-script';
import { type Fix, lineBefore } from './fix';
import { statementAt, transfersOf } from './statements';

/** Two lines of DD RAM, and the glyphs that may be loaded on the way. */
const MOST_TRANSFERS = 300;

/** Moves what does not fit to the next row, breaking at a space if the rest still fits there. */
export function overflowFixes(run: ScriptRun, { start }: Diagnostic): Fix[] {
  const { text, script, setup } = run;
  const { columns, rows } = setup.module.glass;
  const statement = statementAt(script.statements, start);
  if (statement?.kind !== 'print') return [];
  const cells = transfersOf(run, statement, MOST_TRANSFERS).transfers.filter(
    (transfer) => transfer.text,
  );
  const row = cells[0]?.text?.place?.row ?? rows;
  const fitting = cells.findIndex(
    (cell) => cell.text?.place?.visible !== true || cell.text.place.row !== row,
  );
  const lastFitting =
    cells[fitting - 1]?.text?.place?.column ?? (cells[0]?.text?.place?.column ?? 0) - 1;
  // Anything else is out of sight for another reason, such as a shift.
  if (fitting < 0 || lastFitting !== columns - 1 || row + 1 >= rows) return [];

  const title = `Move the rest to row ${row + 1}`;
  const goto = `goto 0, ${row + 1}`;
  if (fitting === 0) return [{ title, edits: [lineBefore(text, statement, goto)] }];
  const isSpace = (cell: Transfer | undefined): boolean =>
    cell !== undefined && text.slice(cell.source.start, cell.source.end) === ' ';
  const space = cells.findLastIndex(
    (cell, index) => index > 0 && index <= fitting && isSpace(cell),
  );
  const atSpace = space > 0 && cells.length - space - 1 <= columns;
  const split = cells[atSpace ? space : fitting]?.source;
  if (!split) return [];

  const newLine = lineEndOf(text) + indentAt(text, statement.start);
  const between = `${newLine}${goto}${newLine}print `;
  const isBareByte = statement.pieces.some(
    (piece) => piece.start === split.start && piece.kind === 'code' && text[piece.start] !== '\\',
  );
  const edit = {
    start: split.start,
    end: atSpace ? split.end : split.start,
    text: isBareByte ? between : `"${between}"`,
  };
  return [{ title, edits: [edit] }];
}
