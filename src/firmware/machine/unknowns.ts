/** An unknown library's objects: any member can be read, and any call gives another unknown. */

import type { Span } from '../../core/source';
import { mentionsLcd } from '../syntax/mentions-lcd';
import type { Call, Given } from './call';
import type { Machine } from './machine';
import { type Slot, slotOf, type Unknown, type Value, valueIn } from './values';

const LONGEST_NAME = 80;

export function unknownOf(name: string, source: Span, label?: string): Unknown {
  return { kind: 'unknown', name: name.slice(0, LONGEST_NAME), source, label };
}

export function unknownMember(object: Unknown, name: string, source: Span, path?: string): Slot {
  if (path !== undefined) object.alias ??= path;
  const owner = object.alias ?? object.name;
  return unknownPart(object, name, `${owner}.${name}`, source);
}

export function unknownElement(object: Unknown, index: string, source: Span): Slot {
  return unknownPart(object, `[${index}]`, `${object.alias ?? object.name}[${index}]`, source);
}

/** An unknown list is taken to hold one item, so that a loop over it shows what it draws. */
export function firstOf(list: Unknown): Value {
  return valueIn(unknownElement(list, '0', list.source));
}

/** A part keeps what is stored in it. */
function unknownPart(object: Unknown, key: string, name: string, source: Span): Slot {
  const fields = (object.fields ??= new Map<string, Slot>());
  let slot = fields.get(key);
  if (!slot) fields.set(key, (slot = slotOf(unknownOf(name, source))));
  return slot;
}

export function callUnknown({ name }: Unknown, call: Call): Unknown {
  for (const given of call.given) fillResult(given, call.machine);
  for (const given of [...call.given, ...call.named.values()]) noteCallback(given, name, call);
  if (/delay|sleep|wait/i.test(name)) call.machine.unknownWaits++;
  return askedBy(call, name);
}

/** What a call gives, named with its arguments' values and labelled as it is written. */
export function askedBy(call: Call, name: string, args?: string): Unknown {
  const { machine, given, site } = call;
  const values = args ?? given.map((argument) => describe(argument, machine)).join(', ');
  const written = given.map(({ source }) => machine.spell(source)).join(', ');
  return unknownOf(`${name}(${values})`, site, `${name}(${written})`.slice(0, LONGEST_NAME));
}

function describe({ value, source }: Given, machine: Machine): string {
  return value.kind === 'number' && value.taint === 0 ? String(value.value) : machine.spell(source);
}

/** A screen that only a timer or a handler draws would otherwise be blank with no word of why. */
function noteCallback({ value }: Given, callee: string, { machine }: Call): void {
  const callback = value.kind === 'bound' ? value.method : value;
  if (callback.kind !== 'closure' || !mentionsLcd(machine.sources.textOf(callback.definition)))
    return;
  if (machine.route?.goal.within === callback.definition) return;
  const message = `When ${callee} calls this function is not known. Put the caret in it to see what it draws.`;
  machine.note('assumed', message, callback.definition);
}

/** A C function that is handed `&temperature` will write to it. */
function fillResult({ value, source }: Given, machine: Machine): void {
  if (value.kind !== 'pointer' || value.length !== undefined) return;
  const [old, name] = [valueIn(value), /^&\s*([\w.]+)$/.exec(machine.spell(source))?.[1]];
  if (old.kind !== 'number' || name === undefined) return;
  const answer = machine.inputs.read({ name, source }, String(old.value));
  if (answer.kind === 'number') value.items[value.index] = { ...answer, type: old.type };
}
