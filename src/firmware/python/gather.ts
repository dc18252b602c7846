/** A Python program is its file and the project's own modules that it imports. */

import type { SourceFile } from '../../core/sources';
import { isCopyOfPackage } from '../libraries/python-libraries';
import type { Files, Gathering } from '../project/files';
import { gatherModules, type Modules } from '../project/modules';
import { baseName, folderOf, resolvePath } from '../project/paths';
import type { Project } from '../project/project';
import { mentionsLcd } from '../syntax/mentions-lcd';
import { pythonLanguage } from './language';
import { readPython } from './read/program';
import { isStandardModule } from './runtime/modules';

export type PythonProject = Project & Modules;

const IMPORT = /^[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+(\([^)]*\)|.*)/gm;
const DATA_FILE = /(?<=["'])\w[\w./-]{0,80}\.(?:json|txt|csv|dat|cfg|conf|ini)(?=["'])/g;
const MOST_DATA_FILES = 20;
/** A module that only drives a device. Left out, its calls become inputs, which serves better. */
const DEVICE_DRIVER =
  /^class \w+[^]*\b(?:readfrom\w*|read_\w*_data|readinto|time_pulse_us|xfer2?)\b/m;

export async function gatherPython(path: string, files: Files): Promise<PythonProject | undefined> {
  const modules = await gatherModules(path, files, {
    namesIn: importedBy,
    find: findModule,
    isWanted,
  });
  if (!modules) return undefined;
  const project: PythonProject = {
    ...modules,
    language: pythonLanguage(await missingFiles(modules, files)),
    read: (trees) => readPython(project, trees),
  };
  return project;
}

/** The data files that the program names, and that do not lie beside it. */
async function missingFiles({ sources }: Modules, files: Files): Promise<Set<string>> {
  const names = new Set(sources.files.flatMap(({ text }) => text.match(DATA_FILE) ?? []));
  const missing = new Set<string>();
  for (const name of [...names].slice(0, MOST_DATA_FILES))
    if (!(await files.find(resolvePath(folderOf(sources.main.path), name)))) missing.add(name);
  return missing;
}

function isWanted(name: string, text: string): boolean {
  return !isCopyOfPackage(name, text) && (mentionsLcd(text) || !DEVICE_DRIVER.test(text));
}

/** Every name that may be a module: each package on the way, and what is taken from it. */
function importedBy(text: string): Set<string> {
  const names = new Set<string>();
  for (const [, from, list = ''] of text.matchAll(IMPORT)) {
    const taken = list
      .replace(/#.*/g, '')
      .split(/[,;]/)
      .flatMap((part) => /[\w.]+/.exec(part)?.[0] ?? []);
    for (const name of from === undefined
      ? taken
      : [from, ...taken.map((each) => submoduleName(from, each))])
      for (const { index } of `${name}.`.matchAll(/(?<=\w)\.|(?<=^\.+)\.$/g))
        names.add(name.slice(0, index));
  }
  return names;
}

export function submoduleName(parent: string, name: string): string {
  return parent.endsWith('.') ? parent + name : `${parent}.${name}`;
}

async function findModule(
  name: string,
  from: SourceFile,
  { files, sources }: Gathering,
): Promise<string | undefined> {
  if (isStandardModule(name)) return undefined;
  const dots = /^\.*/.exec(name)?.[0].length ?? 0;
  const relative = '../'.repeat(Math.max(0, dots - 1)) + name.slice(dots).replaceAll('.', '/');
  const [own, home] = [folderOf(from.path), folderOf(sources.main.path)];
  // Programs often add the folder above, or a `lib`, to `sys.path`.
  const folders =
    dots > 0 ? [own] : [home, own, `${home}/lib`, folderOf(home), `${folderOf(home)}/lib`];
  for (const folder of new Set(folders)) {
    const stem = resolvePath(folder, relative);
    for (const path of [`${stem}.py`, `${stem}/__init__.py`]) {
      const found = await files.find(path);
      if (found !== undefined && baseName(found) === baseName(path)) return found;
    }
  }
  return undefined;
}
