import type { Span } from '../../../core/source';
import { native } from '../../machine/natives';
import {
  access,
  applying,
  assignment,
  binary,
  calling,
  conditional,
  constant,
  listing,
  logical,
  member,
  needed,
  operation,
  unsupported,
  variable,
} from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import { safePattern } from '../../machine/patterns';
import type { Argument, Expression } from '../../machine/program';
import { textOf } from '../../machine/text';
import { boolOf, listOf, NOTHING } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { construct, element } from '../objects';
import { operatorOf, unary } from '../operators';
import { awaited } from '../promises';
import { regExpOf } from '../runtime/regexp';
import { NULL, number, objectOf, toText } from '../values';
import { readClass, readSuper, readSuperCall } from './classes';
import { readFunction } from './functions';
import { readObject, readString } from './literals';
import { readRequire } from './modules';
import { readPattern } from './patterns';
import type { Context } from './reading';

const LOGICAL: Readonly<Record<string, 'and' | 'or' | 'otherwise'>> = {
  '&&': 'and',
  '||': 'or',
  '??': 'otherwise',
};

export function readExpression(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const span = piece.span(node);
  const read = (part: SyntaxNode | undefined): Expression => readExpression(needed(part), context);
  const child = (field: string): Expression => read(node.get(field));
  const operator = node.get('operator')?.type ?? '';
  switch (node.type) {
    case 'identifier':
    case 'shorthand_property_identifier':
    case 'this':
      return variable(piece.text(node), span);
    case 'number':
      return constant(number(Number(piece.text(node).replace(/_|n$/g, ''))), span);
    case 'true':
    case 'false':
      return constant(boolOf(node.type === 'true'), span);
    case 'null':
    case 'undefined':
      return constant(node.type === 'null' ? NULL : NOTHING, span);
    case 'string':
    case 'template_string':
      return readString(node, context);
    case 'regex': {
      const pattern = safePattern(piece.text(node.get('pattern')), piece.text(node.get('flags')));
      return operation([], (_, { machine }) => regExpOf(pattern, machine), span);
    }
    case 'array':
      return listing(readArguments(node, context), (items) => listOf(items), span);
    case 'object':
      return readObject(node, context);
    case 'parenthesized_expression':
    case 'as_expression':
    case 'satisfies_expression':
    case 'non_null_expression':
      return read(node.parts[0]);
    case 'type_assertion':
      return read(node.parts.at(-1));
    case 'sequence_expression':
      return operation(node.parts.map(read), (values) => values.at(-1) ?? NOTHING, span);
    case 'member_expression': {
      const name = piece.text(node.get('property'));
      return node.get('object')?.type === 'super'
        ? readSuper(name, span)
        : member(readOwner(node, context), name, span);
    }
    case 'subscript_expression':
      return access(
        [readOwner(node, context), child('index')],
        ([object = NOTHING, key = NOTHING], scope) => element(object, key, scope),
        span,
      );
    case 'call_expression':
      return readCall(node, span, context);
    case 'new_expression': {
      const maker = applying(child('constructor'), (type) =>
        native((call) => construct(type, call)),
      );
      return calling(maker, readArguments(node.get('arguments'), context), span);
    }
    case 'binary_expression': {
      const kind = LOGICAL[operator];
      if (kind) return logical(kind, child('left'), child('right'), span);
      return binary(
        operator.replace('===', '=='),
        child('left'),
        child('right'),
        operatorOf(operator),
        span,
      );
    }
    case 'unary_expression':
      if (operator === 'delete') return readDeletion(needed(node.get('argument')), context);
      return applying(child('argument'), (value, scope) => unary(operator, value, scope), span);
    case 'update_expression':
      return assignment(
        child('argument'),
        constant(number(operator === '++' ? -1 : 1), span),
        span,
        {
          combine: operatorOf('-'),
          givesOld: node.children[0]?.field === 'argument',
        },
      );
    case 'assignment_expression':
      return assignment(readPattern(needed(node.get('left')), context), child('right'), span);
    case 'augmented_assignment_expression': {
      const [plain, target] = [operator.slice(0, -1), child('left')];
      const kind = LOGICAL[plain];
      if (kind) return logical(kind, target, assignment(target, child('right'), span), span);
      return assignment(target, child('right'), span, { combine: operatorOf(plain) });
    }
    case 'ternary_expression':
      return conditional(child('condition'), child('consequence'), child('alternative'), span);
    case 'await_expression':
      return applying(read(node.parts[0]), awaited, span);
    case 'arrow_function':
    case 'function_expression':
      return readFunction(node, context);
    case 'class':
      return readClass(node, context);
    default:
      throw unsupported(node);
  }
}

function isOptional(node: SyntaxNode | undefined): boolean {
  if (!node || !/^(?:member|subscript|call)_/.test(node.type)) return false;
  return (
    node.children.some(({ type }) => type === 'optional_chain' || type === '?.') ||
    isOptional(node.children[0])
  );
}

/** After `?.`, nothing has nothing for every property. */
function readOwner(node: SyntaxNode, context: Context): Expression {
  const owner = readExpression(needed(node.get('object')), context);
  return isOptional(node)
    ? applying(owner, (value, { machine }) =>
        value.kind === 'nothing' ? objectOf([], machine) : value,
      )
    : owner;
}

function readCall(node: SyntaxNode, span: Span, context: Context): Expression {
  const [written, list] = [needed(node.get('function')), node.get('arguments')];
  if (list?.type !== 'arguments') throw unsupported(node);
  const args = readArguments(list, context);
  if (written.type === 'super') return readSuperCall(args, span);
  if (/^(?:require|import)$/.test(context.piece.text(written)))
    return readRequire(needed(list.parts[0]), context);
  const callee = readExpression(written, context);
  return calling(
    isOptional(node)
      ? applying(callee, (value) => (value.kind === 'nothing' ? native(() => undefined) : value))
      : callee,
    args,
    span,
  );
}

function readArguments(list: SyntaxNode | undefined, context: Context): Argument[] {
  return (list?.parts ?? []).map((node) =>
    node.type === 'spread_element'
      ? { spread: 'items', value: readExpression(needed(node.parts[0]), context) }
      : { value: readExpression(node, context) },
  );
}

function readDeletion(node: SyntaxNode, context: Context): Expression {
  const [index, span] = [node.get('index'), context.piece.span(node)];
  const key = index
    ? readExpression(index, context)
    : constant(textOf(context.piece.text(node.get('property'))), span);
  return operation(
    [readOwner(node, context), key],
    ([object = NOTHING, name = NOTHING], scope) =>
      andThen(toText(name, scope), ({ chars }) =>
        boolOf(object.kind === 'instance' && object.fields.delete(chars)),
      ),
    span,
  );
}
