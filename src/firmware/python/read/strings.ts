import type { Span } from '../../../core/source';
import { applying, constant, needed, operation } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Expression } from '../../machine/program';
import { EMPTY, joinTexts, textOf } from '../../machine/text';
import { NOTHING, type Text } from '../../machine/values';
import { literalText } from '../../strings/literal-text';
import type { SyntaxNode } from '../../syntax/tree';
import { bytesOf } from '../bytes';
import { converted, formatted } from '../formatting';
import { readExpression } from './expressions';
import type { Context } from './reading';

/** One literal, or several side by side. */
export function readString(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const literals = node.type === 'string' ? [node] : node.parts;
  const text = joined(
    literals.flatMap((literal) => partsOf(literal, context)),
    piece.span(node),
  );
  return /^\w?b/i.test(piece.text(literals[0]))
    ? applying(text, (value) => bytesOf(value as Text, 'latin-1'))
    : text;
}

function partsOf(literal: SyntaxNode, context: Context): Expression[] {
  const { piece } = context;
  const fields = literal.parts.filter(({ type }) => type === 'interpolation');
  const span = piece.span(literal);
  const texts = literalText(
    piece.text(literal),
    span,
    'python',
    fields.map((field) => piece.span(field)),
  );
  return texts.flatMap((text, at) => [
    constant(text, span),
    ...(fields[at] ? readField(fields[at], context) : []),
  ]);
}

function joined(parts: readonly Expression[], span: Span): Expression {
  const [only] = parts;
  if (only && parts.length === 1) return only;
  return operation(
    parts,
    (texts, { machine }) => {
      const text = joinTexts(texts as Text[]);
      machine.allocate(text.chars.length);
      return text;
    },
    span,
  );
}

/** `{value!r:>{width}}`, or `{value=}`, which shows its own source too. */
function readField(node: SyntaxNode, context: Context): Expression[] {
  const { piece } = context;
  const span = piece.span(node);
  const [source, specifier] = [needed(node.get('expression')), node.get('format_specifier')];
  const echoes = node.ofType('=') !== undefined;
  const conversion =
    piece.text(node.get('type_conversion')).slice(1) || (echoes && !specifier ? 'r' : '');
  const operands = [
    readExpression(source, context),
    specifier ? readSpecifier(specifier, context) : constant(EMPTY, span),
  ];
  const field = operation(
    operands,
    ([value = NOTHING, format], scope) =>
      andThen(converted(value, conversion, scope), (shown) =>
        formatted(shown, (format as Text).chars, scope),
      ),
    span,
  );
  return echoes ? [constant(textOf(`${piece.text(source)}=`), span), field] : [field];
}

function readSpecifier(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const [whole, span] = [piece.text(node), piece.span(node)];
  const parts: Expression[] = [];
  let end = 1;
  for (const field of node.parts) {
    parts.push(
      constant(textOf(whole.slice(end, field.start - node.start)), span),
      ...readField(field, context),
    );
    end = field.end - node.start;
  }
  return joined([...parts, constant(textOf(whole.slice(end)), span)], span);
}
