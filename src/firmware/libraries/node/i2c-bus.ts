/** The package i2c-bus. What it reads is an input. */

import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { moduleOf } from '../../machine/modules';
import { defineClass, type Method, native } from '../../machine/natives';
import { unknownOf } from '../../machine/unknowns';
import { instanceOf, listOf, type Value } from '../../machine/values';
import { i2cBusOf } from '../home-made/i2c-bus';
import { addressIn, bytesIn, LINUX } from '../home-made/writes';
import { callBackSoon, resolved } from './conventions';

/** The bytes that follow the address. */
const WRITES: Readonly<Record<string, (call: Call) => readonly Value[]>> = {
  sendByte: (call) => [call.value(1)],
  writeByte: (call) => [call.value(1), call.value(2)],
  i2cWrite: (call) => bytesIn(call.value(2), call.number(1)),
  writeI2cBlock: (call) => [call.value(1), ...bytesIn(call.value(3), call.number(2))],
};

interface Bus {
  readonly givesPromises: boolean;
}

export function i2cBusPackage(machine: Machine): Value {
  const methods: Record<string, Method<Bus>> = {
    scanSync: () => listOf([machine.language.number(0x27, false, 0)]),
    promisifiedBus: () => open(true),
  };
  for (const [name, bytesOf] of Object.entries(WRITES)) {
    const write = (call: Call): void => {
      i2cBusOf(machine).write(call, LINUX, addressIn(call, 0), bytesOf(call));
    };
    methods[`${name}Sync`] = (_, call) => {
      write(call);
      return call.self;
    };
    methods[name] = ({ givesPromises }, call) => {
      write(call);
      callBackSoon(call);
      return givesPromises ? resolved(call) : undefined;
    };
  }
  const type = defineClass<Bus>(machine, {
    name: 'Bus',
    create: () => ({ givesPromises: false }),
    methods,
    bases: [unknownOf('Bus', machine.current)],
  });
  const open = (givesPromises: boolean): Value => instanceOf(type, { givesPromises });
  const contents = {
    openSync: native(() => open(false)),
    openPromisified: native((call) => resolved(call, open(true))),
    open: native((call) => {
      callBackSoon(call);
      return open(false);
    }),
  };
  return moduleOf('i2c', contents, machine);
}
