/** blackhack/LCD_I2C. */

import { FUNCTION, OPCODE } from '../../../core/controller/instructions';
import type { CellPosition } from '../../../core/modules/glass';
import { MICROSECOND } from '../../../core/time';
import { identityOf } from '../../display/arguments';
import type { Numbered } from '../../display/display';
import type { Call } from '../../machine/call';
import { USUAL_SIZE } from '../lineage';
import { Lcd } from './lcd';
import { BACKLIGHT, COMMON, library } from './methods';
import { i2cWrite } from './wirings';

const RHYTHM = { perByte: 0, before: 2 * i2cWrite(1) + MICROSECOND, after: 37 * MICROSECOND };

class BlackhackLcd extends Lcd {
  private isLit = false;

  constructor(call: Call) {
    // The bus may come before the address.
    const address = call.value(0).kind === 'number' ? 0 : 1;
    super(call, {
      identity: `address ${identityOf(call, address)}`,
      bus: 'pcf8574',
      rhythm: RHYTHM,
    });
    this.resize(call, address + 1, USUAL_SIZE);
    this.functionBits = FUNCTION.twoLines;
    this.clearTime = 1600;
  }

  override createChar(slot: Numbered, rows: readonly Numbered[]): void {
    super.createChar(slot, rows);
    this.command(OPCODE.ddramAddress);
  }

  override setBacklight(on: boolean): void {
    super.setBacklight((this.isLit = on));
  }

  protected override cellFor({ column, row }: CellPosition): CellPosition {
    return { column: Math.min(column, this.columns - 1), row: Math.min(row, this.rows - 1) };
  }

  protected initialise(): void {
    this.pause(50_000);
    this.setBacklight(this.isLit);
    this.wakeUp(4200, 150, 0);
    this.setFunction();
    this.setDefaults();
  }
}

export const blackhackLcd = library<BlackhackLcd>({
  name: 'LCD_I2C',
  create: (call) => new BlackhackLcd(call),
  methods: {
    ...COMMON,
    ...BACKLIGHT,
    begin: (lcd) => {
      lcd.begin();
    },
  },
});
