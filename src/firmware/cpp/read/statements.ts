import type { Span } from '../../../core/source';
import {
  blockOf,
  declaring,
  evaluating,
  needed,
  readOrSkip,
  unsupported,
  variable,
} from '../../machine/nodes';
import type { Block, Case, Expression, Statement } from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { UNFINISHED } from '../../run';
import type { SyntaxNode } from '../../syntax/tree';
import { isDeclaration, readDeclaration } from './declarations';
import { readExpression, readTest } from './expressions';
import { Group } from './groups';
import { readLoop } from './loops';
import type { Context } from './reading';
import { readDeclarator, readType } from './types';

/** A compound statement, or one that stands alone where one could. */
export function readBlock(node: SyntaxNode, context: Context): Block {
  const nodes = node.type === 'compound_statement' ? node.parts : [node];
  return blockOf(readStatements(nodes, context), context.excerpt.span(node));
}

export function readStatements(nodes: readonly SyntaxNode[], context: Context): Statement[] {
  return nodes.flatMap((node) =>
    readOrSkip(() => readStatement(node, context), context.excerpt.span(node)),
  );
}

function readStatement(node: SyntaxNode, context: Context): Statement[] {
  const { excerpt } = context;
  const span = excerpt.span(node);
  const [first] = node.parts;
  const isSimple = !/^(?:compound|if|for|while|do|switch|labeled|try)_/.test(node.type);
  if (isSimple && excerpt.isDamaged(node)) throw new Unsupported(UNFINISHED);
  if (isDeclaration(node)) {
    const group = new Group('', 'block');
    readDeclaration(node, group, context);
    return group.declarations(context.reading);
  }
  switch (node.type) {
    case 'expression_statement':
      return first ? [evaluating(readExpression(first, context), span)] : [];
    case 'compound_statement':
      return [readBlock(node, context)];
    case 'if_statement':
      return withCondition(node, span, context, (test) => {
        const otherwise = node.get('alternative');
        const whenTrue = readBlock(needed(node.get('consequence')), context);
        // The `else` itself belongs to its branch.
        const whenFalse = otherwise && {
          ...readBlock(needed(otherwise.parts[0]), context),
          ...excerpt.span(otherwise),
        };
        return { kind: 'if', ...span, test, whenTrue, whenFalse };
      });
    case 'switch_statement':
      return withCondition(node, span, context, (subject) => {
        const cases = readCases(needed(node.get('body')).parts, context);
        return { kind: 'switch', ...span, subject, cases };
      });
    case 'for_range_loop': {
      const base = readType(needed(node.get('type')), context);
      const { name, type } = readDeclarator(node.get('declarator'), base, context);
      const target = declaring(excerpt.word(name), undefined, excerpt.span(needed(name)), type);
      const items = readExpression(needed(node.get('right')), context);
      return [
        {
          kind: 'each',
          ...span,
          target,
          items,
          body: readBlock(needed(node.get('body')), context),
        },
      ];
    }
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
      return [readLoop(node, context)];
    case 'return_statement':
      return [{ kind: 'return', ...span, value: first && readExpression(first, context) }];
    case 'break_statement':
      return [{ kind: 'break', ...span }];
    case 'continue_statement':
      return [{ kind: 'continue', ...span }];
    case 'goto_statement':
      return [{ kind: 'goto', ...span, label: excerpt.word(first) }];
    case 'labeled_statement':
      return [
        { kind: 'label', ...excerpt.span(needed(first)), label: excerpt.word(first) },
        ...readStatements(node.parts.slice(1), context),
      ];
    case 'try_statement':
      return [readBlock(needed(node.get('body')), context)];
    default:
      throw unsupported(node);
  }
}

/** A condition may declare a variable, which then lives in a block around the statement. */
function withCondition(
  node: SyntaxNode,
  span: Span,
  context: Context,
  make: (test: Expression) => Statement,
): Statement[] {
  const clause = needed(node.get('condition'));
  if (context.excerpt.isDamaged(clause)) throw new Unsupported(UNFINISHED);
  const value = needed(clause.get('value'));
  const before = readStatements(
    [...(clause.get('initializer')?.parts ?? []), ...(isDeclaration(value) ? [value] : [])],
    context,
  );
  const declared = before.at(-1);
  const test =
    isDeclaration(value) && declared?.kind === 'declare'
      ? variable(declared.name, declared)
      : (node.type === 'if_statement' ? readTest : readExpression)(value, context);
  return before.length > 0 ? [blockOf([...before, make(test)], span)] : [make(test)];
}

function readCases(nodes: readonly SyntaxNode[], context: Context): Case[] {
  const { excerpt } = context;
  return nodes.flatMap((node): Case[] => {
    if (node.type !== 'case_statement') return [];
    const label = node.get('value');
    const isRange = excerpt.word(label?.get('operator')) === '...';
    const [value, upTo] = (isRange ? (label?.parts ?? []) : [label]).map(
      (part) => part && readExpression(part, context),
    );
    const body = readStatements(
      node.parts.filter((part) => part !== label),
      context,
    );
    // Its variables belong to the whole switch.
    return [{ ...blockOf(body, excerpt.span(node), false), value, upTo }];
  });
}
