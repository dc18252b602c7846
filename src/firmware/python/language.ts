import { MICROSECOND } from '../../core/time';
import { callMethod } from '../machine/members';
import { methodOf } from '../machine/methods';
import { byName } from '../machine/natives';
import type { Language } from '../machine/program';
import { textOf } from '../machine/text';
import { NOTHING, type Slot, slotOf, type Value } from '../machine/values';
import { classAttribute, ClassBody, instanceAttribute, instantiate, OWNER, SELF } from './classes';
import { raise } from './errors';
import { placesOf } from './iteration';
import { float, int } from './numbers';
import { strOf } from './repr';
import { builtinAttribute, builtinName, propertyAttribute } from './runtime/builtins';
import { bytesMethod } from './runtime/bytes-methods';
import { DICTIONARY_METHODS, LIST_METHODS } from './runtime/collection-methods';
import { openFunction } from './runtime/files';
import { NUMBER_METHODS } from './runtime/number-methods';
import { enumMembers, enumMemberWith } from './runtime/records';
import { TEXT_METHODS } from './runtime/text-methods';

function valueAttribute(object: Value, name: string): Slot | undefined {
  switch (object.kind) {
    case 'text':
      return methodOf(TEXT_METHODS, object, name);
    case 'list': {
      const index = object.names?.indexOf(name) ?? -1;
      return index < 0
        ? (methodOf(LIST_METHODS, object, name) ?? bytesMethod(object, name))
        : { items: object.items, index };
    }
    case 'dictionary':
      return methodOf(DICTIONARY_METHODS, object, name);
    case 'number':
      return methodOf(NUMBER_METHODS, object, name);
    case 'native':
      return builtinAttribute(object, name);
    case 'closure':
      return name === '__name__' ? slotOf(textOf(object.definition.name)) : undefined;
    case 'property':
      return propertyAttribute(object, name);
    default:
      return undefined;
  }
}

/** `missingFiles` are the data files that the program names and its project lacks. */
export function pythonLanguage(missingFiles: ReadonlySet<string>): Language {
  return {
    ...PYTHON,
    builtin: (name, machine) =>
      name === 'open' ? openFunction(missingFiles) : builtinName(name, machine),
  };
}

const PYTHON: Omit<Language, 'builtin'> = {
  // MicroPython on a Pico, which is also about what a Raspberry Pi's calls to its drivers take.
  statementTime: 5 * MICROSECOND,
  passesSelf: true,
  formatters: byName({ 'ljust rjust center zfill upper lower': 'text' }),
  number: (value, fractional, taint) => (fractional ? float : int)(value, taint),
  text: (value, scope) => strOf(value, scope),
  items: (value, scope) => placesOf(value, scope),
  declare: (_, value) => slotOf(value ?? NOTHING),
  store: ({ items, index }, value) => (items[index] = value),

  isTrue(value) {
    if (value.kind === 'number') return value.value !== 0;
    if (value.kind === 'text') return value.chars !== '';
    if (value.kind === 'list') return value.items.length > 0;
    return value.kind === 'dictionary' ? value.entries.size > 0 : value.kind !== 'nothing';
  },

  member(object, name, scope) {
    if (object.kind === 'instance') return instanceAttribute(object, name, scope);
    if (object.kind === 'class') return classAttribute(object, name, scope);
    return (
      valueAttribute(object, name) ?? raise('AttributeError', `this value has no ${name}`, scope)
    );
  },

  enter(outer, call) {
    if (!(outer instanceof ClassBody)) return outer.child();
    const scope = (outer.parent ?? outer).child();
    scope.define(OWNER, outer.owner ?? NOTHING);
    scope.define(SELF, call.self ?? call.value(0));
    return scope;
  },

  call(callee, call) {
    const members = enumMembers(callee);
    if (members) return enumMemberWith(members, call);
    if (callee.kind === 'class') return instantiate(callee, call);
    return (
      callMethod(callee, '__call__', call.values, call.scope) ??
      raise('TypeError', 'this cannot be called', call)
    );
  },
};
