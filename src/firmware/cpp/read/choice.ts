/** `test ? a : b`, whose type depends on both sides: `isOn ? volts : 0` prints as 0.00. */

import type { Span } from '../../../core/source';
import { applying, conditional, operation } from '../../machine/nodes';
import type { Expression } from '../../machine/program';
import { NOTHING, valueIn } from '../../machine/values';
import { commonType, convertNumber } from '../arithmetic';
import { targetOf } from '../language';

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
  const harmless = withoutEffect(other);
  if (!harmless) return taken;
  return operation(
    [taken, harmless],
    ([value = NOTHING, rival = NOTHING], scope) =>
      value.kind === 'number' && rival.kind === 'number' && value.type !== rival.type
        ? convertNumber(value, commonType(value.type, rival.type, targetOf(scope)))
        : value,
    taken,
  );
}

/** A field is read only if its object is there, which is often what the test asks. */
function withoutEffect(expression: Expression): Expression | undefined {
  if (expression.kind === 'name' || expression.kind === 'constant') return expression;
  if (expression.kind !== 'member') return undefined;
  const object = withoutEffect(expression.object);
  return (
    object &&
    applying(object, (given) => {
      const owner = given.kind === 'pointer' ? valueIn(given) : given;
      const field = owner.kind === 'instance' ? owner.fields.get(expression.name) : undefined;
      return field ? valueIn(field) : NOTHING;
    })
  );
}
