import { evaluateAll } from '../../machine/expressions';
import { assignment, blockOf, evaluating, needed, operation } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Loop, Statement } from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { isEndless } from '../../machine/structure';
import { NOTHING, numberOf } from '../../machine/values';
import { UNFINISHED } from '../../run';
import type { SyntaxNode } from '../../syntax/tree';
import { wrap } from '../arithmetic';
import type { Token } from '../source/lexer';
import { isDeclaration } from './declarations';
import { readExpression, readTest } from './expressions';
import type { Context } from './reading';
import { readBlock, readStatements } from './statements';

/** What a pass of an empty counting loop takes on a small chip. */
const IDLE_PASS_TIME = 1000;

const REGISTER = /^[A-Z][A-Z\d_n]+(?:bits|_bit)?$/;
const PIN = /^(?:PIN[A-L]|PORT[A-L]|P\d|R[A-E]\d|GPIO|IDR|TRUE|HIGH)|BUTTON|BTN|KEY|SW/;

export function readLoop(node: SyntaxNode, context: Context): Statement {
  const { excerpt } = context;
  const span = excerpt.span(node);
  const body = needed(node.get('body'));
  if (node.parts.some((part) => part !== body && excerpt.isDamaged(part)))
    throw new Unsupported(UNFINISHED);
  const [condition, update] = [node.get('condition'), node.get('update')];
  const plain: Loop = {
    kind: 'loop',
    ...span,
    test:
      condition &&
      readTest(
        condition.type === 'condition_clause' ? needed(condition.get('value')) : condition,
        context,
      ),
    step: update && readExpression(update, context),
    body: readBlock(body, context),
    testsAfter: node.type === 'do_statement',
  };
  if (plain.body.body.length === 0 && condition && awaitsPeripheral(excerpt.tokensOf(condition)))
    return blockOf([], span);
  const loop = { ...plain, main: !context.reading.target.isArduino && isEndless(plain) };
  const start = node.get('initializer');
  if (!start) return loop;
  const first = isDeclaration(start)
    ? readStatements([start], context)
    : [evaluating(readExpression(start, context))];
  const counts = /^(?:\+\+\w+|\w+\+\+)$/.test(
    excerpt
      .tokensOf(update ?? node)
      .map(({ text }) => text)
      .join(''),
  );
  return blockOf([...first, ...(counts ? skipAhead(loop) : []), loop], span);
}

/** `while (ADCSRA & (1 << ADSC));` ends by itself, as a wait on a port's pin does not. */
function awaitsPeripheral(test: readonly Token[]): boolean {
  const names = test.filter(({ kind }) => kind === 'name').map(({ text }) => text);
  return names.length > 0 && names.every((name) => REGISTER.test(name) && !PIN.test(name));
}

/** `for (i = 0; i < 1275; i++);` is a delay. Its time passes at once, and it has nothing left to do. */
function skipAhead({ test, step, body }: Loop): Statement[] {
  if (body.body.length > 0 || test?.kind !== 'binary' || step?.kind !== 'assign') return [];
  const { operator, left, right } = test;
  const isCounter =
    left.kind === 'name' && step.target.kind === 'name' && left.name === step.target.name;
  if (!isCounter || !/^<=?$/.test(operator) || (right.kind !== 'constant' && right.kind !== 'name'))
    return [];
  const last = operation(
    [],
    (_, scope) =>
      andThen(evaluateAll([left, right], scope), ([from = NOTHING, to]) => {
        if (from.kind !== 'number' || to?.kind !== 'number') return from;
        if (to.value <= from.value || wrap(to.value, from.type) !== to.value) return from;
        scope.machine.sleep((to.value - from.value) * IDLE_PASS_TIME);
        return numberOf(to.value, from.type, to.taint);
      }),
    test,
  );
  return [evaluating(assignment(left, last, test))];
}
