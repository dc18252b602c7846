/** adafruit/Adafruit_LiquidCrystal: on pins, or on its backpack by I²C or by shift register. */

import type { CellPosition } from '../../../core/modules/glass';
import { MICROSECOND } from '../../../core/time';
import type { Wiring } from '../../display/display';
import type { Call } from '../../machine/call';
import { looselyClamped } from '../lineage';
import { ArduinoLcd } from './liquid-crystal';
import { begin, COMMON, library, setBacklight } from './methods';
import { addressIn, DIGITAL_WRITE, i2cWrite, pinWiring } from './wirings';

const READ_PORT = 2 * i2cWrite(1);
const WRITE_PORT = i2cWrite(2);
/** `shiftOut` writes three pins for each bit, between two writes of the latch. */
const SHIFT_OUT = 26 * DIGITAL_WRITE;
const PAUSE = 100 * MICROSECOND;

function wiringOf(call: Call): Wiring {
  const { length } = call.given;
  if (length > 3) return pinWiring(call, length >= 10 ? 8 : 4, length % 2 === 1);
  const identity = addressIn(call);
  if (length === 3)
    return {
      identity,
      bus: '4bit',
      rhythm: { perByte: SHIFT_OUT, before: 7 * SHIFT_OUT, after: PAUSE },
    };
  const rhythm = {
    perByte: READ_PORT + WRITE_PORT,
    before: READ_PORT + 3 * WRITE_PORT,
    after: PAUSE,
  };
  return { identity, bus: 'mcp23008', rhythm };
}

class AdafruitLcd extends ArduinoLcd {
  private readonly hasBackpack: boolean;

  constructor(call: Call) {
    super(call, wiringOf(call));
    this.hasBackpack = call.given.length <= 3;
  }

  override setBacklight(on: boolean): void {
    if (this.hasBackpack) super.setBacklight(on);
  }

  protected override cellFor(cell: CellPosition): CellPosition {
    return looselyClamped(cell, this.rows);
  }

  protected override initialise(): void {
    this.setBacklight(true);
    super.initialise();
  }
}

export const adafruitLiquidCrystal = library<AdafruitLcd>({
  name: 'Adafruit_LiquidCrystal',
  create: (call) => new AdafruitLcd(call),
  methods: {
    ...COMMON,
    setBacklight,
    begin: (lcd, call) => {
      begin(lcd, call);
      return true;
    },
  },
});
