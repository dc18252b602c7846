import type { Span } from '../../../core/source';
import { applying, constant, declaring, needed, unsupported } from '../../machine/nodes';
import type { Declaration, Expression } from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { unknownOf } from '../../machine/unknowns';
import { ANY } from '../../machine/values';
import { UNFINISHED } from '../../run';
import type { SyntaxNode } from '../../syntax/tree';
import { ZEROS } from '../convert';
import { readClass, readMembers, readNamespace } from './classes';
import { readEnumeration } from './enumerations';
import { constructing, readArguments, readExpression } from './expressions';
import { readSignature } from './functions';
import type { Group } from './groups';
import { partsOfName, readName, spelledName } from './names';
import { type Context, typeKey } from './reading';
import { keyOfParameter, templateOf } from './templates';
import {
  type Declarator,
  indirect,
  narrowed,
  readDeclarator,
  readType,
  readTypeDescriptor,
} from './types';

const RECORD = /^(?:struct|class|union)_specifier$/;

export function isDeclaration({ type }: SyntaxNode): boolean {
  return /declaration$|_specifier$|^type_definition$/.test(type);
}

export function readDeclaration(node: SyntaxNode, group: Group, context: Context): void {
  const { excerpt, reading } = context;
  const span = excerpt.span(node);
  switch (node.type) {
    case 'declaration':
    case 'field_declaration':
    case 'function_definition':
      readDeclarators(node, group, context);
      break;
    case 'type_definition': {
      const base = readSpecifier(needed(node.get('type')), group, context);
      for (const declarator of node.all('declarator')) {
        const { name, type, signature } = readDeclarator(declarator, base, context);
        const key = typeKey(excerpt.word(name));
        const isItself = type.kind === 'name' && type.name === key;
        if (!isItself) group.define(key, signature ? constant(ANY, span) : type, span);
      }
      break;
    }
    case 'alias_declaration':
      group.define(
        typeKey(excerpt.word(node.get('name'))),
        readTypeDescriptor(needed(node.get('type')), context),
        span,
      );
      break;
    case 'using_declaration':
      readUsing(node, group, context);
      break;
    case 'namespace_definition':
      readNamespace(node, group, context);
      break;
    case 'linkage_specification': {
      const body = needed(node.get('body'));
      if (body.type === 'declaration_list') readMembers(body, group, context);
      else readDeclaration(body, group, context);
      break;
    }
    case 'template_declaration':
      readTemplate(node, group, context);
      break;
    case 'friend_declaration': {
      const defined = node.ofType('function_definition');
      if (defined) readDeclaration(defined, reading.globals, context);
      break;
    }
    case 'access_specifier':
      break;
    case 'expression_statement':
      if (node.parts.length > 0) throw new Unsupported('a statement outside any function');
      break;
    default:
      if (!node.type.endsWith('_specifier')) throw unsupported(node);
      if (node.get('body')) readSpecifier(node, group, context);
  }
}

/** `using namespace a`, `using a::name`, and a class's `using Base::Base`. */
function readUsing(node: SyntaxNode, group: Group, context: Context): void {
  const { excerpt, reading } = context;
  const subject = needed(node.parts[0]);
  const path = partsOfName(subject, context).map((part) => excerpt.word(part));
  const [name = '', owner = ''] = path.toReversed();
  const [used, span] = [reading.groups.get(name), excerpt.span(node)];
  if (used?.kind === 'namespace') reading.usedNamespaces.add(used);
  else if (group.kind === 'class') group.inheritsConstructors ||= name === owner;
  else if (reading.groups.get(owner)?.kind === 'namespace') {
    const isType = reading.types.has(name);
    group.alias(isType ? typeKey(name) : name, readName(subject, context, isType), span);
  }
}

function readSpecifier(node: SyntaxNode, group: Group, context: Context): Expression {
  if (!node.get('body')) return readType(node, context);
  return RECORD.test(node.type)
    ? readClass(node, group, context)
    : readEnumeration(node, group, context);
}

