/** `test ? a : b`, whose type depends on both sides: `isOn ? volts : 0` prints as 0.00. */

import type { Span } from '../../../core/source';
import { conditional, operation } from '../../machine/nodes';
import type { Expression } from '../../machine/program';
import { NOTHING, type NumberValue, type Value } from '../../machine/values';
import { convertNumber } from '../arithmetic';

export function choice(
  test: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
  span: Span,
): Expression {
  return conditional(test, widenedBy(whenFalse, whenTrue), widenedBy(whenTrue, whenFalse), span);
}

/** Types are known only from values, so the other side counts where reading it does nothing. */
function widenedBy(other: Expression, taken: Expression): Expression {
  if (other.kind !== 'name' && !(other.kind === 'constant' && isFloat(other.value))) return taken;
  return operation(
    [taken, other],
    ([value = NOTHING, rival = NOTHING]) =>
      value.kind === 'number' && value.type.name !== 'float' && isFloat(rival)
        ? convertNumber(value, rival.type)
        : value,
    taken,
  );
}

function isFloat(value: Value): value is NumberValue {
  return value.kind === 'number' && value.type.name === 'float';
}
