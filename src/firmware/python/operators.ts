import { keyOf } from '../machine/dictionaries';
import { checkSize } from '../machine/limits';
import { splice } from '../machine/lists';
import { callMethod } from '../machine/members';
import { andThen, type Outcome } from '../machine/outcome';
import type { Operator } from '../machine/program';
import type { Scope } from '../machine/scope';
import { joinTexts, repeatText } from '../machine/text';
import { boolOf, type List, listOf, tainted, taintOf, type Value } from '../machine/values';
import { charsOf, isBytes } from './bytes';
import { equals, isSame, memberTest, orderOf } from './comparison';
import { raise } from './errors';
import { percentFormat } from './formatting';
import { calculate, float, int, isFloat } from './numbers';

const METHODS: Readonly<Record<string, string>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'truediv',
  '//': 'floordiv',
  '%': 'mod',
  '**': 'pow',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'lshift',
  '>>': 'rshift',
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '>': 'gt',
  '<=': 'le',
  '>=': 'ge',
};

const ORDERINGS: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '>': (order) => order > 0,
  '<=': (order) => order <= 0,
  '>=': (order) => order >= 0,
};

export function operatorOf(operator: string): Operator {
  return (givenLeft, givenRight, scope) => {
    if (operator.startsWith('is'))
      return boolOf(isSame(givenLeft, givenRight) === (operator === 'is'));
    if (operator.endsWith('in'))
      return andThen(contains(givenRight, givenLeft, scope), (found) =>
        operator === 'in' ? found : unary('not', found, scope),
      );
    if (operator === '%' && givenLeft.kind === 'text')
      return percentFormat(givenLeft, givenRight, scope);
    const own = overloaded(operator, givenLeft, givenRight, scope);
    if (own) return own;
    const [left, right] = [
      operand(givenLeft, givenRight, operator, scope),
      operand(givenRight, givenLeft, operator, scope),
    ];
    const [taint, holds] = [taintOf(left) | taintOf(right), ORDERINGS[operator]];
    if (holds) return boolOf(holds(orderOf(left, right, scope)), taint);
    if (operator === '==' || operator === '!=')
      return boolOf(equals(left, right) === (operator === '=='), taint);
    if (left.kind === 'number' && right.kind === 'number')
      return calculate(operator, left, right, scope);
    return (
      onSequences(operator, left, right, scope) ??
      raise('TypeError', `${operator} does not work on these values`, scope)
    );
  };
}

/** Undefined unless one side's class defines the operator. */
function overloaded(
  operator: string,
  left: Value,
  right: Value,
  scope: Scope,
): Outcome<Value> | undefined {
  if (left.kind !== 'instance' && right.kind !== 'instance') return undefined;
  const name = METHODS[operator] ?? '';
  const own =
    callMethod(left, `__${name}__`, [right], scope) ??
    callMethod(right, `__r${name}__`, [left], scope);
  if (own ?? operator !== '!=') return own;
  const same = callMethod(left, '__eq__', [right], scope);
  return same && andThen(same, (truth) => unary('not', truth, scope));
}

/** For `+=` and its kind, which change a list in place. */
export function augmentedOperator(operator: string): Operator {
  const apply = operatorOf(operator);
  const inPlace = `__i${METHODS[operator] ?? ''}__`;
  return (left, right, scope) => {
    const grows =
      operator === '+' &&
      left.kind === 'list' &&
      (left.flavour === 'list' || left.flavour === 'bytearray');
    if (!grows) return callMethod(left, inPlace, [right], scope) ?? apply(left, right, scope);
    return andThen(scope.machine.itemsOf(right, scope), (items) => {
      splice(left.items, left.items.length, 0, items, scope.machine);
      return left;
    });
  };
}

/** An unknown beside a text is taken for one, and one that is added to bytes for no bytes. */
function operand(value: Value, other: Value, operator: string, { machine }: Scope): Value {
  if (value.kind === 'unknown' && operator === '+' && isBytes(other))
    return listOf([], other.flavour);
  return value.kind === 'unknown' && other.kind === 'text' && operator !== '*'
    ? machine.inputs.text(value)
    : machine.inputs.known(value);
}

function onSequences(
  operator: string,
  left: Value,
  right: Value,
  { machine }: Scope,
): Value | undefined {
  if (operator === '+' && left.kind === 'text' && right.kind === 'text') {
    machine.allocate(left.chars.length + right.chars.length);
    return joinTexts([left, right]);
  }
  if (left.kind === 'list' && right.kind === 'list') {
    machine.allocate(left.items.length + right.items.length);
    if (operator === '+') return listOf([...left.items, ...right.items], left.flavour);
    if (operator === '|') return setOf([...left.items, ...right.items]);
    const isShared = memberTest(right);
    if (operator === '&' || operator === '-')
      return setOf(left.items.filter((item) => isShared(item) === (operator === '&')));
  }
  const [sequence, count] = left.kind === 'number' ? [right, left] : [left, right];
  if (
    operator !== '*' ||
    count.kind !== 'number' ||
    (sequence.kind !== 'text' && sequence.kind !== 'list')
  )
    return undefined;
  const size =
    (sequence.kind === 'text' ? sequence.chars : sequence.items).length * Math.max(0, count.value);
  checkSize(size);
  machine.allocate(size);
  if (sequence.kind === 'text') return tainted(repeatText(sequence, count.value), count.taint);
  const { items } = sequence;
  return listOf(
    Array.from({ length: size }, (_, at) => items[at % items.length] ?? count),
    sequence.flavour,
  );
}

export function setOf(items: readonly Value[]): List {
  return listOf([...new Map(items.map((item) => [keyOf(item), item])).values()], 'set');
}

function contains(given: Value, item: Value, scope: Scope): Outcome<Value> {
  const { machine } = scope;
  const container = given.kind === 'unknown' ? machine.inputs.text(given) : given;
  const wanted = operand(item, container, 'in', scope);
  const taint = taintOf(container) | taintOf(wanted);
  if (container.kind === 'text')
    return boolOf(wanted.kind === 'text' && container.chars.includes(wanted.chars), taint);
  if (container.kind === 'dictionary') return boolOf(container.entries.has(keyOf(wanted)), taint);
  if (isBytes(container) && isBytes(wanted))
    return boolOf(charsOf(container).includes(charsOf(wanted)));
  return (
    callMethod(container, '__contains__', [wanted], scope) ??
    andThen(machine.itemsOf(container, scope), (items) => {
      machine.work(items.length >> 4);
      return boolOf(
        items.some((each) => equals(each, wanted)),
        taint,
      );
    })
  );
}

export function unary(operator: string, given: Value, scope: Scope): Value {
  const value = scope.machine.inputs.known(given);
  if (operator === 'not') return boolOf(!scope.machine.isTrue(value), taintOf(value));
  if (value.kind !== 'number') return raise('TypeError', `${operator} needs a number`, scope);
  if (operator === '+') return value;
  return isFloat(value)
    ? float(-value.value, value.taint)
    : calculate('-', int(operator === '~' ? -1 : 0), value, scope);
}
