/** Arduino's `EEPROM`. What has been written is known, and the rest is an input. */

import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { write } from '../../machine/places';
import { askedBy, unknownOf } from '../../machine/unknowns';
import { GUESS, instanceOf, numberOf, type Pointer, type Value } from '../../machine/values';
import { convertNumber } from '../arithmetic';
import { copyOf } from '../convert';
import { storeItems, strideOf } from '../memory';
import { BYTE } from '../target';
import { sense } from './board';

const SIZE = 1024;

/** By address, each value as it was put there. */
type Cells = Value[];

const put: Method<Cells> = (cells, call) => {
  const value = call.value(1);
  const isArray = value.kind === 'pointer' && value.length !== undefined;
  cells[call.number(0)] = isArray
    ? { ...value, items: itemsOfArray(value), index: 0 }
    : copyOf(value);
};

const get: Method<Cells> = (cells, call) => {
  const [address, { value, slot } = {}] = [call.number(0), call.argument(1)];
  const asked = value?.kind === 'number' && askedBy(call, 'EEPROM.get', String(address));
  const known = cells[address] ?? asked;
  if (!known || !slot) return value;
  if (slot.type?.kind !== 'arrayType') return andThen(write(slot, known, call.scope), () => known);
  if (value?.kind === 'pointer' && known.kind === 'pointer')
    storeItems(value, itemsOfArray(known), call.machine);
  return value;
};

function itemsOfArray({ items, index, length = 0, type }: Pointer): Value[] {
  return items.slice(index, index + length * strideOf(type)).map(copyOf);
}

function byteAt(cells: Cells, call: Call): Value {
  const known = cells[call.number(0)];
  if (!known) return sense(call, 'EEPROM.read', BYTE, 0);
  const isExact = known.kind === 'number' && known.type.name !== 'float';
  return isExact ? convertNumber(known, BYTE) : numberOf(0, BYTE, GUESS);
}

export function eeprom(machine: Machine): Value {
  const type = defineClass<Cells>(machine, {
    name: 'EEPROM',
    create: () => [],
    methods: {
      write: put,
      update: put,
      put,
      get,
      read: byteAt,
      'operator[]'(cells, call) {
        const index = call.number(0);
        machine.returned = { items: cells, index, type: BYTE };
        return (cells[index] = byteAt(cells, call));
      },
      length: () => SIZE,
      begin: () => true,
      commit: () => true,
      end: () => undefined,
    },
    bases: [unknownOf('EEPROM', machine.current)],
  });
  return instanceOf(type, []);
}
