import { isGlyphCode, slotOfCode, SPACE } from '../../core/controller/memory';
import type { ControllerState } from '../../core/controller/state';
import { hex, printable } from '../../core/format';
import { textOfCode } from '../../core/frame';
import { codeAt, cursorCell } from '../../core/modules/glass';
import type { StatementOf } from '../syntax/tree';
import { type Bench, selectedController } from './bench';
import { encodeText } from './text';

export type Expectation = StatementOf<
  'expectRow' | 'expectCursor' | 'expectDisplay' | 'expectRead'
>;

/** Codes and glyph names. */
type Wanted = readonly (number | string)[];
type Failure = (() => string) | undefined;

const MOST_SHOWN = 80;

/** Judges `expect` statements. */
export class Expectations {
  private readonly wantedRows = new Map<Expectation, Wanted>();
  /** An expectation in a loop is judged again only if something has been sent since. */
  private readonly judgedAt = new Map<Expectation, number>();

  constructor(private readonly bench: Bench) {}

  judge(statement: Expectation): void {
    const { emulator, driver, diagnostics } = this.bench;
    const moment = emulator.recording.length * 4 + driver.enables;
    if (this.judgedAt.get(statement) === moment) return;
    this.judgedAt.set(statement, moment);
    const failure = this.failureOf(statement);
    if (failure) diagnostics.report('expect-failed', statement, failure);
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
      const [expected, actual] = [this.spell(wanted, state), this.spell(codes, state)];
      const start = `Expected row ${row} to be "${expected}", but`;
      if (!state.displayOn) return `${start} the display is off.`;
      const lookAlike = expected === actual ? ` (${codes.map(hex).join(' ')})` : '';
      return `${start} it is "${actual}"${lookAlike}.`;
    };
  }

  private wantedRow(statement: StatementOf<'expectRow'>): Wanted {
    const known = this.wantedRows.get(statement);
    if (known) return known;
    const { setup, diagnostics } = this.bench;
    const wanted = Array.from(encodeText(statement, setup.rom, diagnostics), ({ value }) => value);
    dropTrailingSpaces(wanted);
    this.wantedRows.set(statement, wanted);
    return wanted;
  }

  private matches(wanted: number | string | undefined, code: number): boolean {
    if (typeof wanted !== 'string') return wanted === code;
    const { script, slots } = this.bench;
    const glyph = script.glyphs.get(wanted);
    return (
      glyph !== undefined && isGlyphCode(code) && slots.holds(slotOfCode(code, slots.font), glyph)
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
    const controller = selectedController(this.bench);
    const state = emulator.states[controller];
    const cell = state && cursorCell(setup.module.glass, controller, state);
    if (cell?.column === column.value && cell.row === row.value) return undefined;
    return () => {
      const actual = cell
        ? `${cell.column}, ${cell.row}`
        : `address ${hex(state?.address ?? 0)}, which no cell shows`;
      return `Expected the cursor at ${column.value}, ${row.value}, but it is at ${actual}.`;
    };
  }

  private display({ on }: StatementOf<'expectDisplay'>): Failure {
    if (this.bench.driver.selected.every(({ displayOn }) => displayOn === on)) return undefined;
    return () => `Expected the display to be ${on ? 'on, but it is off' : 'off, but it is on'}.`;
  }

  private read({ bytes: wanted }: StatementOf<'expectRead'>): Failure {
    const { bytes, latestStart } = this.bench.reads;
    const same =
      latestStart === bytes.length - wanted.length &&
      wanted.every(({ value }, at) => value === bytes[latestStart + at]);
    if (same) return undefined;
    return () => {
      const got = bytes.slice(latestStart);
      const actual = got.length === 0 ? 'nothing has been read' : `got ${spellBytes(got)}`;
      return `Expected to read ${spellBytes(wanted.map(({ value }) => value))}, but ${actual}.`;
    };
  }
}

function dropTrailingSpaces(cells: (number | string)[]): void {
  while (cells.at(-1) === SPACE) cells.pop();
}

function spellBytes(bytes: readonly number[]): string {
  return bytes.slice(0, MOST_SHOWN).map(hex).join(' ') + (bytes.length > MOST_SHOWN ? ' …' : '');
}
