/** A TypeScript or JavaScript program is its file and the project's own that it imports. */

import type { SourceFile } from '../../core/sources';
import type { Files, Gathering } from '../project/files';
import { gatherModules, type Modules } from '../project/modules';
import { folderOf, resolvePath } from '../project/paths';
import type { Project } from '../project/project';
import { TYPESCRIPT } from './language';
import { readTypeScript } from './read/program';

export type TypeScriptProject = Project & Modules;

const RELATIVE_IMPORT = /\b(?:require\s*\(|from|import)\s*["'](\.\.?\/[^"'\r\n]*)["']/g;
const ENDINGS = ['.ts', '.js', '.mts', '.mjs', '.cjs', '/index.ts', '/index.js'];

export async function gatherTypeScript(
  path: string,
  files: Files,
): Promise<TypeScriptProject | undefined> {
  const namesIn = (text: string): string[] =>
    Array.from(text.matchAll(RELATIVE_IMPORT), ([, name = '']) => name);
  const modules = await gatherModules(path, files, { namesIn, find: findModule });
  if (!modules) return undefined;
  const project: TypeScriptProject = {
    ...modules,
    language: TYPESCRIPT,
    read: (trees) => readTypeScript(project, trees),
  };
  return project;
}

async function findModule(
  name: string,
  from: SourceFile,
  { files }: Gathering,
): Promise<string | undefined> {
  const path = resolvePath(folderOf(from.path), name);
  for (const ending of ENDINGS) {
    const found = await files.find(path.replace(/\.[cm]?[jt]s$/, '') + ending);
    if (found !== undefined) return found;
  }
  return undefined;
}
