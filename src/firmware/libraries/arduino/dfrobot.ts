/** DFRobot/DFRobot_RGBLCD1602, which descends from Seeed's `rgb_lcd`. */

import type { Call } from '../../machine/call';
import { USUAL_SIZE } from '../lineage';
import { COMMON, createChar, library, setBacklight } from './methods';
import { RGB_METHODS, RgbLcd } from './rgb-lcd';

class DfRobotLcd extends RgbLcd {
  constructor(call: Call) {
    super(call);
    // Early releases have no address before the size.
    this.resize(call, call.given.length === 2 ? 0 : 1, USUAL_SIZE);
  }

  protected override initialise(): void {
    for (const pause of [50_000, 5000, 5000]) {
      this.pause(pause);
      this.setFunction();
    }
    this.setDefaults();
    this.setBacklight(true);
  }
}

export const dfRobotLcd = library<DfRobotLcd>({
  name: 'DFRobot_RGBLCD1602',
  create: (call) => new DfRobotLcd(call),
  methods: {
    ...RGB_METHODS,
    init: (lcd) => {
      lcd.begin();
    },
    stopBlink: COMMON.noBlink,
    customSymbol: createChar,
    closeBacklight: RGB_METHODS.setColorAll,
    setBacklight,
  },
});
