import type { SourceFile } from '../../../core/sources';
import { pythonLibrary } from '../../libraries/python-libraries';
import { classMember } from '../../machine/members';
import { moduleOf } from '../../machine/modules';
import { assignment, evaluating, needed, operation } from '../../machine/nodes';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../../machine/outcome';
import { read } from '../../machine/places';
import type { Statement } from '../../machine/program';
import { Scope } from '../../machine/scope';
import { runBlock } from '../../machine/statements';
import { textOf } from '../../machine/text';
import { unknownOf } from '../../machine/unknowns';
import { type Class, NOTHING, type Value, valueIn } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { classAttribute } from '../classes';
import { submoduleName } from '../gather';
import { standardModule } from '../runtime/modules';
import { assigned, type Context } from './reading';

const imported = (): Map<SourceFile | string, Class> => new Map();

export function readImport(node: SyntaxNode, context: Context): Statement[] {
  const { piece } = context;
  const span = piece.span(node);
  const from = node.get('module_name') && piece.text(node.get('module_name'));
  if (from !== undefined && node.ofType('wildcard_import'))
    return [evaluating(operation([], (_, scope) => takeAll(from, context, scope), span))];
  return node.all('name').map((clause) => {
    const [name, alias] = [
      piece.text(clause.get('name') ?? clause),
      piece.text(clause.get('alias')),
    ];
    const [top = name] = name.split('.');
    const value = operation(
      [],
      (_, scope) => {
        if (from !== undefined) return take(name, from, context, scope);
        return andThen(importModule(name, context, scope), (module) =>
          alias ? module : importModule(top, context, scope),
        );
      },
      span,
    );
    return evaluating(assignment(assigned(alias || needed(top), span, context), value, span));
  });
}

/** A module that is neither the project's nor modelled is one whose every name is an input. */
function* importModule(name: string, context: Context, scope: Scope): Job<Class> {
  const { machine } = scope;
  const modules = machine.once(imported);
  const file = context.project.moduleFile(name, context.file);
  const known = modules.get(file ?? name);
  if (known) return known;
  const [, parentName, own = name] = /^(.*\w)\.(\w+)$/.exec(name) ?? [];
  const parent =
    parentName === undefined ? undefined : yield* importModule(parentName, context, scope);
  const body = file && context.modules.get(file);
  const module = body
    ? { ...moduleOf(name, {}, machine), members: new Scope(machine, machine.builtins, true) }
    : moduleOf(name, modelled(name, scope) ?? {}, machine);
  modules.set(file ?? name, module);
  parent?.members.define(own, module);
  if (!body) return module;
  module.members.define('__name__', textOf(name));
  yield* runBlock(body, module.members);
  return module;
}

/** A copy of a library may lie in a package of the project's, as `lib.lcd_api` does. */
function modelled(name: string, { machine }: Scope): Readonly<Record<string, Value>> | undefined {
  const inner = /^[^.]*\.+(.+)/.exec(name)?.[1];
  return (
    standardModule(name, machine) ??
    pythonLibrary(name, machine) ??
    (inner === undefined ? undefined : pythonLibrary(inner, machine))
  );
}

function* take(name: string, from: string, context: Context, scope: Scope): Job<Value> {
  const module = yield* importModule(from, context, scope);
  const own = classMember(module, name);
  if (own) return valueIn(yield* settle(own));
  const inner = submoduleName(from, name);
  const isModule = context.project.moduleFile(inner, context.file) ?? modelled(inner, scope);
  return isModule
    ? yield* importModule(inner, context, scope)
    : unknownOf(name, scope.machine.current);
}

function takeAll(from: string, context: Context, scope: Scope): Outcome<Value> {
  return andThen(importModule(from, context, scope), (module) => {
    const names = [...module.members.declared].filter((name) => !/^[_#]/.test(name));
    const copied = mapInOrder(names, (name) =>
      andThen(read(classAttribute(module, name, scope)), (value) => scope.define(name, value)),
    );
    return andThen(copied, () => NOTHING);
  });
}
