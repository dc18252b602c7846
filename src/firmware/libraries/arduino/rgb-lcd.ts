/** Seeed-Studio/Grove_LCD_RGB_Backlight. Of the backlight's colour, only on and off are shown. */

import { SECOND_LINE_ADDRESS } from '../../../core/controller/memory';
import type { CellPosition } from '../../../core/modules/glass';
import type { Call } from '../../machine/call';
import { Lcd } from './lcd';
import { COMMON, createChar, ignored, library, type Methods } from './methods';
import { i2cWrite, nativeWiring } from './wirings';

export class RgbLcd extends Lcd {
  constructor(call: Call) {
    super(call, nativeWiring('grove'));
  }

  /** One register for each colour. */
  override setBacklight(on: boolean): void {
    this.display.wait(3 * i2cWrite(2));
    super.setBacklight(on);
  }

  /** Every row but the first is the second. */
  protected override cellFor({ column, row }: CellPosition): CellPosition {
    return { column, row: Math.min(row, 1) };
  }

  protected override addressOf({ column, row }: CellPosition): number {
    return column | (row * SECOND_LINE_ADDRESS);
  }

  protected initialise(): void {
    this.pause(50_000);
    this.wakeUpWithBytes();
    this.setFunction();
    this.setDefaults();
    this.setBacklight(true);
  }
}

export const RGB_METHODS = {
  ...COMMON,
  createCharFromProgmem: createChar,
  setRGB: (lcd, call) => {
    lcd.setBacklight([0, 1, 2].some((at) => (call.number(at) & 0xff) !== 0));
  },
  setPWM: (lcd, call) => {
    lcd.setBacklight((call.number(1) & 0xff) !== 0);
  },
  setColor: (lcd, call) => {
    if (call.number(0) <= 3) lcd.setBacklight(true);
  },
  setColorAll: (lcd) => {
    lcd.setBacklight(false);
  },
  setColorWhite: (lcd) => {
    lcd.setBacklight(true);
  },
  blinkLED: ignored,
  noBlinkLED: ignored,
} satisfies Methods;

export const rgbLcd = library<RgbLcd>({
  name: 'rgb_lcd',
  create: (call) => new RgbLcd(call),
  methods: RGB_METHODS,
});
