/** Pins in MicroPython, CircuitPython and RPi.GPIO. One that is pulled up reads 1. */

import { identityOf, sourceOf } from '../../display/arguments';
import type { Call, Which } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { moduleOf } from '../../machine/modules';
import { defineClass, type Method, native } from '../../machine/natives';
import { unknownOf } from '../../machine/unknowns';
import type { Class, Value } from '../../machine/values';
import { pinBusOf } from '../home-made/pin-bus';
import { numbersOf } from '../hosted';

const MACHINE = {
  IN: 0,
  OUT: 1,
  OPEN_DRAIN: 2,
  PULL_UP: 1,
  PULL_DOWN: 2,
  IRQ_FALLING: 4,
  IRQ_RISING: 8,
};
const GPIO = {
  LOW: 0,
  HIGH: 1,
  OUT: 0,
  IN: 1,
  BOARD: 10,
  BCM: 11,
  PUD_OFF: 20,
  PUD_DOWN: 21,
  PUD_UP: 22,
  RISING: 31,
  FALLING: 32,
  BOTH: 33,
};
const DIRECTION = { INPUT: 0, OUTPUT: 1 };
const PULL = { UP: 1, DOWN: 2 };

class Pin {
  isOutput = false;
  isPulledUp = false;
  level = false;

  constructor(readonly name: string) {}

  /** Unless `spelled` is given, the pin is the object of the call or of the assignment. */
  write(
    call: Call,
    level: boolean,
    spelled = call.machine.spell(call.site).replace(/[=(].*/, ''),
  ): void {
    this.level = level;
    pinBusOf(call.machine).write(call, this.name, level, spelled);
  }

  read(call: Call, question: string, label?: string): Value | number {
    if (this.isOutput) return Number(this.level);
    const asked = { name: question, label, source: call.site };
    return call.machine.inputs.read(asked, this.isPulledUp ? '1' : '0');
  }
}

export function pinNameOf(call: Call, which: Which): string {
  const pin = call.value(which);
  if (pin.kind === 'instance' && pin.state instanceof Pin) return pin.state.name;
  return pin.kind === 'text' ? `"${pin.chars}"` : identityOf(call, which);
}

/** Without making an input of one that is not known. */
function is(call: Call, which: Which, constant: number): boolean {
  return identityOf(call, which) === String(constant);
}

export function machinePin(machine: Machine): Class {
  const configure = (pin: Pin, call: Call, first: number): Pin => {
    if (call.has([first, 'mode'])) pin.isOutput = is(call, [first, 'mode'], MACHINE.OUT);
    if (call.argument([first + 1, 'pull']))
      pin.isPulledUp = is(call, [first + 1, 'pull'], MACHINE.PULL_UP);
    pin.level = call.flag([first + 2, 'value'], pin.level);
    return pin;
  };
  const value: Method<Pin> = (pin, call) => {
    if (!call.has(0)) return pin.read(call, `Pin(${pin.name}).value()`, machine.spell(call.site));
    pin.write(call, call.flag(0));
    return undefined;
  };
  const drive =
    (level: boolean | undefined): Method<Pin> =>
    (pin, call) => {
      pin.write(call, level ?? !pin.level);
    };
  return defineClass<Pin>(machine, {
    name: 'Pin',
    create: (call) => configure(new Pin(pinNameOf(call, [0, 'id'])), call, 1),
    methods: {
      value,
      __call__: value,
      init: (pin, call) => {
        configure(pin, call, 0);
      },
      on: drive(true),
      high: drive(true),
      off: drive(false),
      low: drive(false),
      toggle: drive(undefined),
    },
    constants: MACHINE,
    bases: [unknownOf('Pin', machine.current)],
  });
}

export function machineAdc(machine: Machine): Class {
  const reading =
    (method: string): Method<Pin> =>
    (pin, call) =>
      pin.read(call, `ADC(${pin.name}).${method}()`, machine.spell(call.site));
  return defineClass<Pin>(machine, {
    name: 'ADC',
    create: (call) => new Pin(pinNameOf(call, [0, 'pin'])),
    methods: { read: reading('read'), read_u16: reading('read_u16'), read_uv: reading('read_uv') },
    bases: [unknownOf('ADC', machine.current)],
  });
}

export function digitalio(machine: Machine): Record<string, Value> {
  const DigitalInOut = defineClass<Pin>(machine, {
    name: 'DigitalInOut',
    create: (call) => new Pin(pinNameOf(call, [0, 'pin'])),
    methods: {
      switch_to_input(pin, call) {
        [pin.isOutput, pin.isPulledUp] = [false, is(call, [0, 'pull'], PULL.UP)];
      },
      switch_to_output(pin, call) {
        [pin.isOutput, pin.level] = [true, call.flag([0, 'value'])];
      },
    },
    properties: {
      direction: {
        get: (pin) => Number(pin.isOutput),
        set: (pin, call) => {
          pin.isOutput = is(call, 0, DIRECTION.OUTPUT);
        },
      },
      pull: {
        get: (pin) => (pin.isPulledUp ? PULL.UP : undefined),
        set: (pin, call) => {
          pin.isPulledUp = is(call, 0, PULL.UP);
        },
      },
      value: {
        get: (pin, call) => (pin.isOutput ? pin.level : pin.read(call, `${pin.name}.value`)),
        set: (pin, call) => {
          pin.write(call, call.flag(0));
        },
      },
    },
    bases: [unknownOf('DigitalInOut', machine.current)],
  });
  return {
    DigitalInOut,
    Direction: moduleOf('Direction', numbersOf(DIRECTION, machine), machine),
    Pull: moduleOf('Pull', numbersOf(PULL, machine), machine),
  };
}

export function rpiGpio(machine: Machine): Record<string, Value> {
  const pins = new Map<string, Pin>();
  const pinNamed = (name: string): Pin => {
    const pin = pins.get(name) ?? new Pin(name);
    pins.set(name, pin);
    return pin;
  };
  const channelsIn = (call: Call): Pin[] => {
    const channel = call.value([0, 'channel']);
    const channels = channel.kind === 'list' ? channel.items : [channel];
    return channels.map((each) => pinNamed(pinNameOf(call.with([each]), 0)));
  };
  return {
    ...numbersOf(GPIO, machine),
    setup: native((call) => {
      for (const pin of channelsIn(call)) {
        pin.isOutput = is(call, [1, 'direction'], GPIO.OUT);
        pin.isPulledUp = is(call, [2, 'pull_up_down'], GPIO.PUD_UP);
        pin.level = call.flag([3, 'initial']);
      }
    }),
    output: native((call) => {
      const [levels, spelled] = [call.value(1), machine.spell(sourceOf(call, 0))];
      channelsIn(call).forEach((pin, at) => {
        const level = levels.kind === 'list' ? levels.items[at] : levels;
        pin.write(call, level !== undefined && machine.isTrue(level), spelled);
      });
    }),
    input: native((call) => {
      const pin = pinNamed(pinNameOf(call, 0));
      return pin.read(call, `GPIO.input(${pin.name})`, machine.spell(call.site));
    }),
  };
}
