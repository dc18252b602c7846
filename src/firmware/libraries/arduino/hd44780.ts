/** duinoWitchery/hd44780: what its i/o classes share. */

import type { Register } from '../../../core/controller/controller';
import { BUSY_FLAG, ENTRY, FUNCTION, OPCODE } from '../../../core/controller/instructions';
import type { CellPosition } from '../../../core/modules/glass';
import type { Span } from '../../../core/source';
import { MICROSECOND, type Nanoseconds } from '../../../core/time';
import type { Bench } from '../../display/bench';
import type { Size } from '../../display/choose-setup';
import type { Numbered, Wiring } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Taint, Text } from '../../machine/values';
import { rowOffsetsFor, USUAL_SIZE } from '../lineage';
import { Lcd } from './lcd';

export const NOT_SUPPORTED = -3;

interface Abilities {
  readonly reads: boolean;
  readonly hasBacklight: boolean;
}

/** It never pauses after a byte. It notes the time, and waits before the next if need be. */
export class Hd44780 extends Lcd {
  wraps = false;
  /** Microseconds. */
  times = { clear: 2000, other: 38 };
  private readyAt: Nanoseconds = 0;
  private cursor: CellPosition = { column: 0, row: 0 };
  private readonly bench: Bench;

  constructor(
    call: Call,
    wiring: Wiring,
    readonly abilities: Abilities,
  ) {
    super(call, wiring);
    this.bench = call.machine.bench;
    this.clearTime = 0;
    this.rowOffsets = [0, 0, 0, 0];
    if (wiring.bus === 'i2c') this.functionBits = FUNCTION.eightBit;
  }

  get writesLeftToRight(): boolean {
    return (this.entryBits & ENTRY.increment) !== 0;
  }

  init(call: Call): void {
    if (this.columns === 0) this.resize(call, 0, USUAL_SIZE);
    this.begin();
  }

  override command(byte: number, taint: Taint = 0): void {
    const goesHome = byte === OPCODE.clear || byte === OPCODE.home;
    this.waitUntilReady();
    super.command(byte, taint);
    if (goesHome) this.cursor = { column: 0, row: 0 };
    this.startTiming(goesHome ? this.times.clear : this.times.other);
  }

  override setCursor(call: Call): void {
    this.waitUntilReady();
    super.setCursor(call);
    this.startTiming();
  }

  /** It goes back to DD RAM: to where it was if it can read that, and else to the first cell. */
  override createChar(slot: Numbered, rows: readonly Numbered[]): void {
    const address = Math.max(0, this.read('instruction')) & ~BUSY_FLAG;
    this.waitUntilReady();
    this.display.loadGlyph(slot, rows, () => {
      this.pause(this.times.other);
    });
    this.startTiming();
    this.goTo({ column: address, row: 0 });
  }

  override write(text: Text, source: Span, lineEnd = 0, wraps = this.wraps): void {
    const before = (): void => {
      this.waitUntilReady();
    };
    const after = (): void => {
      this.startTiming();
      if (!wraps) return;
      const { column, row } = this.cursor;
      this.cursor = { column: column + 1, row };
      if (column + 1 >= this.columns) this.goTo({ column: 0, row: (row + 1) % (this.rows || 1) });
    };
    this.display.write(text, source, { lineEnd, before, after });
  }

  read(register: Register): number {
    if (!this.abilities.reads) return NOT_SUPPORTED;
    this.waitUntilReady();
    const byte = this.display.read(register);
    if (register === 'data') this.startTiming();
    return byte;
  }

  override setBacklight(on: boolean): void {
    if (this.abilities.hasBacklight) super.setBacklight(on);
  }

  /** Offsets that the firmware has set survive `begin`, unless the width changes. */
  protected override setSize({ columns, rows }: Size): void {
    const isUnset = this.rowOffsets.every((offset) => offset === 0);
    if (isUnset || (this.columns > 0 && this.columns !== columns))
      this.rowOffsets = rowOffsetsFor(columns);
    super.setSize({ columns, rows: Math.min(rows, 4) });
  }

  protected override cellFor(asked: CellPosition): CellPosition {
    const { columns, rows } = this;
    const cell = super.cellFor(asked) ?? asked;
    if (!this.wraps || columns === 0) return cell;
    const row = (cell.row + Math.floor(cell.column / columns)) % rows;
    return (this.cursor = { column: cell.column % columns, row });
  }

  protected initialise(): void {
    this.pause(100_000);
    if (this.functionBits & FUNCTION.eightBit) {
      for (const pause of [5000, 1000, 1000]) {
        this.command(OPCODE.functionSet | FUNCTION.eightBit);
        this.pause(pause);
      }
    } else {
      this.wakeUp(5000, 1000, 1000);
      this.startTiming();
    }
    this.setFunction();
    this.setDefaults();
    this.setBacklight(true);
  }

  private goTo(cell: CellPosition): void {
    this.command((OPCODE.ddramAddress | this.addressOf(this.cellFor(cell))) & 0xff);
  }

  private startTiming(microseconds = this.times.other): void {
    this.readyAt = this.bench.now + microseconds * MICROSECOND;
  }

  private waitUntilReady(): void {
    this.display.wait(this.readyAt - this.bench.now);
  }
}
