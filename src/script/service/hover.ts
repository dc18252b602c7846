import { describeInstruction } from '../../core/controller/describe';
import { isGlyphCode } from '../../core/controller/memory';
import { Diagnostics } from '../../core/diagnostics';
import { countOf, hex, hexDigits } from '../../core/format';
import { describeModule } from '../../core/modules/module';
import type { Span } from '../../core/source';
import { formatDuration } from '../../core/time';
import { digitsOf } from '../../core/timeline/transfers';
import { type Rows, toRows } from '../../glyphs/glyph';
import type { ScriptRun } from '../run-script';
import { encodeText } from '../run/text';
import { Scanner } from '../syntax/scanner';
import type { Piece, Statement } from '../syntax/tree';
import { code, type Doc, dots, type Section, text } from './doc';
import { declarationAt, glyphNameAt, rowsOf } from './glyphs';
import { KEYWORD_HELP } from './reference';
import { contains, keywordOf, statementAt, transfersOf } from './statements';

export interface Hover {
  readonly span: Span;
  readonly doc: Doc;
}

const MOST_BYTES = 24;
/** One line of DD RAM. The picture of more would be cut off. */
const MOST_CELLS = 40;

export function hover(run: ScriptRun, offset: number): Hover | undefined {
  const { script, setup } = run;
  const name = glyphNameAt(run, offset);
  const glyph = name ? script.glyphs.get(name.value) : declarationAt(run, offset);
  if (glyph)
    return {
      span: name ?? glyph,
      doc: [
        dots(rowsOf(glyph)),
        text(`${glyph.name.value}: ${rowsOf(glyph).map(hexDigits).join(' ')}`),
      ],
    };
  if (script.module && contains(script.module, offset)) {
    const facts = `${setup.controller.id} on ${setup.bus.description}, ROM ${setup.rom.id} (${setup.rom.description}).`;
    return {
      span: script.module,
      doc: [text(`${setup.module.id}: ${describeModule(setup.module)}`), text(facts)],
    };
  }
  const statement = statementAt(script.statements, offset);
  return (
    statement && (hoverValue(run, statement, offset) ?? hoverStatement(run, statement, offset))
  );
}

function hoverValue(run: ScriptRun, statement: Statement, offset: number): Hover | undefined {
  if ('pieces' in statement) return hoverText(run, statement, offset);
  const keyword = keywordOf(run, statement);
  if (statement.kind !== 'send' || (keyword !== 'cmd' && keyword !== 'write')) return undefined;
  const byte = statement.bytes.find((candidate) => contains(candidate, offset));
  if (!byte) return undefined;
  const { value } = byte;
  if (keyword === 'write')
    return { span: byte, doc: [dots(dotsOf(value, run)), text(nameOfCode(value, run))] };
  const { name, meaning } = describeInstruction(value);
  return { span: byte, doc: [text(`${hex(value)} is ${name}: ${meaning}.`), bitPattern(value)] };
}

function hoverText(
  run: ScriptRun,
  statement: Statement & { pieces: readonly Piece[] },
  offset: number,
): Hover | undefined {
  const scanner = new Scanner(run.text.slice(statement.start, statement.end));
  while (!scanner.atLineEnd && statement.start + scanner.peek().end < offset) scanner.next();
  const token = scanner.peek();
  const span = { start: statement.start + token.start, end: statement.start + token.end };
  const pieces = statement.pieces.filter(({ start }) => span.start <= start && start < span.end);
  if (pieces.length === 0 || !contains(span, offset)) return undefined;
  const [cells = []] = encodeText(
    pieces,
    { statement, intent: 'text' },
    { setup: run.setup, diagnostics: new Diagnostics() },
  );
  const shown = cells.slice(0, MOST_CELLS).map(({ value }) => dotsOf(value, run));
  return {
    span,
    doc: [
      dots(...shown),
      text(`${countOf(cells.length, 'cell')}; a row has ${run.setup.module.glass.columns}.`),
    ],
  };
}

function dotsOf(cell: number | string, { script, setup }: ScriptRun): Rows {
  if (typeof cell === 'number') return toRows(setup.rom.dotsAt(cell), 8);
  const glyph = script.glyphs.get(cell);
  return glyph ? rowsOf(glyph) : toRows([]);
}

