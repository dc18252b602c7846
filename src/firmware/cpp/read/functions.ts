/** Functions: their parameters, and bodies that are parsed when first called. */

import type { Span } from '../../../core/source';
import { evaluate } from '../../machine/expressions';
import {
  applying,
  blockOf,
  constant,
  declaring,
  evaluating,
  needed,
  operation,
  variable,
} from '../../machine/nodes';
import { andThen, type Job, mapInOrder, type Outcome } from '../../machine/outcome';
import type {
  Block,
  Expression,
  FunctionDefinition,
  Parameter,
  Statement,
} from '../../machine/program';
import { ANY, NOTHING, slotOf, type Type, valueIn } from '../../machine/values';
import { UNFINISHED } from '../../run';
import type { SyntaxNode } from '../../syntax/tree';
import { copyOf } from '../convert';
import { pointerTo } from '../memory';
import { initialiseMembers, ownerOf } from '../objects';
import { parseExcerpt } from '../source/excerpt';
import type { Token } from '../source/lexer';
import { readArguments, readExpression } from './expressions';
import { partsOfName } from './names';
import type { Context } from './reading';
import { readBlock } from './statements';
import { deductions } from './templates';
import { readDeclarator, readType, readTypeDescriptor } from './types';

/** A function as one declaration gives it. */
export interface Signature extends Span {
  readonly parameters: readonly Parameter[];
  /** The parameters' types as they are spelled, by which a prototype finds its definition. */
  readonly spelling: string;
  readonly returns: Expression | undefined;
  readonly body: (() => Outcome<Block>) | undefined;
  /** The names that its body mentions. */
  readonly mentions: readonly Token[];
}

/** What `va_start` is defined to read. */
const REST = '__arguments';
const BODY_PREFIX = 'void x ( ) ';

export function readSignature(
  node: SyntaxNode,
  declarator: SyntaxNode,
  returns: Expression | undefined,
  context: Context,
): Signature {
  const { excerpt, reading } = context;
  const list = declarator.get('parameters');
  const parameters = readParameters(list, context);
  const names = new Set(parameters.map(({ name }) => name));
  const spelling = (list?.parts ?? [])
    .map((part) =>
      excerpt
        .tokensOf(part)
        .map(({ text }) => text)
        .filter((text) => !names.has(text) && text !== 'const')
        .join(' ')
        .replace(/ =.*|^void$/, ''),
    )
    .join();
  const block = node.type === 'function_definition' ? node.get('body') : undefined;
  const brace = block && excerpt.token(block);
  const tokens = brace && reading.bodies.get(brace);
  const span = excerpt.span(node);
  const prologue = [
    ...restAsPointer(parameters, span),
    ...deductions(list, parameters, context, { start: span.start, end: span.start }),
    ...(returns ? [] : [memberInitialisers(node, context)]),
  ];
  let read: Block | undefined;
  const finish = (body: Block): Block =>
    (read ??= { ...blockOf([...prologue, ...body.body], span), scoped: false });
  const body =
    block &&
    ((): Outcome<Block> =>
      read ?? andThen(tokens ? parseBody(tokens, context) : readBlock(block, context), finish));
  return { ...span, parameters, spelling, returns, body, mentions: tokens ?? [] };
}

function readParameters(list: SyntaxNode | undefined, context: Context): Parameter[] {
  const { excerpt } = context;
  const nodes = list?.children.filter(({ isNamed, type }) => isNamed || type === '...') ?? [];
  return nodes.flatMap((node): Parameter[] => {
    if (/^\.\.\.$|^variadic/.test(node.type)) return [{ name: REST, rest: 'items' }];
    const declarator = node.get('declarator');
    if (!declarator && excerpt.word(node) === 'void') return [];
    const { name, type, signature } = readDeclarator(
      declarator,
      readType(needed(node.get('type')), context),
      context,
    );
    const fallback = node.get('default_value');
    return [
      {
        name: excerpt.word(name),
        type: signature ? constant(ANY, type) : decayed(type),
        fallback: fallback && readExpression(fallback, context),
      },
    ];
  });
}

