/** arduino-libraries/LiquidCrystal. */

import { FUNCTION } from '../../../core/controller/instructions';
import type { Size } from '../../display/choose-setup';
import type { Call } from '../../machine/call';
import { rowOffsetsFor } from '../lineage';
import { Lcd } from './lcd';
import { COMMON, library, setRowOffsets } from './methods';
import { pinWiring } from './wirings';

/** Its initialisation, which Adafruit's library shares. */
export abstract class ArduinoLcd extends Lcd {
  protected initialise(): void {
    this.pause(50_000);
    if (this.functionBits & FUNCTION.eightBit) this.wakeUpWithBytes();
    else this.wakeUp(4500, 4500, 150);
    this.setFunction();
    this.setDefaults();
  }
}

class LiquidCrystal extends ArduinoLcd {
  /** The constructor's own `begin(16, 1)` is put off, so that an unused object takes no module. */
  private construction: Call | undefined;

  constructor(call: Call) {
    const { length } = call.given;
    super(call, pinWiring(call, length >= 10 ? 8 : 4, length % 2 === 1));
    this.construction = call;
  }

  override enter(call: Call, method?: string): void {
    if (this.construction) {
      super.enter(this.construction);
      // Knowing the size before any traffic spares the run a restart.
      if (method === 'begin') this.resize(call, 0);
      this.construction = undefined;
      this.restart();
    }
    super.enter(call);
  }

  restart(): void {
    this.functionBits &= FUNCTION.eightBit;
    this.setSize({ columns: 16, rows: 1 });
    this.begin();
  }

  protected override setSize(size: Size): void {
    super.setSize(size);
    this.rowOffsets = rowOffsetsFor(size.columns);
  }
}

export const liquidCrystal = library<LiquidCrystal>({
  name: 'LiquidCrystal',
  create: (call) => new LiquidCrystal(call),
  methods: {
    ...COMMON,
    setRowOffsets,
    init: (lcd) => {
      lcd.restart();
    },
  },
});
