import { derivesFrom } from '../machine/members';
import { andThen, mapInOrder } from '../machine/outcome';
import type { Operator } from '../machine/program';
import type { Scope } from '../machine/scope';
import { Unsupported } from '../machine/signals';
import { joinTexts, textOf } from '../machine/text';
import { BOOL, boolOf, NOTHING, taintOf, type Value } from '../machine/values';
import { classOf } from './objects';
import { classNameOf, NULL, number, toNumber, toText } from './values';

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
};

const ORDERINGS: Readonly<Record<string, <Side>(a: Side, b: Side) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

const isTextual = ({ kind }: Value): boolean =>
  kind === 'text' || kind === 'list' || kind === 'instance';

export function operatorOf(operator: string): Operator {
  const [calculate, compare] = [ARITHMETIC[operator], ORDERINGS[operator]];
  return (givenLeft, givenRight, scope) => {
    const { machine } = scope;
    if (operator === 'instanceof') return boolOf(isInstance(givenLeft, givenRight));
    // An unknown library's object is there, so comparing it with `null` asks nothing.
    const asks = givenLeft.kind !== 'nothing' && givenRight.kind !== 'nothing';
    const [left, right] = asks
      ? [machine.inputs.known(givenLeft), machine.inputs.known(givenRight)]
      : [givenLeft, givenRight];
    const taint = taintOf(left) | taintOf(right);
    if (operator === '+' && (isTextual(left) || isTextual(right))) {
      return andThen(
        mapInOrder([left, right], (side) => toText(side, scope)),
        (texts) => {
          const text = joinTexts(texts);
          machine.allocate(text.chars.length);
          return text;
        },
      );
    }
    if (calculate)
      return number(calculate(toNumber(left, scope).value, toNumber(right, scope).value), taint);
    if (compare && left.kind === 'text' && right.kind === 'text')
      return boolOf(compare(left.chars, right.chars), taint);
    if (compare)
      return boolOf(compare(toNumber(left, scope).value, toNumber(right, scope).value), taint);
    if (operator === 'in')
      return andThen(toText(left, scope), ({ chars }) =>
        boolOf(right.kind === 'instance' && right.fields.has(chars), taint),
      );
    if (!/^[=!]==?$/.test(operator)) throw new Unsupported(`the operator ${operator}`);
    const isEqual = isSame(left, right) || (operator.length === 2 && isAlike(left, right, scope));
    return boolOf(isEqual === operator.startsWith('='), taint);
  };
}

function isInstance(value: Value, type: Value): boolean {
  const name = type.kind === 'class' ? type.name : undefined;
  if (value.kind === 'instance')
    return (
      name === 'Object' || derivesFrom(value.class, type.kind === 'closure' ? classOf(type) : type)
    );
  const own = classNameOf(value);
  return (
    own !== undefined &&
    (name === own || name === 'Object' || (name === 'Uint8Array' && own === 'Buffer'))
  );
}

/** `===`. */
export function isSame(left: Value, right: Value): boolean {
  if (left.kind === 'number' && right.kind === 'number')
    return left.value === right.value && left.type === right.type;
  // A function is bound afresh each time that it is read from an object.
  if (left.kind === 'bound') return isSame(left.method, right);
  if (right.kind === 'bound') return isSame(left, right.method);
  return left.kind === 'text' && right.kind === 'text'
    ? left.chars === right.chars
    : left === right;
}

function isAlike(left: Value, right: Value, scope: Scope): boolean {
  if (left.kind === 'nothing' || right.kind === 'nothing') return left.kind === right.kind;
  return (
    (left.kind === 'number' || right.kind === 'number') &&
    toNumber(left, scope).value === toNumber(right, scope).value
  );
}

export function unary(operator: string, given: Value, scope: Scope): Value {
  if (operator === 'void') return NOTHING;
  const value = scope.machine.inputs.known(given);
  if (operator === 'typeof') return textOf(typeNameOf(value));
  if (operator === '!') return boolOf(!scope.machine.isTrue(value), taintOf(value));
  const { value: operand, taint } = toNumber(value, scope);
  return number(operator === '~' ? ~operand : operator === '-' ? -operand : operand, taint);
}

function typeNameOf(value: Value): string {
  if (value.kind === 'number') return value.type === BOOL ? 'boolean' : 'number';
  if (value.kind === 'text') return 'string';
  if (value.kind === 'nothing' && value !== NULL) return 'undefined';
  return /closure|native|bound|class/.test(value.kind) ? 'function' : 'object';
}