function readTemplate(node: SyntaxNode, group: Group, context: Context): void {
  const [parameters, subject] = [needed(node.get('parameters')), needed(node.parts.at(-1))];
  if (RECORD.test(subject.type)) {
    if (subject.get('body'))
      readClass(subject, group, context, (type) => templateOf(parameters, type, context));
    return;
  }
  const open = parameters.parts.map((part) => keyOfParameter(part, context));
  readDeclaration(subject, group, { ...context, open });
}

function readDeclarators(node: SyntaxNode, group: Group, context: Context): void {
  const { excerpt, reading } = context;
  const span = excerpt.span(node);
  const specifier = node.get('type');
  const isDamaged = (part: SyntaxNode): boolean =>
    part !== specifier && part.field !== 'body' && excerpt.isDamaged(part);
  if (node.children.some(isDamaged)) throw new Unsupported(UNFINISHED);
  const base = specifier ? readSpecifier(specifier, group, context) : constant(ANY, span);
  const words = node.parts
    .filter(({ type }) => type === 'storage_class_specifier')
    .map((part) => excerpt.word(part));

  for (const [at, child] of node.children.entries()) {
    if (child.field !== 'declarator') continue;
    const declarator = readDeclarator(child, base, context);
    const path = partsOfName(needed(declarator.name), context);
    const last = needed(path.at(-1));
    const name = spelledName(last, context);
    const home = path.length > 1 ? reading.groups.get(excerpt.word(path.at(-2))) : group;
    const signature =
      declarator.signature ?? (last.type === 'operator_cast' ? last.get('declarator') : undefined);
    // A member of a class that is modelled, or whose header is missing.
    if (!home) continue;
    if (signature) {
      const body = name.startsWith('~') ? node.get('body') : undefined;
      if (body && excerpt.span(body).end - excerpt.span(body).start > '{ }'.length)
        reading.skipped.push({ ...span, reason: 'this destructor' });
      const isConstructor = home.kind === 'class' && name === home.name;
      const isDefaulted =
        node.ofType('default_method_clause') ?? node.ofType('delete_method_clause');
      if (node.ofType('virtual') ?? signature.ofType('virtual_specifier')) home.virtuals.add(name);
      if (!isDefaulted)
        home.addFunction(
          name,
          readSignature(node, signature, isConstructor ? undefined : declarator.type, context),
        );
      continue;
    }
    // A field's value, and that of a variable in a condition, follow the declarator.
    const next = node.children.slice(at + 1).find(({ field }) => field !== null);
    const initialiser =
      declarator.initialiser ?? (next?.field?.endsWith('value') ? next : undefined);
    if (words.includes('extern') && !initialiser) continue;
    const isStatic = words.includes('static');
    const isField = home === group && group.kind === 'class' && !isStatic;
    const lasts = isStatic || group.kind !== 'block';
    const declaration = readVariable(name, { ...declarator, initialiser }, lasts, span, context);
    const type = narrowed(declarator.type, node.children[at + 1], context);
    if (isField) group.fields.push({ ...declaration, type });
    else home.addVariable({ ...declaration, lasting: isStatic && group.kind === 'block' });
  }
}

function readVariable(
  name: string,
  { type, initialiser }: Declarator,
  lasts: boolean,
  span: Span,
  context: Context,
): Declaration {
  const { excerpt } = context;
  if (!initialiser) {
    // An object of an unknown class goes by its variable's name.
    const named = applying(type, (known) =>
      known.kind === 'unknown' ? unknownOf(name, span) : ZEROS,
    );
    return declaring(
      name,
      type.kind === 'name' ? named : lasts ? constant(ZEROS, span) : undefined,
      span,
      type,
    );
  }
  const place = excerpt.span(initialiser);
  const isDirect = initialiser.type === 'argument_list';
  const value = isDirect
    ? constructing(type, readArguments(initialiser, context), { start: span.start, end: place.end })
    : readExpression(initialiser, context);
  // A new object becomes the variable without being copied, as its constructor may have kept `this`.
  const isNew =
    isDirect ||
    (initialiser.type === 'call_expression' &&
      type.kind === 'name' &&
      type.name === typeKey(excerpt.word(initialiser)));
  return declaring(name, value, span, isNew ? indirect('referenceType', type) : type);
}