function nameOfCode(value: number, { setup: { rom } }: ScriptRun): string {
  const inDdram = isGlyphCode(value)
    ? `the glyph in slot ${value & 7}`
    : `"${rom.characterAt(value)}" on ${rom.id}`;
  return `In DD RAM, ${hex(value)} shows ${inDdram}.`;
}

function hoverStatement(run: ScriptRun, statement: Statement, offset: number): Hover | undefined {
  const keyword = keywordOf(run, statement);
  const summary = KEYWORD_HELP.get(keyword)?.summary;
  const isBlock = statement.kind === 'repeat';
  const span = isBlock
    ? { start: statement.start, end: statement.start + keyword.length }
    : statement;
  if (!summary || !contains(span, offset)) return undefined;

  const { transfers, count } = transfersOf(run, statement, MOST_BYTES);
  const [first] = transfers;
  const doc: Section[] = [text(summary)];
  const oneInstruction =
    (statement.kind === 'send' &&
      statement.register === 'instruction' &&
      statement.bytes.length === 1) ||
    statement.kind === 'goto';
  const byte = statement.kind === 'send' ? statement.bytes[0]?.value : first?.byte;
  if (oneInstruction && byte !== undefined)
    doc.push(text(`${describeInstruction(byte).name}:`), bitPattern(byte));
  else if (DATA_PATTERNS[keyword]) doc.push(table(DATA_PATTERNS[keyword].split(' ')));
  if (first) {
    const bytes =
      transfers.map(digitsOf).join(' ') + (count > transfers.length ? ` … (${count} in all)` : '');
    doc.push(text(`${first.kind === 'read' ? 'Reads' : 'Sends'} ${bytes}`));
  }
  const time = timeOf(run, statement);
  return { span, doc: time ? [...doc, text(time)] : doc };
}

const DATA_PATTERNS: Readonly<Record<string, string>> = {
  print: '1 0 D7 D6 D5 D4 D3 D2 D1 D0',
  write: '1 0 D7 D6 D5 D4 D3 D2 D1 D0',
  read: '1 1 D7 D6 D5 D4 D3 D2 D1 D0',
  status: '0 1 BF A6 A5 A4 A3 A2 A1 A0',
};

function bitPattern(byte: number): Section {
  const levels = Array.from(byte.toString(2).padStart(10, '0'));
  const { bits } = describeInstruction(byte);
  return bits.some((bit) => !/^[01]$/.test(bit))
    ? table(['0', '0', ...bits], levels)
    : table(levels);
}

function table(...rows: readonly (readonly string[])[]): Section {
  const lines = ['RS R/W DB7 DB6 DB5 DB4 DB3 DB2 DB1 DB0'.split(' '), ...rows];
  return code(
    lines
      .map((cells) =>
        cells
          .map((cell) => cell.padEnd(4))
          .join('')
          .trimEnd(),
      )
      .join('\n'),
  );
}

/** From when the controller is free to take it until it is ready again. */
function timeOf(
  { firstRuns, recording, setup }: ScriptRun,
  statement: Statement,
): string | undefined {
  const first = firstRuns.at(statement.kind === 'repeat' ? statement.end - 1 : statement.start);
  if (!first || (first.firstStep === first.endStep && statement.kind !== 'repeat'))
    return undefined;
  const readyAfter = (steps: number): number =>
    Math.max(...recording.stateAfter(steps).states.map(({ busyUntil }) => busyUntil));
  const { id } = setup.controller;
  const ready = readyAfter(first.endStep);
  if (
    recording.transfersIn(first.endStep) - recording.transfersIn(first.firstStep) === 1 &&
    statement.kind !== 'repeat'
  ) {
    const busy = ready - recording.step(first.endStep - 1).time;
    return ready > readyAfter(first.firstStep)
      ? `Keeps the ${id} busy for ${formatDuration(busy)}.`
      : `Adds nothing to the ${id}'s busy time.`;
  }
  const waitsForIt = statement.kind === 'init' || statement.kind === 'repeat';
  const start = waitsForIt
    ? first.startTime
    : Math.max(
        first.startTime,
        Math.min(readyAfter(first.firstStep), recording.step(first.firstStep).time),
      );
  return `Takes ${formatDuration(Math.max(first.endTime, ready) - start)} on the ${id}, over the ${setup.bus.id} bus.`;
}
