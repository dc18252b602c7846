/** For a language whose files import one another by name. */

import type { SourceFile, Sources } from '../../core/sources';
import { mentionsLcd } from '../syntax/mentions-lcd';
import { type Files, Gathering } from './files';

export interface Modules {
  readonly sources: Sources;
  /** The file of a module, by its name as this file writes it. */
  readonly moduleFile: (name: string, from: SourceFile) => SourceFile | undefined;
}

export interface ImportRules {
  namesIn(text: string): Iterable<string>;
  find(name: string, from: SourceFile, gathering: Gathering): Promise<string | undefined>;
  isWanted?(name: string, text: string): boolean;
}

export async function gatherModules(
  path: string,
  files: Files,
  rules: ImportRules,
): Promise<Modules | undefined> {
  const source = await files.read(path);
  if (!source) return undefined;
  const gathering = new Gathering(files, path, source);
  const { sources } = gathering;
  const resolved = new Map<string, SourceFile>();
  // The list grows as modules are found.
  for (const [at, file] of sources.files.entries()) {
    // Most files have nothing to do with an LCD, and their whole project must not be read to learn it.
    if (at === 1 && !sources.files.some(({ text }) => mentionsLcd(text))) break;
    for (const name of rules.namesIn(file.text)) {
      const found = await rules.find(name, file, gathering);
      const isOther = found !== undefined && found !== file.path;
      const module =
        isOther && (await gathering.add(found, (text) => rules.isWanted?.(name, text) ?? true));
      if (module) resolved.set(`${file.path}>${name}`, module);
    }
  }
  return { sources, moduleFile: (name, from) => resolved.get(`${from.path}>${name}`) };
}
