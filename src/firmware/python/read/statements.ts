import {
  assignment,
  blockOf,
  constant,
  evaluating,
  needed,
  readOrSkip,
  unsupported,
} from '../../machine/nodes';
import type { Block, Expression, Loop, Statement } from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { isEndless } from '../../machine/structure';
import { NOTHING } from '../../machine/values';
import { UNFINISHED } from '../../run';
import type { SyntaxNode } from '../../syntax/tree';
import { augmentedOperator } from '../operators';
import { readDefinition } from './definitions';
import { readRaise, readTry, readWith } from './exceptions';
import { readExpression } from './expressions';
import { readYield, returningResults } from './generators';
import { readImport } from './imports';
import { readMatch } from './match';
import type { Context } from './reading';
import { readDeletion, readTarget } from './targets';

export function readBlock(node: SyntaxNode, context: Context): Block {
  return blockOf(readStatements(node.parts, context), context.piece.span(node), false);
}

/** An `else` or the like, whose head belongs to its block. */
export function readClause(clause: SyntaxNode | undefined, context: Context): Block | undefined {
  return (
    clause && {
      ...readBlock(needed(clause.ofType('block')), context),
      ...context.piece.span(clause),
    }
  );
}

export function readStatements(nodes: readonly SyntaxNode[], context: Context): Statement[] {
  return nodes.flatMap((node) =>
    readOrSkip(() => readStatement(node, context), context.piece.span(node)),
  );
}

function readStatement(node: SyntaxNode, context: Context): Statement[] {
  const { piece } = context;
  const span = piece.span(node);
  const [first] = node.parts;
  if (
    node.children.some(
      (part) => !/block|clause|definition/.test(part.type) && piece.isDamaged(part),
    )
  )
    throw new Unsupported(UNFINISHED);
  switch (node.type) {
    case 'expression_statement':
      return first?.type === 'yield'
        ? [readYield(first, span, context)]
        : node.parts.map((part) => evaluating(readEffect(part, context), span));
    case 'if_statement':
      return [readIf(node, node.all('alternative'), context)];
    case 'while_statement': {
      const test = readExpression(needed(node.get('condition')), context);
      const loop: Loop = {
        kind: 'loop',
        ...span,
        test,
        body: bodyOf(node, context),
        otherwise: readClause(node.get('alternative'), context),
      };
      return [{ ...loop, main: isEndless(loop) }];
    }
    case 'for_statement': {
      const [target, items] = [
        readTarget(needed(node.get('left')), context),
        readExpression(needed(node.get('right')), context),
      ];
      return [
        {
          kind: 'each',
          ...span,
          target,
          items,
          body: bodyOf(node, context),
          otherwise: readClause(node.get('alternative'), context),
        },
      ];
    }
    case 'function_definition':
    case 'class_definition':
    case 'decorated_definition':
      return [readDefinition(node, context)];
    case 'try_statement':
      return [readTry(node, context)];
    case 'match_statement':
      return [readMatch(node, context)];
    case 'with_statement':
      return [readWith(node, context)];
    case 'raise_statement':
      return [readRaise(node, context)];
    case 'import_statement':
    case 'import_from_statement':
      return readImport(node, context);
    case 'return_statement':
      if (context.inGenerator) return [returningResults(span)];
      return [{ kind: 'return', ...span, value: first && readExpression(first, context) }];
    case 'break_statement':
      return [{ kind: 'break', ...span }];
    case 'continue_statement':
      return [{ kind: 'continue', ...span }];
    case 'delete_statement':
      return [evaluating(readDeletion(needed(first), context), span)];
    case 'global_statement':
    case 'nonlocal_statement':
      for (const name of node.parts)
        context.outer.set(
          piece.text(name),
          node.type === 'global_statement' ? 'global' : 'nonlocal',
        );
      return [];
    // An assertion may well fail for want of a true input, and `print` shows nothing on the glass.
    case 'assert_statement':
    case 'print_statement':
    case 'pass_statement':
    case 'future_import_statement':
      return [];
    default:
      throw unsupported(node);
  }
}

/** From the colon on, so that the head's line leads into it. */
function bodyOf(node: SyntaxNode, context: Context, field = 'body'): Block {
  const block = readBlock(needed(node.get(field)), context);
  return { ...block, start: context.piece.span(node.ofType(':') ?? node).start };
}

function readIf(
  node: SyntaxNode,
  [next, ...others]: readonly SyntaxNode[],
  context: Context,
): Statement {
  const { piece } = context;
  const span = {
    start: piece.span(node).start,
    end: piece.span(others.at(-1) ?? next ?? node).end,
  };
  const chained = next?.type === 'elif_clause' ? readIf(next, others, context) : undefined;
  const whenFalse = chained ? blockOf([chained], chained) : readClause(next, context);
  return {
    kind: 'if',
    ...span,
    test: readExpression(needed(node.get('condition')), context),
    whenTrue: bodyOf(node, context, 'consequence'),
    whenFalse,
  };
}

function readEffect(node: SyntaxNode, context: Context): Expression {
  if (!node.type.endsWith('assignment')) return readExpression(node, context);
  const span = context.piece.span(node);
  const [right, operator] = [node.get('right'), node.get('operator')?.type.slice(0, -1)];
  if (!right) return constant(NOTHING, span);
  const combine = operator === undefined ? undefined : augmentedOperator(operator);
  return assignment(
    readTarget(needed(node.get('left')), context),
    readEffect(right, context),
    span,
    { combine },
  );
}
