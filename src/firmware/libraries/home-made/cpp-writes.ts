/** The I²C writes of Arduino, STM32's HAL and the Pico SDK. */

import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { type Body, byName, defineClass, type Method, native } from '../../machine/natives';
import { askedBy, unknownOf } from '../../machine/unknowns';
import { instanceOf, type Value } from '../../machine/values';
import { i2cBusOf } from './i2c-bus';
import { addressIn, bytesIn, hostAt } from './writes';

const WIRES = /^Wire\d?$/;
/** Longer than any core's buffer. */
const MOST_BUFFERED = 256;

const speedOf = (): { hertz: number } => ({ hertz: 0 });

/** A display always answers. What any other device says is an input. */
function transmit(
  call: Call,
  name: string,
  address: number | undefined,
  bytes: readonly Value[],
  success = 0,
): Value | number {
  const { machine } = call;
  const bus = i2cBusOf(machine);
  bus.write(call, hostAt(machine.once(speedOf).hertz), address, bytes);
  return bus.drives(address) ? success : askedBy(call, name);
}

const FUNCTIONS = byName<Body>({
  HAL_I2C_Master_Transmit(call) {
    const shifted = addressIn(call, 1);
    const bytes = bytesIn(call.value(2), call.number(3));
    return transmit(call, 'HAL_I2C_Master_Transmit', shifted && shifted >> 1, bytes);
  },
  i2c_write_blocking(call) {
    const bytes = bytesIn(call.value(2), call.number(3));
    return transmit(call, 'i2c_write_blocking', addressIn(call, 1), bytes, bytes.length);
  },
  i2c_init: (call) => (call.machine.once(speedOf).hertz = call.has(1) ? call.number(1) : 0),
});

export function isI2cWrite(name: string): boolean {
  return WIRES.test(name) || (FUNCTIONS.has(name) && name !== 'i2c_init');
}

export function cppI2cName(name: string, machine: Machine): Value | undefined {
  const body = FUNCTIONS.get(name);
  if (body) return native(body);
  return WIRES.test(name) ? wire(name, machine) : undefined;
}

interface Transmission {
  address?: number | undefined;
  readonly bytes: Value[];
}

function wire(name: string, machine: Machine): Value {
  const write: Method<Transmission> = ({ bytes }, call) => {
    const isArray = call.value(0).kind === 'pointer';
    const added = bytesIn(call.value(0), isArray ? call.number(1, 1) : undefined);
    bytes.push(...added.slice(0, MOST_BUFFERED - bytes.length));
    return added.length;
  };
  const type = defineClass<Transmission>(machine, {
    name,
    create: () => ({ bytes: [] }),
    methods: {
      beginTransmission(transmission, call) {
        transmission.address = addressIn(call, 0);
        transmission.bytes.length = 0;
      },
      write,
      send: write,
      endTransmission: ({ address, bytes }, call) =>
        transmit(call, `${name}.endTransmission`, address, bytes.splice(0)),
      setClock(_, call) {
        machine.once(speedOf).hertz = call.number(0);
      },
    },
    bases: [unknownOf(name, machine.current)],
  });
  return instanceOf(type, { bytes: [] });
}
