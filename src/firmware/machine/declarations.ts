/** Making a variable, at once or when its name is first used. */

import { evaluateGiven } from './expressions';
import { slotFor, typeOf } from './functions';
import { andThen, type Outcome } from './outcome';
import type { Declaration } from './program';
import type { Scope } from './scope';
import { unknownOf } from './unknowns';
import { type Pointer, type Slot, slotOf, type Type, valueIn } from './values';

export function declare(declaration: Declaration, scope: Scope): Outcome<Slot> {
  const { name, type, value, lasting } = declaration;
  const { machine } = scope;
  const made =
    (lasting ? machine.lasting.get(declaration) : undefined) ??
    andThen(value && evaluateGiven(value, scope), (given) => slotFor(type, given, scope));
  return andThen(made, (slot) => {
    if (lasting) machine.lasting.set(declaration, slot);
    scope.bind(name, slot);
    return slot;
  });
}

export function defer(declaration: Declaration, scope: Scope): void {
  scope.bind(declaration.name, () => {
    // Two variables may each hold the other's address, so one is pointed at before it is made.
    const early = slotOf(unknownOf(declaration.name, declaration));
    scope.bind(declaration.name, early);
    return andThen(typeOf(declaration.type, scope), (type) => {
      const table = tableOf(type);
      if (table) early.items[0] = table;
      return andThen(declare(declaration, scope), (slot) => {
        const made = valueIn(slot);
        if (table && made.kind === 'pointer')
          slot.items[slot.index] = { ...made, items: Object.assign(table.items, made.items) };
        early.items[0] = valueIn(slot);
        return slot;
      });
    });
  });
}

/** Room for an array whose elements may point into it, as a menu's do. */
function tableOf(type: Type | undefined): Pointer | undefined {
  if (type?.kind !== 'arrayType' || type.of.kind === 'numberType') return undefined;
  return { kind: 'pointer', items: [], index: 0, type: type.of, length: type.length, taint: 0 };
}
