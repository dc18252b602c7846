import type { Span } from '../../../core/source';
import type { Call } from '../../machine/call';
import { evaluateGiven, locate } from '../../machine/expressions';
import { slotFor } from '../../machine/functions';
import { callMethod } from '../../machine/members';
import {
  access,
  applying,
  assignment,
  binary,
  calling,
  constant,
  logical,
  member,
  needed,
  operation,
  unsupported,
  variable,
} from '../../machine/nodes';
import { andThen, type Outcome } from '../../machine/outcome';
import { isSlot, read } from '../../machine/places';
import type { Expression, Operator, Place } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import {
  ANY,
  boolOf,
  NOTHING,
  numberOf,
  taintOf,
  type Type,
  type Value,
} from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { convert, ZEROS } from '../convert';
import { pointerTo } from '../memory';
import { construct } from '../objects';
import {
  asTest,
  binaryOperator,
  compoundOperator,
  dereference,
  element,
  unaryOperation,
} from '../operators';
import { sizeOf, typeOfValue } from '../sizes';
import { choice } from './choice';
import { readLambda } from './functions';
import { readLiteral } from './literals';
import { baseMember, readName, spelledName, templateArgument } from './names';
import type { Context } from './reading';
import { explicitArguments } from './templates';
import { arrayType, indirect, readType, readTypeDescriptor, typeOfExpression } from './types';

export function readExpression(node: SyntaxNode, context: Context): Expression {
  const { excerpt, reading } = context;
  const { target } = reading;
  const span = excerpt.span(node);
  const child = (field: string): Expression => readExpression(needed(node.get(field)), context);
  const test = (field: string): Expression => readTest(needed(node.get(field)), context);
  const operator = excerpt.word(node.get('operator'));
  switch (node.type) {
    case 'number_literal':
      return readLiteral(needed(excerpt.token(node)), reading);
    case 'this':
    case 'identifier':
    case 'template_function':
    case 'qualified_identifier': {
      const word = excerpt.word(node);
      return word === 'true' || word === 'false'
        ? constant(boolOf(word === 'true'), span)
        : readName(node, context, false);
    }
    case 'parenthesized_expression':
      return readExpression(needed(node.parts[0]), context);
    case 'field_expression': {
      const field = needed(node.get('field'));
      const [base, name] = [field.get('scope'), spelledName(lastName(field), context)];
      return base
        ? baseMember(child('argument'), readName(base, context, true), name, span)
        : member(child('argument'), name, span);
    }
    case 'subscript_expression': {
      const index = readExpression(needed(node.get('indices')?.parts[0]), context);
      return access(
        [child('argument'), index],
        ([array = NOTHING, key = NOTHING], scope) => element(array, key, scope),
        span,
      );
    }
    case 'call_expression':
      return readCall(node, span, context);
    case 'binary_expression':
      if (operator === '&&' || operator === '||')
        return applying(
          logical(operator === '&&' ? 'and' : 'or', test('left'), test('right'), span),
          truthOf,
        );
      return binary(
        operator,
        child('left'),
        child('right'),
        binaryOperator(operator, target),
        span,
      );
    case 'unary_expression':
      return applying(
        child('argument'),
        (value, scope) => unaryOperation(operator, value, scope),
        span,
      );
    case 'pointer_expression':
      if (operator === '&') return addressOf(child('argument'), span);
      return access(
        [child('argument')],
        ([pointer = NOTHING], scope) => dereference(pointer, scope),
        span,
      );
    case 'assignment_expression': {
      const combine =
        operator === '=' ? undefined : compoundOperator(operator.slice(0, -1), target);
      return assignment(child('left'), child('right'), span, { combine });
    }
    case 'update_expression': {
      const step = binaryOperator(operator.charAt(0), target);
      const isPostfix = node.children[0]?.field === 'argument';
      const combine: Operator = (old, one, scope) => {
        // A class tells its postfix form by an argument.
        const own = callMethod(old, `operator${operator}`, isPostfix ? [one] : [], scope);
        return own ? andThen(own, () => old) : step(old, one, scope);
      };
      return assignment(child('argument'), constant(numberOf(1, target.int), span), span, {
        combine,
        givesOld: isPostfix,
      });
    }
    case 'conditional_expression':
      return choice(test('condition'), child('consequence'), child('alternative'), span);
    case 'comma_expression':
      return operation([child('left'), child('right')], ([, last = NOTHING]) => last, span);
    case 'cast_expression':
    case 'compound_literal_expression': {
      const type = needed(node.get('type'));
      const read = type.type === 'type_descriptor' ? readTypeDescriptor : readType;
      return (isReference(type) ? referenceCast : cast)(read(type, context), child('value'), span);
    }
    case 'sizeof_expression':
      return applying(
        sizedType(node, context),
        (type, scope) =>
          andThen(sizeOf(type as Type, scope), (size) => numberOf(size, target.unsigned)),
        span,
      );
    case 'initializer_list':
      return readBraces(node, context);
    case 'new_expression':
      return readNew(node, span, context);
    case 'delete_expression':
      return constant(NOTHING, span);
    case 'lambda_expression':
      return readLambda(node, context);
    default:
      throw unsupported(node);
  }
}

