/** `require`, `import` and `export`. Both kinds of module fill one `exports` object. */

import type { Span } from '../../../core/source';
import type { SourceFile } from '../../../core/sources';
import { nodeLibrary } from '../../libraries/node-libraries';
import {
  applying,
  assignment,
  declaring,
  evaluating,
  member,
  needed,
  operation,
  variable,
} from '../../machine/nodes';
import type { Job } from '../../machine/outcome';
import type { Expression, Statement } from '../../machine/program';
import { Scope } from '../../machine/scope';
import { runBlock } from '../../machine/statements';
import { unknownOf } from '../../machine/unknowns';
import { type Instance, NOTHING, type Value, valueIn } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { nodeModule } from '../runtime/node-modules';
import { objectOf } from '../values';
import { readExpression } from './expressions';
import { namesIn } from './patterns';
import type { Context } from './reading';
import { readStatements } from './statements';

/** Each by its `module` object. */
const loaded = (): Map<SourceFile | string, Instance> => new Map();

/** Gives a file's scope its `module` and `exports`. */
export function openModule(file: SourceFile, scope: Scope): Instance {
  const { machine } = scope;
  const exports = objectOf([], machine);
  const module = objectOf([['exports', exports]], machine);
  machine.once(loaded).set(file, module);
  scope.define('module', module);
  scope.define('exports', exports);
  scope.define(
    'require',
    objectOf([['main', machine.once(loaded).get(machine.sources.main) ?? module]], machine),
  );
  return module;
}

export function readRequire(source: SyntaxNode, context: Context): Expression {
  const name = context.piece.text(source).slice(1, -1);
  return operation([], (_, scope) => load(name, context, scope), context.piece.span(source));
}

function* load(name: string, context: Context, { machine }: Scope): Job<Value> {
  const file = context.project.moduleFile(name, context.file);
  const body = file && context.modules.get(file);
  let module = machine.once(loaded).get(file ?? name);
  if (!module && file && body) {
    const scope = new Scope(machine, machine.builtins, true);
    module = openModule(file, scope);
    yield* runBlock(body, scope);
  } else if (!module) {
    const exports =
      nodeLibrary(name, machine) ??
      nodeModule(name, machine) ??
      unknownOf(name.replace(/.*[/:]/, ''), machine.current);
    machine.once(loaded).set(name, (module = objectOf([['exports', exports]], machine)));
  }
  const exports = module.fields.get('exports');
  return exports ? valueIn(exports) : NOTHING;
}

function defaultOf(exports: Value): Value {
  const named = exports.kind === 'instance' ? exports.fields.get('default') : undefined;
  return named ? valueIn(named) : exports;
}

export function readImport(node: SyntaxNode, context: Context): Statement[] {
  const { piece } = context;
  const span = piece.span(node);
  if (node.ofType('type')) return [];
  const clause = node.ofType('import_clause') ?? node.ofType('import_require_clause');
  const whole = readRequire(needed(node.get('source') ?? clause?.get('source')), context);
  const bindings = (clause?.parts ?? []).flatMap((part): Statement[] => {
    if (part.type === 'identifier')
      return [declaring(piece.text(part), applying(whole, defaultOf), span)];
    if (part.type === 'namespace_import')
      return [declaring(piece.text(part.parts[0]), whole, span)];
    return part.type === 'named_imports'
      ? part.parts.map((each) =>
          declaring(
            piece.text(each.get('alias') ?? each.get('name')),
            member(whole, piece.text(each.get('name')), span),
            span,
          ),
        )
      : [];
  });
  return bindings.length > 0 ? bindings : [evaluating(whole, span)];
}

export function readExport(node: SyntaxNode, context: Context): Statement[] {
  const { piece } = context;
  const span = piece.span(node);
  const last = { start: span.end, end: span.end };
  const [declaration, value, source] = [
    node.get('declaration'),
    node.get('value'),
    node.get('source'),
  ];
  if (value) return [exporting('default', readExpression(value, context), span)];
  if (declaration) {
    const written = declaration.get('name') ? [declaration] : declaration.parts;
    const names = written
      .flatMap((each) => each.all('name'))
      .flatMap((name) =>
        name.type === 'type_identifier' ? [piece.text(name)] : namesIn(name, context),
      );
    const statements = readStatements([declaration], context);
    return statements.length === 0
      ? []
      : [
          ...statements,
          ...names.map((name) =>
            exporting(node.ofType('default') ? 'default' : name, variable(name, last), last),
          ),
        ];
  }
  return (node.ofType('export_clause')?.parts ?? []).map((each) => {
    const name = piece.text(each.get('name'));
    return exporting(
      piece.text(each.get('alias')) || name,
      source ? member(readRequire(source, context), name, span) : variable(name, span),
      span,
    );
  });
}

function exporting(name: string, value: Expression, span: Span): Statement {
  return evaluating(assignment(member(variable('exports', span), name, span), value, span));
}
