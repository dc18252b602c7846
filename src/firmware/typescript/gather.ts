/** A TypeScript or JavaScript program is its file and the project's own that it imports. */

import type { SourceFile } from '../../core/sources';
import { type Files, Gathering } from '../project/files';
import { folderOf, resolvePath } from '../project/paths';
import type { Project } from '../project/project';
import { TYPESCRIPT } from './language';
import { readTypeScript } from './read/program';

export interface TypeScriptProject extends Project {
  readonly moduleFile: (name: string, from: SourceFile) => SourceFile | undefined;
}

const RELATIVE_IMPORT = /\b(?:require\s*\(|from|import)\s*["'](\.\.?\/[^"'\r\n]*)["']/g;
const ENDINGS = ['.ts', '.js', '.mts', '.mjs', '.cjs', '/index.ts', '/index.js'];

export async function gatherTypeScript(
  path: string,
  files: Files,
): Promise<TypeScriptProject | undefined> {
  const source = await files.read(path);
  if (!source) return undefined;
  const gathering = new Gathering(files, path, source);
  const { sources } = gathering;
  const resolved = new Map<string, SourceFile>();
  // The list grows as modules are found.
  for (const file of sources.files) {
    for (const [, name = ''] of file.text.matchAll(RELATIVE_IMPORT)) {
      const found = await findModule(resolvePath(folderOf(file.path), name), files);
      const module = found === undefined ? undefined : await gathering.add(found);
      if (module) resolved.set(`${file.path}>${name}`, module);
    }
  }
  const project: TypeScriptProject = {
    sources,
    language: TYPESCRIPT,
    moduleFile: (name, from) => resolved.get(`${from.path}>${name}`),
    read: (trees) => readTypeScript(project, trees),
  };
  return project;
}

async function findModule(path: string, files: Files): Promise<string | undefined> {
  for (const ending of ENDINGS) {
    const found = await files.find(path.replace(/\.[cm]?[jt]s$/, '') + ending);
    if (found !== undefined) return found;
  }
  return undefined;
}
