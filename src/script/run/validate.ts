/** Errors that depend on the module or the glyphs, but not on running anything. */

import type { DiagnosticCode, Diagnostics, Message } from '../../core/diagnostics';
import { quote } from '../../core/format';
import { lastColumn, segmentAt } from '../../core/modules/glass';
import type { Setup } from '../../core/setup';
import type { Span } from '../../core/source';
import { closest, suggesting } from '../suggest';
import type { Located, Name, Piece, Script, Statement, StatementOf } from '../syntax/tree';

/** Comparing each unknown name with every glyph must not take minutes in a huge file. */
const MOST_SUGGESTIONS = 100;

interface Fault {
  readonly code: DiagnosticCode;
  readonly span: Span;
  readonly message: Message;
}

export class Validator {
  private suggestionCount = 0;

  constructor(
    private readonly script: Script,
    private readonly setup: Setup,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** The statements that can run, up to the offset `end`. Those that cannot are reported. */
  runnable(statements: readonly Statement[], end: number): Statement[] {
    const kept: Statement[] = [];
    for (const statement of statements) {
      if (statement.kind === 'repeat') {
        const body = this.runnable(statement.body, end);
        if (statement.start < end) kept.push({ ...statement, body });
        continue;
      }
      const fault = this.faultIn(statement);
      if (fault) this.diagnostics.report(fault.code, fault.span, fault.message, statement);
      else if (statement.start < end) kept.push(statement);
    }
    return kept;
  }

  private faultIn(statement: Statement): Fault | undefined {
    const { bus, module } = this.setup;

    switch (statement.kind) {
      case 'read':
      case 'status':
      case 'waitReady':
        if (bus.direct) return undefined;
        return unsupported(
          statement,
          `The ${bus.id} bus is write-only: nothing can be read, not even the busy flag.`,
        );
      case 'nibble':
        if (bus.needs === 'parallel') return undefined;
        return unsupported(
          statement,
          `The ${bus.id} bus carries only whole bytes. Use cmd or write.`,
        );
      case 'i2c':
        if (bus.overI2c) return undefined;
        return unsupported(
          statement,
          `The bus is ${bus.id}, not I²C. Name another, such as bus=pcf8574.`,
        );
      case 'select':
        if (statement.selection.value === 'e1' || module.glass.controllers > 1) return undefined;
        return unsupported(
          statement.selection,
          `The ${module.id} has one controller, so there is only e1.`,
        );
      case 'goto':
        return this.checkRow(statement.row) ?? this.checkColumn(statement);
      case 'expectCursor':
        return this.checkRow(statement.row);
      case 'expectRow':
        return this.checkRow(statement.row) ?? this.checkPieces(statement.pieces);
      case 'print':
        return this.checkPieces(statement.pieces);
      case 'load':
        return this.checkGlyph(statement.name);
      default:
        return undefined;
    }
  }

  private checkRow(row: Located<number>): Fault | undefined {
    const { id, glass } = this.setup.module;
    if (row.value < glass.rows) return undefined;
    const rows = glass.rows === 1 ? 'only row 0' : `rows 0 to ${glass.rows - 1}`;
    return { code: 'out-of-range', span: row, message: `The ${id} has ${rows}.` };
  }

  private checkColumn({ column, row }: StatementOf<'goto'>): Fault | undefined {
    const { glass } = this.setup.module;
    const segment = segmentAt(glass, { column: column.value, row: row.value });
    const last = segment ? lastColumn(glass, segment) : 0;
    if (column.value <= last) return undefined;
    const message =
      `Row ${row.value} shows columns 0 to ${glass.columns - 1}, ` +
      `and its line of DD RAM ends at column ${last}.`;
    return { code: 'out-of-range', span: column, message };
  }

  private checkPieces(pieces: readonly Piece[]): Fault | undefined {
    for (const piece of pieces) {
      const fault = piece.kind === 'glyph' ? this.checkGlyph(piece) : undefined;
      if (fault) return fault;
    }
    return undefined;
  }

  private checkGlyph(name: Name): Fault | undefined {
    const { glyphs } = this.script;
    if (glyphs.has(name.value)) return undefined;
    const near =
      this.suggestionCount++ < MOST_SUGGESTIONS ? closest(name.value, glyphs.keys()) : undefined;
    const message = suggesting(
      `There is no glyph ${quote(name.value)}.`,
      near,
      'Declare it with glyph NAME { ... }.',
    );
    return { code: 'unknown-glyph', span: name, message };
  }
}

function unsupported(span: Span, message: string): Fault {
  return { code: 'unsupported', span, message };
}
