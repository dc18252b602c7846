import type { SourceFile } from '../../../core/sources';
import type { Task } from '../../../core/task';
import { blockOf, declaring, evaluating, NOWHERE, operation } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Block, FunctionDefinition, Program } from '../../machine/program';
import { schedulerOf } from '../../machine/scheduler';
import { NOTHING } from '../../machine/values';
import { readFiles } from '../../syntax/read-files';
import type { TreeCache } from '../../syntax/tree-cache';
import type { TypeScriptProject } from '../gather';
import { TYPESCRIPT_LAYOUT } from '../layout';
import { openModule } from './modules';
import { functionsFirst, readStatements } from './statements';

export function* readTypeScript(project: TypeScriptProject, trees: TreeCache): Task<Program> {
  const { sources, language } = project;
  const modules = new Map<SourceFile, Block>();
  const functions: FunctionDefinition[] = [];
  const skipped = yield* readFiles(
    sources,
    { layout: TYPESCRIPT_LAYOUT, trees, modules },
    (file) => {
      const vars = new Set<string>();
      return {
        read: (piece) =>
          readStatements(piece.root.parts, { project, file, piece, modules, functions, vars }),
        finish: (statements) => [
          ...Array.from(vars, (name) => declaring(name, undefined, NOWHERE)),
          ...functionsFirst(statements),
        ],
      };
    },
  );
  const main = modules.get(sources.main) ?? blockOf([], NOWHERE);
  const last = { start: main.end, end: main.end };
  const open = operation([], (_, scope) => openModule(sources.main, scope), NOWHERE);
  const eventLoop = operation(
    [],
    (_, { machine }) => andThen(schedulerOf(machine).run(), () => NOTHING),
    last,
  );
  const body = { ...main, body: [evaluating(open), ...main.body, evaluating(eventLoop)] };
  return {
    language,
    body,
    runsTopLevel: true,
    hasMainLoop: false,
    entries: [],
    functions,
    skipped,
  };
}
