/** adafruit/Adafruit-RGB-LCD-Shield-Library. Its MCP23017 is shown as the smaller MCP23008. */

import type { CellPosition } from '../../../core/modules/glass';
import { MICROSECOND } from '../../../core/time';
import type { Call } from '../../machine/call';
import { askedBy } from '../../machine/unknowns';
import { looselyClamped } from '../lineage';
import { ArduinoLcd } from './liquid-crystal';
import { COMMON, library } from './methods';
import { i2cWrite } from './wirings';

/** A pin is read and written back; for a half byte, both ports are read and then written thrice. */
const SET_PIN = 2 * i2cWrite(1) + i2cWrite(2);
const RHYTHM = {
  perByte: 2 * SET_PIN,
  before: i2cWrite(1) + i2cWrite(2) + 3 * i2cWrite(3),
  after: 100 * MICROSECOND,
};

class ShieldLcd extends ArduinoLcd {
  constructor(call: Call) {
    super(call, { identity: 'shield', bus: 'mcp23008', rhythm: RHYTHM });
  }

  protected override cellFor(cell: CellPosition): CellPosition {
    return looselyClamped(cell, this.rows);
  }

  protected override initialise(): void {
    this.setBacklight(true);
    super.initialise();
  }
}

export const adafruitShield = library<ShieldLcd>({
  name: 'Adafruit_RGBLCDShield',
  create: (call) => new ShieldLcd(call),
  methods: {
    ...COMMON,
    // A bit for each of red, green and blue.
    setBacklight: (lcd, call) => {
      lcd.setBacklight((call.number(0) & 7) !== 0);
    },
    readButtons: (_, call) => call.machine.inputs.known(askedBy(call, 'readButtons')),
  },
});