/** An expression that is true or false. What an operator gives is left as it is, for a route to read. */
export function readTest(node: SyntaxNode, context: Context): Expression {
  const test = readExpression(node, context);
  const mayBeObject = /name|member|access|call/.test(test.kind);
  return mayBeObject && context.reading.types.hasConversions ? applying(test, asTest) : test;
}

function lastName(node: SyntaxNode): SyntaxNode {
  const inner = node.all('name').at(-1);
  return inner ? lastName(inner) : node;
}

/** Those of one of the program's own templates. */
function templateArgumentsIn(callee: SyntaxNode, context: Context): SyntaxNode | undefined {
  const last = callee.get('field') ?? callee.all('name').at(-1);
  if (!callee.type.startsWith('template_')) return last && templateArgumentsIn(last, context);
  return context.reading.types.isTemplate(context.excerpt.word(callee))
    ? callee.get('arguments')
    : undefined;
}

function truthOf(value: Value, { machine }: Scope): Value {
  const known = machine.inputs.known(value);
  return boolOf(machine.isTrue(known), taintOf(known));
}

function cast(type: Expression, value: Expression, span: Span): Expression {
  return operation(
    [type, value],
    ([to = ANY, from = NOTHING], scope) => convert(to as Type, from, scope),
    span,
  );
}

function isReference(descriptor: SyntaxNode): boolean {
  return descriptor.get('declarator')?.type === 'abstract_reference_declarator';
}

/** The same variable, seen as another type. */
function referenceCast(type: Expression, subject: Expression, span: Span): Expression {
  return access(
    [],
    (_, scope) => andThen(evaluateGiven(subject, scope), (given) => slotFor(type, given, scope)),
    span,
  );
}

function readCall(node: SyntaxNode, span: Span, context: Context): Expression {
  const { excerpt, reading } = context;
  const callee = needed(node.get('function'));
  const args = readArguments(needed(node.get('arguments')), context);
  const [name, [first]] = [excerpt.word(lastName(callee)), args];
  const castTo = name.endsWith('_cast') ? callee.get('arguments')?.parts[0] : undefined;
  if (castTo && first)
    return (isReference(castTo) ? referenceCast : cast)(
      readTypeDescriptor(castTo, context),
      first,
      span,
    );
  const isName = /identifier|primitive_type|template_function/.test(callee.type);
  const isType = isName && reading.types.has(name);
  const made =
    name === 'word' && args.length === 2
      ? variable('makeWord', span)
      : isType
        ? readName(callee, context, true)
        : readExpression(callee, context);
  const list = isType ? undefined : templateArgumentsIn(callee, context);
  const explicit = (list?.parts ?? []).map((part) => templateArgument(part, context));
  return calling(made, [...args.map((value) => ({ value })), ...explicitArguments(explicit)], span);
}

