import { MICROSECOND } from '../../core/time';
import { invoke } from '../machine/functions';
import { classMember } from '../machine/members';
import { byName } from '../machine/natives';
import { andThen } from '../machine/outcome';
import type { Language, Place } from '../machine/program';
import { splitText } from '../machine/text';
import { firstOf } from '../machine/unknowns';
import { listOf, NOTHING, slotOf, type Value, valueIn } from '../machine/values';
import { fail } from './errors';
import { construct, property, SELF } from './objects';
import { isSame } from './operators';
import { globalName } from './runtime/globals';
import { AS_FUNCTION } from './runtime/namespace';
import { number, toText } from './values';

function itemsIn(value: Value): readonly Value[] | undefined {
  if (value.kind === 'list') return value.items;
  if (value.kind === 'text') return splitText(value, '');
  if (value.kind === 'dictionary')
    return Array.from(value.entries.values(), ({ key, value: item }) => listOf([key, item]));
  return value.kind === 'unknown' ? [firstOf(value)] : undefined;
}

/** A loop also visits what is added while it runs. */
function* placesOf(items: readonly Value[]): Generator<Place> {
  for (const item of items) yield slotOf(item);
}

export const TYPESCRIPT: Language = {
  statementTime: MICROSECOND,
  passesSelf: false,
  formatters: byName<'number' | 'text'>({
    'toFixed toPrecision toString': 'number',
    'padStart padEnd': 'text',
  }),
  builtin: (name, machine) => globalName(name, machine),
  number: (value, _, taint) => number(value, taint),
  text: (value, scope) => toText(value, scope),
  items(value, scope) {
    const items = itemsIn(value) ?? fail('a loop over what is not iterable', scope);
    return { [Symbol.iterator]: () => placesOf(items) };
  },
  member: (object, name, scope) => property(object, name, scope),
  declare: (_, value) => slotOf(value ?? NOTHING),
  store: ({ items, index }, value) => (items[index] = value),

  isTrue(value) {
    if (value.kind === 'number') return Boolean(value.value);
    return value.kind === 'text' ? value.chars !== '' : value.kind !== 'nothing';
  },

  matchesCase: (subject, label) => isSame(subject, label),
  isOmitted: (argument) => argument === NOTHING,
  enter(outer, { self = NOTHING }) {
    const scope = outer.child();
    scope.define(SELF, self);
    return scope;
  },

  call(callee, call) {
    if (callee.kind !== 'class') return fail('a call of what is not a function', call);
    return andThen(classMember(callee, AS_FUNCTION), (plain) => {
      if (plain) return invoke(valueIn(plain), call);
      return callee.initialise
        ? construct(callee, call)
        : fail(`a call of ${callee.name}, which is not a function`, call);
    });
  },
};
