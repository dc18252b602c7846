/** C++'s operators, over numbers, pointers, `String` and classes that define their own. */

import { returnedSlot } from '../machine/functions';
import { callMethod, callWith } from '../machine/members';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Operator, Place } from '../machine/program';
import type { Scope } from '../machine/scope';
import { Unsupported } from '../machine/signals';
import { unknownElement } from '../machine/unknowns';
import { boolOf, GUESS, numberOf, slotOf, taintOf, type Value, valueIn } from '../machine/values';
import { arithmetic, COMPARISONS, numberAs, promoted } from './arithmetic';
import { toNumber } from './convert';
import { targetOf } from './language';
import { advanced, cString, pointee, strideOf } from './memory';
import { characterOf, isStringObject, stringOperation } from './runtime/string-class';
import { BYTE, type Target } from './target';

export function binaryOperator(operator: string, target: Target): Operator {
  const calculate = arithmetic(operator, target);
  const apply: Operator = (left, right, scope) => {
    if (calculate && left.kind === 'number' && right.kind === 'number')
      return calculate(left, right);
    if (isStringObject(left) || (isStringObject(right) && left.kind !== 'instance'))
      return stringOperation(operator, left, right, scope);
    if (left.kind === 'instance' || right.kind === 'instance')
      return objectOperation(operator, left, right, scope, apply);
    // `Serial << value`, of the Streaming library.
    if (operator === '<<' && left.kind === 'unknown' && right.kind !== 'number') return left;
    if (
      left.kind === 'unknown' ||
      right.kind === 'unknown' ||
      left.kind === 'text' ||
      right.kind === 'text'
    )
      return andThen(operandOf(left, scope), (a) =>
        andThen(operandOf(right, scope), (b) => apply(a, b, scope)),
      );
    return pointerOperation(operator, left, right, target);
  };
  return apply;
}

/** For `+=` and its kind. */
export function compoundOperator(operator: string, target: Target): Operator {
  const apply = binaryOperator(operator, target);
  return (left, right, scope) => {
    const own = left.kind === 'instance' && definedOperator(`${operator}=`, left, right, scope);
    return own ? andThen(own, () => left) : apply(left, right, scope);
  };
}

function operandOf(value: Value, scope: Scope): Outcome<Value> {
  const known = scope.machine.inputs.known(value);
  return known.kind === 'text' ? toNumber(targetOf(scope).char, known, scope) : known;
}

/** Calls the program's own, whether it is a method or a function. */
function definedOperator(
  operator: string,
  left: Value,
  right: Value,
  scope: Scope,
): Outcome<Value> | undefined {
  const name = `operator${operator}`;
  const method = callMethod(left, name, [right], scope);
  const free = method ? undefined : scope.module.own(name);
  return method ?? (free && andThen(free, (slot) => callWith(valueIn(slot), [left, right], scope)));
}

function objectOperation(
  operator: string,
  left: Value,
  right: Value,
  scope: Scope,
  onNumbers: Operator,
): Outcome<Value> {
  const own = definedOperator(operator, left, right, scope);
  if (own) return own;
  const streamed = operator === '<<' && callMethod(left, 'print', [right], scope);
  if (streamed) return andThen(streamed, () => left);
  const operands = mapInOrder([left, right], (operand) => {
    if (operand.kind !== 'instance') return operand;
    const cast = callMethod(operand, 'operator cast', [], scope);
    if (!cast) throw new Unsupported(`${operator} on an object that does not define it`);
    return cast;
  });
  return andThen(operands, ([a = left, b = right]) => onNumbers(a, b, scope));
}

function pointerOperation(operator: string, left: Value, right: Value, { int }: Target): Value {
  const taint = taintOf(left) | taintOf(right);
  const compare = COMPARISONS[operator];
  if (left.kind === 'pointer' && right.kind === 'pointer') {
    const object = valueIn(left);
    if (compare && object.kind === 'instance' && object === valueIn(right))
      return boolOf(compare(0, 0), taint);
    const distance = left.items === right.items ? left.index - right.index : NaN;
    if (compare) return boolOf(compare(distance, 0), taint);
    if (operator === '-') return numberAs(int, distance / strideOf(left.type), taint);
  }
  if (compare) return boolOf(compare(identityOf(left), identityOf(right)), taint);
  if (left.kind === 'pointer' && right.kind === 'number' && (operator === '+' || operator === '-'))
    return advanced(left, operator === '+' ? right.value : -right.value, taint);
  if (operator === '+' && left.kind === 'number' && right.kind === 'pointer')
    return advanced(right, left.value, taint);
  throw new Unsupported(`${operator} on values that are not numbers`);
}

function identityOf(value: Value): unknown {
  return value.kind === 'number' ? value.value : value;
}

export function unaryOperation(operator: string, operand: Value, scope: Scope): Outcome<Value> {
  const own = callMethod(operand, `operator${operator}`, [], scope);
  if (own) return own;
  const { machine } = scope;
  const value = machine.inputs.known(operand);
  if (operator === '!')
    return andThen(asTest(value, scope), (test) => boolOf(!machine.isTrue(test), taintOf(test)));
  if (value.kind !== 'number') throw new Unsupported(`${operator} on a value that is not a number`);
  const type = promoted(value.type, targetOf(scope));
  const result =
    operator === '+' ? value.value : operator === '-' ? -value.value : -value.value - 1;
  return numberAs(type, result, value.taint);
}

/** An object is true or false by its conversion operator, if it has one. */
export function asTest(value: Value, scope: Scope): Outcome<Value> {
  return callMethod(value, 'operator cast', [], scope) ?? value;
}

export function dereference(value: Value, scope: Scope): Outcome<Place> {
  if (value.kind === 'pointer') return pointee(value, scope.machine);
  // A null pointer reads something on a microcontroller, but we cannot know what.
  if (value.kind === 'number') return slotOf(numberOf(0, BYTE, GUESS));
  return andThen(callMethod(value, 'operator*', [], scope) ?? value, (result) => slotOf(result));
}

export function element(array: Value, key: Value, scope: Scope): Outcome<Place> {
  const { machine } = scope;
  const own = callMethod(array, 'operator[]', [key], scope);
  if (own) return andThen(own, (value) => returnedSlot(value, scope) ?? slotOf(value));
  const index = machine.inputs.known(key);
  if (array.kind === 'unknown') {
    const name = index.kind === 'number' ? String(index.value) : '…';
    return andThen(machine.language.text(index, scope), ({ chars }) =>
      unknownElement(array, index.kind === 'pointer' ? `"${chars}"` : name, machine.current),
    );
  }
  if (index.kind !== 'number') throw new Unsupported('an index that is not a number');
  if (isStringObject(array)) return characterOf(array, index, scope);
  if (array.kind === 'list') return { items: array.items, index: index.value };
  const base = array.kind === 'text' ? cString(array, targetOf(scope).char) : array;
  return dereference(
    base.kind === 'pointer' ? advanced(base, index.value, index.taint) : base,
    scope,
  );
}