/** An array is passed as a pointer to its first element. */
function decayed(type: Expression): Expression {
  if (type.kind === 'constant') return type;
  return applying(type, (value): Type =>
    value.kind === 'arrayType' ? { kind: 'pointerType', to: value.of } : (value as Type),
  );
}

function restAsPointer(parameters: readonly Parameter[], { start }: Span): Statement[] {
  if (!parameters.some(({ rest }) => rest)) return [];
  const place = { start, end: start };
  const pointer = applying(variable(REST, place), (list) =>
    pointerTo(list.kind === 'list' ? list.items : [], 0, ANY),
  );
  return [declaring(REST, pointer, place)];
}

/** What a constructor does before its body. */
function memberInitialisers(node: SyntaxNode, context: Context): Statement {
  const { excerpt } = context;
  const initialisers = new Map(
    (node.ofType('field_initializer_list')?.parts ?? []).map((initialiser) => {
      const [name, list] = [needed(initialiser.parts[0]), needed(initialiser.parts.at(-1))];
      const args =
        list.type === 'argument_list'
          ? readArguments(list, context)
          : [readExpression(list, context)];
      return [excerpt.word(partsOfName(name, context).at(-1)), args] as const;
    }),
  );
  const { start } = excerpt.span(node);
  const initialise = operation(
    [],
    (_, scope) => {
      const { self, type } = ownerOf(scope) ?? {};
      return self && type
        ? andThen(initialiseMembers(self, type, initialisers, scope), () => NOTHING)
        : NOTHING;
    },
    { start, end: start },
  );
  return evaluating(initialise);
}

function* parseBody(tokens: readonly Token[], context: Context): Job<Block> {
  const { reading } = context;
  const { excerpt, dropped } = yield* parseExcerpt(tokens, BODY_PREFIX, reading);
  const span = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
  for (const line of dropped) reading.skipped.push({ ...line, reason: UNFINISHED });
  const block = excerpt.root.ofType('function_definition')?.get('body');
  if (block) return readBlock(block, { ...context, excerpt });
  return blockOf([{ kind: 'skipped', ...span, reason: UNFINISHED }], span);
}

export function readLambda(node: SyntaxNode, context: Context): Expression {
  const span = context.excerpt.span(node);
  const body = readBlock(needed(node.get('body')), context);
  const declarator = node.get('declarator');
  const parameters = readParameters(declarator?.get('parameters'), context);
  const result = declarator?.ofType('trailing_return_type')?.parts[0];
  const returns = result && readTypeDescriptor(result, context);
  const definition: FunctionDefinition = {
    ...span,
    name: '',
    parameters,
    returns,
    body: () => body,
  };
  context.reading.functions.push(definition);
  const closure: Expression = { kind: 'function', ...span, definition };
  const copied = copiedBy(node, context);
  return operation(
    [],
    (_, outer) => {
      const scope = outer.child();
      const copies = mapInOrder(copied, (name) =>
        andThen(outer.module.own(name) ? undefined : outer.find(name), (slot) => {
          if (slot?.type) scope.bind(name, slotOf(copyOf(valueIn(slot)), slot.type));
        }),
      );
      return andThen(copies, () => evaluate(closure, scope));
    },
    span,
  );
}

/** The names that a lambda captures by value, if they are local variables. */
function copiedBy(lambda: SyntaxNode, { excerpt }: Context): string[] {
  const captures = excerpt.tokensOf(needed(lambda.get('captures'))).map(({ text }) => text);
  const mentioned = captures.includes('=')
    ? excerpt.tokensOf(lambda).map(({ text }) => text)
    : captures;
  return [...new Set(mentioned)].filter((name) => captures[captures.indexOf(name) - 1] !== '&');
}
