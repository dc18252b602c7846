/** mathertel/LiquidCrystal_PCF8574. */

import { DISPLAY, ENTRY } from '../../../core/controller/instructions';
import type { CellPosition } from '../../../core/modules/glass';
import type { Size } from '../../display/choose-setup';
import type { Call } from '../../machine/call';
import { rowOffsetsFor } from '../lineage';
import { Lcd } from './lcd';
import { COMMON, createChar, library, setBacklight } from './methods';
import { backpackWithEnableOn, i2cWrite, packedWiring } from './wirings';

class Pcf8574Lcd extends Lcd {
  private isLit = false;
  private readonly hasBacklightPin: boolean;

  constructor(call: Call) {
    const { length } = call.given;
    super(call, packedWiring(call, backpackWithEnableOn(call.number(length === 9 ? 3 : 2))));
    this.hasBacklightPin = length !== 7;
    this.clearTime = 1600;
    this.controlBits = DISPLAY.on;
    this.entryBits = ENTRY.increment;
  }

  override setBacklight(on: boolean): void {
    this.isLit = on;
    this.display.wait(i2cWrite(1));
    if (this.hasBacklightPin) super.setBacklight(on);
  }

  protected override setSize({ columns, rows }: Size): void {
    super.setSize({ columns: Math.min(columns, 80), rows: Math.min(rows, 4) });
    this.rowOffsets = rowOffsetsFor(columns);
  }

  /** It ignores a cell that is not on the glass. */
  protected override cellFor(cell: CellPosition): CellPosition | undefined {
    return cell.column < this.columns && cell.row < this.rows ? cell : undefined;
  }

  protected initialise(): void {
    this.setBacklight(this.isLit);
    this.pause(50_000);
    this.wakeUp(4500, 200, 200);
    this.setFunction();
    this.setDefaults();
  }
}

export const liquidCrystalPcf8574 = library<Pcf8574Lcd>({
  name: 'LiquidCrystal_PCF8574',
  create: (call) => new Pcf8574Lcd(call),
  methods: {
    ...COMMON,
    setBacklight,
    createChar_P: createChar,
    isConnected: () => true,
    begin: (lcd, call) => {
      lcd.resize(call, 0);
      lcd.begin();
    },
  },
});
