/** `break outer` and `continue outer` are jumps: past the loop, and to the end of its body. */

import type { Span } from '../../../core/source';
import { blockOf } from '../../machine/nodes';
import type { Statement } from '../../machine/program';

export function labelled(name: string, body: readonly Statement[], span: Span): Statement {
  const labelFor = (jump: string): Statement => ({
    kind: 'label',
    start: span.end,
    end: span.end,
    label: `${jump}_statement ${name}`,
  });
  const continuing = (statement: Statement): Statement => {
    if (statement.kind === 'block') return { ...statement, body: statement.body.map(continuing) };
    if (statement.kind !== 'loop' && statement.kind !== 'each') return statement;
    const { body: pass } = statement;
    return { ...statement, body: { ...pass, body: [...pass.body, labelFor('continue')] } };
  };
  return blockOf([...body.map(continuing), labelFor('break')], span, false);
}
