import type { Call } from '../machine/call';
import { invoke } from '../machine/functions';
import { checkSize } from '../machine/limits';
import type { Machine } from '../machine/machine';
import { callMethod, classMember, hasUnknownBase, unknownField } from '../machine/members';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Language, Place } from '../machine/program';
import type { Scope } from '../machine/scope';
import { Unsupported } from '../machine/signals';
import { firstOf, unknownMember, unknownOf } from '../machine/unknowns';
import {
  GUESS,
  NOTHING,
  type NumberValue,
  slotOf,
  type Text,
  type Type,
  type Value,
  valueIn,
} from '../machine/values';
import { numberAs } from './arithmetic';
import { declare, store } from './convert';
import { advanced, pointee, strideOf } from './memory';
import { construct, memberSeenAs, MethodScope } from './objects';
import { builtinName } from './runtime/builtins';
import { shownText } from './runtime/print';
import { characterOf, isStringObject } from './runtime/string-class';
import { integerType, LONG, type Target } from './target';
import { usualArduinoValue } from './usual-values';

/** A few instructions at 16 MHz. */
const STATEMENT_TIME = 500;

export function targetOf({ machine }: Pick<Scope, 'machine'>): Target {
  if (machine.language instanceof CppLanguage) return machine.language.target;
  throw new Error('This program is not C++.');
}

/** The array from an object's `begin()` to its `end()`, if those are pointers. */
function rangeOf(object: Value, scope: Scope): Outcome<Value> {
  const ends = mapInOrder(
    ['begin', 'end'],
    (name) => callMethod(object, name, [], scope) ?? NOTHING,
  );
  return andThen(ends, ([first, last]) => {
    if (first?.kind !== 'pointer' || last?.kind !== 'pointer' || first.items !== last.items)
      return NOTHING;
    const length = Math.max(0, last.index - first.index) / Math.max(1, strideOf(first.type));
    checkSize(length);
    return { ...first, length };
  });
}

export class CppLanguage implements Language {
  readonly statementTime = STATEMENT_TIME;
  readonly passesSelf = false;
  readonly declare = declare;
  readonly store = store;
  readonly usualValue = usualArduinoValue;

  constructor(readonly target: Target) {}

  builtin(name: string, machine: Machine): Value | undefined {
    return builtinName(name.replace('#', ''), machine);
  }

  number(value: number, fractional: boolean, taint: number): NumberValue {
    const { int, double } = this.target;
    const holds = [int, LONG].find(({ bits }) => Math.abs(value) < 2 ** (bits - 1));
    return numberAs(fractional ? double : (holds ?? integerType(64, true)), value, taint);
  }

  isTrue(value: Value): boolean {
    if (value.kind === 'number') return value.value !== 0;
    return value.kind === 'text' ? value.chars !== '' : value.kind !== 'nothing';
  }

  text(value: Value, scope: Scope): Text {
    return shownText(value, scope);
  }

  items(value: Value, scope: Scope): Outcome<Place[]> {
    if (value.kind === 'list') return value.items.map((item) => slotOf(item));
    if (isStringObject(value)) {
      const at = (index: number): Place => characterOf(value, this.number(index, false, 0), scope);
      return Array.from(value.state.chars, (_, index) => at(index));
    }
    if (value.kind === 'instance')
      return andThen(rangeOf(value, scope), (array) => this.items(array, scope));
    if (value.kind === 'unknown') return [slotOf(firstOf(value))];
    if (value.kind !== 'pointer' || value.length === undefined)
      throw new Unsupported('a loop over something that is not an array');
    return Array.from({ length: value.length }, (_, at) =>
      pointee(advanced(value, at), scope.machine),
    );
  }

  /** Serves `.`, `->` and `::` alike. */
  member(object: Value, name: string, scope: Scope, declared?: Type): Outcome<Place> {
    const owner = object.kind === 'pointer' ? valueIn(object) : object;
    if (owner.kind === 'unknown') return unknownMember(owner, name, scope.machine.current);
    // An unknown library's object that was taken for a number, as `now + span` is.
    if (owner.kind === 'number' && owner.taint > GUESS)
      return slotOf(unknownOf(name, scope.machine.current));
    const found =
      owner.kind === 'instance'
        ? memberSeenAs(owner, object.kind === 'pointer' ? object.type : declared, name)
        : owner.kind === 'class'
          ? classMember(owner, name)
          : undefined;
    if (found) return found;
    if (owner.kind === 'instance' && hasUnknownBase(owner.class))
      return unknownField(owner, name, scope);
    const what = owner.kind === 'instance' ? `a ${owner.class.name}` : 'this value';
    throw new Unsupported(`${name}, which ${what} does not have`);
  }

  enter(outer: Scope, { self, named }: Call): Scope {
    const scope = self?.kind === 'instance' ? new MethodScope(outer, self) : outer.child();
    // A function template's explicit arguments.
    if (named.size > 0) for (const [name, { value }] of named) scope.define(name, value);
    return scope;
  }

  call(callee: Value, call: Call): Outcome<Value> {
    switch (callee.kind) {
      case 'class':
      case 'numberType':
      case 'pointerType':
      case 'anyType':
        return construct(callee, call);
      case 'pointer':
        return invoke(valueIn(callee), call);
      default: {
        const result = callMethod(callee, 'operator()', call.values, call.scope);
        if (!result) throw new Unsupported('a call of something that is not a function');
        return result;
      }
    }
  }
}
