/**
 * fdebrabander/Arduino-LiquidCrystal-I2C-library. It sends what Rickman's library does, and its
 * constructor looks the same, so only its `begin()` gives it away.
 */

import type { Call } from '../../machine/call';
import { begin, type Methods } from './methods';
import { RICKMAN_METHODS, RickmanLcd } from './rickman';

export class DeBrabanderLcd extends RickmanLcd {
  readonly hasTallFont: boolean;

  constructor(call: Call) {
    super(call);
    this.hasTallFont = call.number(3) !== 0;
  }
}

export const DE_BRABANDER_METHODS = {
  ...RICKMAN_METHODS,
  begin: (lcd, call) => {
    if (givesSize(call)) {
      begin(lcd, call);
      return;
    }
    lcd.isLit = lcd.isLitOnPurpose ?? true;
    lcd.init(lcd.hasTallFont);
  },
  getBacklight: (lcd) => lcd.isLitOnPurpose ?? true,
} satisfies Methods<DeBrabanderLcd>;

/** Copies of it for the ESP8266 take the two I²C pins instead. */
function givesSize(call: Call): boolean {
  const [columns, rows] = [call.value(0), call.value(1)];
  return (
    columns.kind === 'number' && rows.kind === 'number' && columns.value >= 8 && rows.value <= 4
  );
}