export function readArguments(list: SyntaxNode, context: Context): Expression[] {
  return list.parts.map((part) => readExpression(part, context));
}

/** `Type(arguments)`, also for a type that cannot be called by name. */
export function constructing(
  type: Expression,
  args: readonly Expression[],
  span: Span,
): Expression {
  const maker = applying(type, (made) => ({
    kind: 'native',
    run: (call: Call) => construct(made as Type, call),
  }));
  return calling(
    maker,
    args.map((value) => ({ value })),
    span,
  );
}

function addressOf(target: Expression, span: Span): Expression {
  const pointerAt = (place: Place): Outcome<Value> =>
    andThen(read(place), (value) => {
      if (value.kind === 'pointer' && value.length !== undefined)
        return pointerTo(value.items, value.index, value.type, value.taint);
      if (/closure|native|bound/.test(value.kind)) return value;
      if (!isSlot(place)) return pointerTo([value], 0, typeOfValue(value));
      return pointerTo(place.items, place.index, place.type ?? typeOfValue(value), place.taint);
    });
  return operation([], (_, scope) => andThen(locate(target, scope), pointerAt), span);
}

/** The grammar cannot tell whether a lone name is a type or a variable. */
function sizedType(node: SyntaxNode, context: Context): Expression {
  const { excerpt, reading } = context;
  const descriptor = node.get('type');
  if (!descriptor) return typeOfExpression(readExpression(needed(node.get('value')), context));
  const [name, array] = [needed(descriptor.get('type')), descriptor.get('declarator')];
  if (name.type !== 'type_identifier' || reading.types.has(excerpt.word(name)))
    return readTypeDescriptor(descriptor, context);
  let value = variable(excerpt.word(name), excerpt.span(name));
  for (let rank = array; rank; rank = rank.get('declarator'))
    value = access([value], ([first = NOTHING], scope) => dereference(first, scope), value);
  return typeOfExpression(value);
}

function readBraces(node: SyntaxNode, context: Context): Expression {
  const { excerpt } = context;
  const { parts } = node;
  const span = excerpt.span(node);
  if (parts.length === 0) return constant(ZEROS, span);
  const values = parts.map((part) =>
    readExpression(part.type === 'initializer_pair' ? needed(part.get('value')) : part, context),
  );
  const designators = parts.map((part) => part.get('designator'));
  const names = designators.some(Boolean)
    ? designators.map((designator) => designator && excerpt.word(designator.parts[0] ?? designator))
    : undefined;
  return operation(values, (items) => ({ kind: 'list', flavour: 'braces', items, names }), span);
}

function readNew(node: SyntaxNode, span: Span, context: Context): Expression {
  const named = readType(needed(node.get('type')), context);
  const words = context.excerpt.tokensOf(node).map(({ text }) => text);
  const type = words[words.indexOf('[') - 1] === '*' ? indirect('pointerType', named) : named;
  const [length, list] = [node.get('declarator')?.get('length'), node.get('arguments')];
  const isBraced = list?.type === 'initializer_list';
  const braces = isBraced ? readExpression(list, context) : constant(ZEROS, span);
  if (length) return cast(arrayType(type, readExpression(length, context)), braces, span);
  const value =
    list && !isBraced
      ? constructing(type, readArguments(list, context), span)
      : cast(type, braces, span);
  return applying(
    value,
    (made, { machine }) => {
      machine.allocate(OBJECT_SIZE);
      return made.kind === 'unknown' ? made : pointerTo([made], 0, typeOfValue(made));
    },
    span,
  );
}

/** In elements, so that making objects without end meets the limit on memory. */
const OBJECT_SIZE = 100;
