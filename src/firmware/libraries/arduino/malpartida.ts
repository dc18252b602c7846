/** The LiquidCrystal_I2C of fmalpartida/New-LiquidCrystal. */

import { MICROSECOND } from '../../../core/time';
import type { Size } from '../../display/choose-setup';
import type { Numbered } from '../../display/display';
import type { Call } from '../../machine/call';
import { ROW_OFFSETS_20, rowOffsetsFor } from '../lineage';
import { Lcd } from './lcd';
import { BACKLIGHT, COMMON, CURSOR_MOVES, type Methods, POWER } from './methods';
import { addressIn, backpackWithEnableOn, i2cWrite } from './wirings';

/** Two writes for each half, and no pause. */
const RHYTHM = { perByte: 0, before: 2 * i2cWrite(1), after: 0 };
/** The constructors that end with the backlight's pin and polarity. */
const WITH_BACKLIGHT: ReadonlySet<number> = new Set([2, 3, 5, 6, 9, 10]);

export class MalpartidaLcd extends Lcd {
  /** Without a pin for it, the backlight is left as the board has it. */
  hasBacklightPin: boolean;

  constructor(call: Call) {
    const { length } = call.given;
    const bus = backpackWithEnableOn(length >= 4 ? call.number(1) : 6);
    super(call, { identity: addressIn(call), bus, rhythm: RHYTHM });
    this.hasBacklightPin = WITH_BACKLIGHT.has(length);
  }

  override createChar(slot: Numbered, rows: readonly Numbered[]): void {
    let pause = 30;
    this.display.loadGlyph(slot, rows, () => {
      this.pause(pause);
      pause = 40;
    });
    this.display.wait(40 * MICROSECOND);
  }

  override setBacklight(on: boolean): void {
    if (!this.hasBacklightPin) return;
    this.display.wait(i2cWrite(1));
    super.setBacklight(on);
  }

  protected override setSize(size: Size): void {
    super.setSize(size);
    this.rowOffsets = size.columns === 16 && size.rows === 4 ? rowOffsetsFor(16) : ROW_OFFSETS_20;
  }

  protected initialise(): void {
    this.pause(100_000);
    this.wakeUp(4500, 150, 150);
    this.pause(150);
    this.setFunction();
    this.pause(60);
    this.setDefaults();
    this.setBacklight(true);
  }
}

export const MALPARTIDA_METHODS = {
  ...COMMON,
  ...BACKLIGHT,
  ...CURSOR_MOVES,
  ...POWER,
  setBacklightPin: (lcd) => {
    lcd.hasBacklightPin = true;
    lcd.setBacklight(false);
  },
} satisfies Methods<MalpartidaLcd>;
