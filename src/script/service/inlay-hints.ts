import { describeInstruction } from '../../core/controller/describe';
import { printable } from '../../core/format';
import { rowArt } from '../../core/frame';
import type { Span } from '../../core/source';
import { digitsOf, meaningOf } from '../../core/timeline/transfers';
import type { ScriptRun } from '../run-script';
import type { Statement } from '../syntax/tree';
import { keywordOf, statementsIn, transfersOf } from './statements';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

const MOST_BYTES = 6;
const MOST_MEANINGS = 40;
/** More than a screen holds. */
const MOST_STATEMENTS = 300;

/** The bytes of each statement in the span, or the meaning of a raw one. */
export function inlayHints(run: ScriptRun, span: Span): InlayHint[] {
  const hints: InlayHint[] = [];
  let count = 0;
  for (const statement of statementsIn(run.script.statements, span)) {
    hints.push(...hintsOf(run, statement));
    if (++count === MOST_STATEMENTS) break;
  }
  return hints;
}

function hintsOf(run: ScriptRun, statement: Statement): InlayHint[] {
  const keyword = keywordOf(run, statement);
  const atEnd = (label: string): InlayHint[] => (label ? [{ offset: statement.end, label }] : []);
  if (keyword === 'cmd' && statement.kind === 'send') {
    return statement.bytes
      .slice(0, MOST_MEANINGS)
      .map(({ value, end }) => ({ offset: end, label: describeInstruction(value).meaning }));
  }
  if (keyword === 'write') {
    const { transfers } = transfersOf(run, statement, MOST_MEANINGS);
    const characters = transfers.map(({ text }) => text?.character ?? '').join('');
    const rows = transfers
      .filter(({ target, outcome }) => target === 'cgram' && outcome === 'done')
      .map(({ byte }) => rowArt(byte));
    return atEnd(characters ? `"${printable(characters)}"` : rows.join(' '));
  }
  if (keyword === 'nibble' || keyword === 'i2c') {
    return transfersOf(run, statement, MOST_MEANINGS).transfers.map((transfer) => ({
      offset: transfer.source.end,
      label: transfer.text ? `"${printable(transfer.text.character)}"` : meaningOf(transfer),
    }));
  }
  const sent = transfersOf(run, statement, MOST_MEANINGS).transfers;
  // The rows of a glyph that a print loads on the way would crowd its text out.
  const transfers =
    keyword === 'print' ? sent.filter(({ text, outcome }) => text ?? outcome === 'dropped') : sent;
  const bytes =
    transfers.slice(0, MOST_BYTES).map(digitsOf).join(' ') +
    (transfers.length > MOST_BYTES ? ' …' : '');
  // Without the arrow, a byte would look like one more argument.
  return atEnd(bytes && `${transfers[0]?.kind === 'read' ? '←' : '→'} ${bytes}`);
}
