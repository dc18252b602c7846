import { enableOf } from '../../core/bus/events';
import { isGlyphCode, slotOfCode, SPACE } from '../../core/controller/memory';
import type { ControllerState } from '../../core/controller/state';
import type { Explanation } from '../../core/diagnostics';
import { hex, printable } from '../../core/format';
import { textOfCode } from '../../core/frame';
import { codeAt, cursorCell } from '../../core/modules/glass';
import type { StatementOf } from '../syntax/tree';
import type { Bench } from './bench';
import { encodeText } from './text';

type Expectation = StatementOf<'expectRow' | 'expectCursor' | 'expectDisplay' | 'expectRead'>;

/** Codes and glyph names. */
type Wanted = readonly (number | string)[];
type Failure = (() => Explanation) | undefined;

const MOST_SHOWN = 80;

/** Judges `expect` statements. */
export class Expectations {
  private readonly wantedRows = new Map<Expectation, Wanted>();
  /** The read that each `expect read` last judged: a long list in a loop is compared only once. */
  private readonly judgedReads = new Map<Expectation, number | undefined>();

  constructor(private readonly bench: Bench) {}

  judge(statement: Expectation): void {
    const failure = this.failureOf(statement);
    if (failure) this.bench.diagnostics.report('expect-failed', statement, failure);
  }

  private failureOf(statement: Expectation): Failure {
    switch (statement.kind) {
      case 'expectRow':
        return this.row(statement);
      case 'expectCursor':
        return this.cursor(statement);
      case 'expectDisplay':
        return this.display(statement);
      case 'expectRead':
        return this.read(statement);
    }
  }

  private row(statement: StatementOf<'expectRow'>): Failure {
    const { setup, emulator } = this.bench;
    const row = statement.row.value;
    const segments = setup.module.glass.segments.filter((segment) => segment.row === row);
    const state = emulator.states[segments[0]?.controller ?? 0];
    if (!state) return undefined;
    const codes: number[] = [];
    for (const segment of segments) {
      for (let along = 0; along < segment.length; along++) {
        codes.push(codeAt(segment, along, state) ?? SPACE);
      }
    }
    dropTrailingSpaces(codes);
    const wanted = this.wantedRow(statement);
    const same =
      wanted.length === codes.length && codes.every((code, at) => this.matches(wanted[at], code));
    if (same && state.displayOn) return undefined;
    return () => {
      const [expected, actual] = [
        this.spell(wanted, state),
        this.spell(
          codes.map(
            (code, at) => (this.matches(wanted[at], code) ? wanted[at] : undefined) ?? code,
          ),
          state,
        ),
      ];
      const start = `Expected row ${row} to be "${expected}", but`;
      if (!state.displayOn) return mismatch(`${start} the display is off.`, expected, '');
      const lookAlike =
        expected.trimEnd() === actual.trimEnd() ? ` (${codes.map(hex).join(' ')})` : '';
      return mismatch(`${start} it is "${actual}"${lookAlike}.`, expected, actual + lookAlike);
    };
  }

  private wantedRow(statement: StatementOf<'expectRow'>): Wanted {
    const known = this.wantedRows.get(statement);
    if (known) return known;
    const batches = encodeText(statement.pieces, { statement, intent: 'raw' }, this.bench);
    const wanted = Array.from(batches, (cells) => cells.map(({ value }) => value)).flat();
    dropTrailingSpaces(wanted);
    this.wantedRows.set(statement, wanted);
    return wanted;
  }

  private matches(wanted: number | string | undefined, code: number): boolean {
    if (typeof wanted !== 'string') return wanted === code;
    const { script, slots } = this.bench;
    const glyph = script.glyphs.get(wanted);
    return (
      glyph !== undefined && isGlyphCode(code) && slots.shows(slotOfCode(code, slots.font), glyph)
    );
  }

  private spell(cells: Wanted, state: ControllerState): string {
    const { rom } = this.bench.setup;
    const shown = cells
      .slice(0, MOST_SHOWN)
      .map((cell) => (typeof cell === 'string' ? `{${cell}}` : textOfCode(cell, state, rom)));
    return printable(shown.join('')) + (cells.length > MOST_SHOWN ? '…' : '');
  }

  private cursor({ column, row }: StatementOf<'expectCursor'>): Failure {
    const { setup, emulator } = this.bench;
    const controller = this.bench.driver.selected;
    const state = emulator.states[controller];
    const cell = state && cursorCell(setup.module.glass, controller, state);
    if (cell?.column === column.value && cell.row === row.value) return undefined;
    return () => {
      const actual = cell
        ? `${cell.column}, ${cell.row}`
        : `address ${hex(state?.address ?? 0)}, which no cell shows`;
      const expected = `${column.value}, ${row.value}`;
      return mismatch(
        `Expected the cursor at ${expected}, but it is at ${actual}.`,
        expected,
        actual,
      );
    };
  }

  private display({ on }: StatementOf<'expectDisplay'>): Failure {
    const { driver, emulator } = this.bench;
    const wrong = emulator.states.findIndex(
      ({ displayOn }, index) => driver.enables & enableOf(index) && displayOn !== on,
    );
    if (wrong < 0) return undefined;
    const it = emulator.states.length > 1 ? `E${wrong + 1}'s half` : 'it';
    const [expected, actual] = on ? ['on', 'off'] : ['off', 'on'];
    return () =>
      mismatch(`Expected the display to be ${expected}, but ${it} is ${actual}.`, expected, actual);
  }

  private read(statement: StatementOf<'expectRead'>): Failure {
    const { bytes, latestStart } = this.bench.reads;
    if (latestStart !== undefined && this.judgedReads.get(statement) === latestStart)
      return undefined;
    this.judgedReads.set(statement, latestStart);
    const wanted = statement.bytes;
    const same =
      latestStart === bytes.length - wanted.length &&
      wanted.every(({ value }, at) => value === bytes[latestStart + at]);
    if (same) return undefined;
    return () => {
      const expected = spellBytes(wanted.map(({ value }) => value));
      const actual = spellBytes(bytes.slice(latestStart));
      return mismatch(
        `Expected to read ${expected}, but ${actual ? `got ${actual}` : 'nothing has been read'}.`,
        expected,
        actual,
      );
    };
  }
}

function mismatch(message: string, expected: string, actual: string): Explanation {
  return { message, detail: { kind: 'mismatch', expected, actual } };
}

function dropTrailingSpaces(cells: (number | string)[]): void {
  while (cells.at(-1) === SPACE) cells.pop();
}

function spellBytes(bytes: readonly number[]): string {
  return bytes.slice(0, MOST_SHOWN).map(hex).join(' ') + (bytes.length > MOST_SHOWN ? ' …' : '');
}
