import type { SourceFile } from '../../../core/sources';
import type { Task } from '../../../core/task';
import { copiesOfPythonLcd } from '../../libraries/python/python-lcd';
import { blockOf, constant, declaring, NOWHERE } from '../../machine/nodes';
import type { Block, FunctionDefinition, Program } from '../../machine/program';
import { textOf } from '../../machine/text';
import { readFiles } from '../../syntax/read-files';
import type { TreeCache } from '../../syntax/tree-cache';
import type { PythonProject } from '../gather';
import { PYTHON_LAYOUT } from '../layout';
import { readStatements } from './statements';

export function* readPython(project: PythonProject, trees: TreeCache): Task<Program> {
  const { sources, language } = project;
  const modules = new Map<SourceFile, Block>();
  const functions: FunctionDefinition[] = [];
  const copies = copiesOfPythonLcd(sources);
  const skipped = yield* readFiles(sources, { layout: PYTHON_LAYOUT, trees, modules }, (file) => ({
    read: (piece) =>
      readStatements(copies.includes(file) ? [] : piece.root.parts, {
        project,
        file,
        piece,
        modules,
        functions,
        outer: new Map(),
        inGenerator: false,
      }),
  }));
  for (const copy of copies) modules.delete(copy);
  const name = declaring('__name__', constant(textOf('__main__'), NOWHERE), NOWHERE);
  const main = modules.get(sources.main) ?? blockOf([], NOWHERE);
  const body = { ...main, body: [name, ...main.body] };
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
