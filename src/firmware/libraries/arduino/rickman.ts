/** johnrickman/LiquidCrystal_I2C, which Arduino's library manager installs under that name. */

import { FUNCTION, OPCODE } from '../../../core/controller/instructions';
import type { CellPosition } from '../../../core/modules/glass';
import { MICROSECOND } from '../../../core/time';
import type { Call } from '../../machine/call';
import { looselyClamped } from '../lineage';
import { Lcd } from './lcd';
import { BACKLIGHT, COMMON, ignored, LCD_API, type Methods, zero } from './methods';
import { addressIn, i2cWrite } from './wirings';

/** Three writes for each half: the data, E high, and E low. */
const RHYTHM = { perByte: 0, before: 3 * i2cWrite(1) + MICROSECOND, after: 50 * MICROSECOND };

export class RickmanLcd extends Lcd {
  isLit = false;
  /** Undefined until the firmware switches it. */
  isLitOnPurpose: boolean | undefined;
  isOled = false;

  constructor(call: Call) {
    super(call, { identity: addressIn(call), bus: 'pcf8574', rhythm: RHYTHM });
    this.resize(call, 1);
  }

  /** With the size that it has. */
  init(tallFont = false): void {
    this.functionBits &= ~(FUNCTION.twoLines | FUNCTION.tallFont);
    this.begin(tallFont);
  }

  override clear(): void {
    super.clear();
    if (this.isOled) this.command(OPCODE.ddramAddress);
  }

  override setBacklight(on: boolean): void {
    this.isLit = this.isLitOnPurpose = on;
    this.writeBacklight();
  }

  protected override cellFor(cell: CellPosition): CellPosition {
    return looselyClamped(cell, this.rows);
  }

  protected initialise(): void {
    this.pause(50_000);
    this.writeBacklight();
    this.pause(1_000_000);
    this.wakeUp(4500, 4500, 150);
    this.setFunction();
    this.setDefaults();
    this.home();
  }

  private writeBacklight(): void {
    this.display.wait(i2cWrite(1));
    this.display.setBacklight(this.isLit);
  }
}

/** It has these only so that code for other displays compiles. */
const STUBS = {
  on: ignored,
  off: ignored,
  setDelay: ignored,
  setContrast: ignored,
  draw_horizontal_graph: ignored,
  draw_vertical_graph: ignored,
  status: zero,
  keypad: zero,
  init_bargraph: zero,
} satisfies Methods;

export const RICKMAN_METHODS = {
  ...COMMON,
  ...BACKLIGHT,
  ...LCD_API,
  ...STUBS,
  printstr: COMMON.print,
  init: (lcd) => {
    lcd.init();
  },
  oled_init: (lcd) => {
    lcd.isOled = true;
    lcd.init();
  },
} satisfies Methods<RickmanLcd>;
