/** Three libraries install a `LiquidCrystal_I2C.h`. The constructor's arguments tell which. */

import type { Call } from '../../machine/call';
import type { Method } from '../../machine/natives';
import { Unsupported } from '../../machine/signals';
import { DE_BRABANDER_METHODS, DeBrabanderLcd } from './de-brabander';
import { MALPARTIDA_METHODS, MalpartidaLcd } from './malpartida';
import { library, type Methods } from './methods';

type Either = DeBrabanderLcd | MalpartidaLcd;

const SIZED: Methods<DeBrabanderLcd> = DE_BRABANDER_METHODS;
const MAPPED: Methods<MalpartidaLcd> = MALPARTIDA_METHODS;

/** After the address come columns and rows, or else bits of the expander, which are below 8. */
function statesSize(call: Call): boolean {
  const { length } = call.given;
  const isBit = (at: number): boolean => call.value(at).kind === 'number' && call.number(at) < 8;
  return (length === 3 || length === 4) && !(isBit(1) && isBit(2));
}

function methodNamed(name: string): Method<Either> {
  const [sized, mapped] = [SIZED[name], MAPPED[name]];
  return (lcd, call) => {
    if (lcd instanceof DeBrabanderLcd && sized) return sized(lcd, call);
    if (lcd instanceof MalpartidaLcd && mapped) return mapped(lcd, call);
    throw new Unsupported(`the LiquidCrystal_I2C with this constructor has no ${name}`);
  };
}

export const liquidCrystalI2c = library<Either>({
  name: 'LiquidCrystal_I2C',
  create: (call) => (statesSize(call) ? new DeBrabanderLcd(call) : new MalpartidaLcd(call)),
  methods: Object.fromEntries(
    Object.keys({ ...SIZED, ...MAPPED }).map((name) => [name, methodNamed(name)]),
  ),
});
