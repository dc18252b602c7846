/** What can be told from a program's shape alone. */

import type { Block, Loop, Statement } from './program';

export function partsOf(statement: Statement): readonly Statement[] {
  const present = (...blocks: (Block | undefined)[]): Block[] => blocks.filter((block) => !!block);
  switch (statement.kind) {
    case 'block':
      return statement.body;
    case 'if':
      return present(statement.whenTrue, statement.whenFalse);
    case 'loop':
    case 'each':
      return present(statement.body, statement.otherwise);
    case 'switch':
      return statement.cases;
    case 'try': {
      const { body, handlers, otherwise, cleanup } = statement;
      return present(body, ...handlers.map((handler) => handler.body), otherwise, cleanup);
    }
    default:
      return [];
  }
}

/** As `while True` is, unless something in it other than a handler of exceptions leaves it. */
export function isEndless({ test, body }: Loop): boolean {
  const isConstant =
    test?.kind === 'constant' && test.value.kind === 'number' && test.value.value !== 0;
  return (!test || isConstant) && !leaves(body);
}

export function leaves(statement: Statement, breakLeaves = true): boolean {
  const { kind } = statement;
  if (kind === 'return' || kind === 'goto') return true;
  if (kind === 'break') return breakLeaves;
  const ownsBreak = kind === 'loop' || kind === 'each' || kind === 'switch';
  const parts = kind === 'try' ? [statement.body] : partsOf(statement);
  return parts.some((part) => leaves(part, breakLeaves && !ownsBreak));
}
