import type { Span } from '../../../core/source';
import {
  applying,
  assignment,
  blockOf,
  declaring,
  evaluating,
  needed,
  readOrSkip,
  unsupported,
  variable,
} from '../../machine/nodes';
import type { Block, Case, Expression, Statement } from '../../machine/program';
import { Thrown, Unsupported } from '../../machine/signals';
import { UNFINISHED } from '../../run';
import type { SyntaxNode } from '../../syntax/tree';
import { readClass, readEnumeration } from './classes';
import { readExpression } from './expressions';
import { readFunction } from './functions';
import { labelled } from './labels';
import { readEach, readLoop } from './loops';
import { readExport, readImport } from './modules';
import { namesIn, readPattern } from './patterns';
import type { Context } from './reading';

const ONLY_TYPES =
  /^(?:interface|type_alias|ambient)_declaration$|^(?:function_signature|empty_statement|hash_bang_line)$/;
const HOLDS_STATEMENTS = /block|_statement$|clause$|switch_body/;

export function readBlock(node: SyntaxNode, context: Context): Block {
  const nodes = node.type === 'statement_block' ? node.parts : [node];
  return blockOf(functionsFirst(readStatements(nodes, context)), context.piece.span(node));
}

/** A function can be called before its declaration. */
export function functionsFirst(statements: readonly Statement[]): Statement[] {
  return [
    ...statements.filter(({ kind }) => kind === 'hoisted'),
    ...statements.filter(({ kind }) => kind !== 'hoisted'),
  ];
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
  const child = (field: string): Expression => readExpression(needed(node.get(field)), context);
  const named = (value: Expression): Statement & { kind: 'declare' } =>
    declaring(piece.text(node.get('name')), value, span);
  if (ONLY_TYPES.test(node.type)) return [];
  if (isDamaged(node, context)) throw new Unsupported(UNFINISHED);
  switch (node.type) {
    case 'expression_statement':
      return [evaluating(readExpression(needed(first), context), span)];
    case 'lexical_declaration':
    case 'variable_declaration':
      return node.parts.flatMap((part) =>
        readDeclarator(part, node.type === 'variable_declaration', span, context),
      );
    case 'function_declaration':
      return [
        {
          kind: 'hoisted',
          start: span.start,
          end: span.start,
          declarations: [named(readFunction(node, context))],
        },
      ];
    case 'class_declaration':
    case 'abstract_class_declaration':
      return [named(readClass(node, context))];
    case 'enum_declaration':
      return [named(readEnumeration(node, context))];
    case 'statement_block':
      return [readBlock(node, context)];
    case 'if_statement': {
      const otherwise = node.get('alternative');
      const whenFalse = otherwise && {
        ...readBlock(needed(otherwise.parts[0]), context),
        ...piece.span(otherwise),
      };
      return [
        {
          kind: 'if',
          ...span,
          test: child('condition'),
          whenTrue: readBlock(needed(node.get('consequence')), context),
          whenFalse,
        },
      ];
    }
    case 'switch_statement':
      return [
        {
          kind: 'switch',
          ...span,
          subject: child('value'),
          cases: needed(node.get('body')).parts.map((part) => readCase(part, context)),
        },
      ];
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
      return [readLoop(node, span, context)];
    case 'for_in_statement':
      return [readEach(node, span, context)];
    case 'try_statement':
      return [readTry(node, span, context)];
    case 'throw_statement':
      return [
        evaluating(
          applying(readExpression(needed(first), context), (error) => {
            throw new Thrown(error, 'an exception', true);
          }),
          span,
        ),
      ];
    case 'return_statement':
      return [{ kind: 'return', ...span, value: first && readExpression(first, context) }];
    case 'break_statement':
    case 'continue_statement':
      if (first) return [{ kind: 'goto', ...span, label: `${node.type} ${piece.text(first)}` }];
      return [{ kind: node.type === 'break_statement' ? 'break' : 'continue', ...span }];
    case 'labeled_statement':
      return [labelled(piece.text(first), readStatements(node.all('body'), context), span)];
    case 'import_statement':
      return readImport(node, context);
    case 'export_statement':
      return readExport(node, context);
    default:
      throw unsupported(node);
  }
}

/** Damage inside a block, even a callback's, is that block's own concern. */
function isDamaged(node: SyntaxNode, context: Context): boolean {
  const inner = node.children.filter((part) => context.piece.isDamaged(part));
  return inner.length === 0
    ? context.piece.isDamaged(node)
    : inner.some(
        (part) =>
          !HOLDS_STATEMENTS.test(part.type) && (part.type === 'ERROR' || isDamaged(part, context)),
      );
}

function readDeclarator(
  node: SyntaxNode,
  isVar: boolean,
  span: Span,
  context: Context,
): Statement[] {
  const [pattern, written] = [needed(node.get('name')), node.get('value')];
  const names = namesIn(pattern, context);
  const isFunction = written?.type === 'arrow_function' || written?.type === 'function_expression';
  const value =
    written &&
    (isFunction ? readFunction(written, context, names[0]) : readExpression(written, context));
  if (!isVar && pattern.type === 'identifier') return [declaring(needed(names[0]), value, span)];
  for (const name of isVar ? names : []) context.vars.add(name);
  const declared = isVar
    ? []
    : names.map((name) => declaring(name, undefined, { start: span.start, end: span.start }));
  return [
    ...declared,
    ...(value ? [evaluating(assignment(readPattern(pattern, context), value, span))] : []),
  ];
}

function readCase(node: SyntaxNode, context: Context): Case {
  const value = node.get('value');
  return {
    ...blockOf(readStatements(node.all('body'), context), context.piece.span(node), false),
    value: value && readExpression(value, context),
  };
}

/** The parameter of a `catch` may be a pattern, which takes the error apart before the body runs. */
function withCaught(
  parameter: SyntaxNode | undefined,
  body: Block,
  context: Context,
): { name: string; body: Block } {
  const name = context.piece.text(parameter);
  if (!parameter || parameter.type === 'identifier') return { name, body };
  const span = context.piece.span(parameter);
  const declared = namesIn(parameter, context).map((each) => declaring(each, undefined, span));
  const taken = assignment(readPattern(parameter, context), variable(name, span), span);
  return { name, body: blockOf([...declared, evaluating(taken), body], body) };
}

function readTry(node: SyntaxNode, span: Span, context: Context): Statement {
  const bodyOf = (part: SyntaxNode): Block => readBlock(needed(part.get('body')), context);
  const [handler, finaliser] = [node.get('handler'), node.get('finalizer')];
  const handlers = handler
    ? [{ catches: () => true, ...withCaught(handler.get('parameter'), bodyOf(handler), context) }]
    : [];
  return {
    kind: 'try',
    ...span,
    body: bodyOf(node),
    handlers,
    cleanup: finaliser && bodyOf(finaliser),
  };
}
