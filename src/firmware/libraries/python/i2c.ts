/** The I²C classes of MicroPython, CircuitPython and Linux. What they read is an input. */

import { identityOf } from '../../display/arguments';
import type { Call, Which } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import { unknownOf } from '../../machine/unknowns';
import { type Class, listOf, type Value } from '../../machine/values';
import { i2cBusOf } from '../home-made/i2c-bus';
import { addressIn, bytesIn, type Host, hostAt, LINUX, writeArguments } from '../home-made/writes';
import { pinNameOf } from './pins';

const USUAL_BACKPACK = 0x27;

const CONTEXT_MANAGER: Readonly<Record<string, Method<unknown>>> = {
  __enter__: (_, call) => call.self,
  __exit__: () => undefined,
};

interface Bus extends Host {
  /** Its number or its clock pin. Firmware may make another object for the same wires. */
  readonly name: string;
}

export function busNameOf(call: Call, which: Which): string {
  const bus = call.value(which);
  const isBus = bus.kind === 'instance' && bus.class === call.machine.once(i2cClass);
  return isBus ? (bus.state as Bus).name : identityOf(call, which);
}

function writing(address: Which, ...parts: Which[]): Method<Host> {
  return (host, call) => writeArguments(call, host, address, parts);
}

export function i2cClass(machine: Machine): Class {
  const scan = (): Value => listOf([machine.language.number(USUAL_BACKPACK, false, 0)]);
  const frequencyIn = (call: Call): number =>
    call.number([Infinity, 'freq'], call.number([Infinity, 'frequency']));
  const locked = new Set<Value | undefined>();
  return defineClass<Bus>(machine, {
    name: 'I2C',
    create: (call) => ({ ...hostAt(frequencyIn(call)), name: pinNameOf(call, [0, 'scl']) }),
    methods: {
      ...CONTEXT_MANAGER,
      scan,
      try_lock: (_, { self }) => locked.size < locked.add(self).size,
      unlock: (_, { self }) => void locked.delete(self),
      is_ready: () => true,
      writeto: writing(0, 1),
      writeto_mem: writing(0, 1, 2),
      send: writing([1, 'addr'], 0),
      mem_write: writing([1, 'addr'], [2, 'memaddr'], 0),
    },
    bases: [unknownOf('I2C', machine.current)],
  });
}

/** CircuitPython's handle on one device of a bus. */
export function i2cDeviceClass(machine: Machine): Class {
  return defineClass<{ readonly address: number | undefined }>(machine, {
    name: 'I2CDevice',
    create: (call) => ({ address: addressIn(call, [1, 'device_address']) }),
    methods: {
      ...CONTEXT_MANAGER,
      write({ address }, call) {
        const [start, end] = [call.number([1, 'start']), call.number([2, 'end'], Infinity)];
        i2cBusOf(machine).write(call, hostAt(0), address, bytesIn(call.value(0), end).slice(start));
      },
    },
    bases: [unknownOf('I2CDevice', machine.current)],
  });
}

export function smbusClass(machine: Machine): Class {
  const [address, register] = [
    [0, 'i2c_addr'],
    [1, 'register'],
  ] as const;
  return defineClass<Host>(machine, {
    name: 'SMBus',
    create: () => LINUX,
    methods: {
      ...CONTEXT_MANAGER,
      write_byte: writing(address, [1, 'value']),
      write_byte_data: writing(address, register, [2, 'value']),
      write_i2c_block_data: writing(address, register, [2, 'data']),
    },
    bases: [unknownOf('SMBus', machine.current)],
  });
}
