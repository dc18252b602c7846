import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { isWithin } from '../firmware/project/paths';
import type { Workspace } from '../firmware/project/workspace';
import { readSource } from './source-file';

/** What marks the top of a project, and how far above a file it is looked for. */
const PROJECT_FILE = 'platformio.ini';
const HIGHEST = 4;
const BESIDE_SOURCES = ['include', 'Inc', 'lib', 'libraries'];

export function portablePath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
}

/** The command has no open folder, so the current one stands in, or the project that the file is in. */
export function workspaceAround(path: string): Workspace {
  return {
    roots: rootsFor(resolve(path)).map(portablePath),
    read(file) {
      try {
        const { text, guessed } = readSource(file);
        return Promise.resolve({ text, legacy: guessed });
      } catch {
        return Promise.resolve(undefined);
      }
    },
    list(folder) {
      try {
        const entries = readdirSync(`${folder}/`, { withFileTypes: true }).filter(
          (entry) => entry.isFile() || entry.isDirectory(),
        );
        return Promise.resolve(
          entries.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() })),
        );
      } catch {
        return Promise.resolve([]);
      }
    },
  };
}

function rootsFor(path: string): string[] {
  const [folder, current] = [dirname(path), process.cwd()];
  const holdsIt =
    dirname(current) !== current && isWithin(portablePath(current), portablePath(path));
  const above = Array.from({ length: HIGHEST }, (_, up) =>
    join(folder, ...new Array<string>(up).fill('..')),
  );
  return [
    ...(holdsIt ? [current] : []),
    ...above.filter((each) => existsSync(join(each, PROJECT_FILE))),
    ...(/^src$/i.test(basename(folder))
      ? BESIDE_SOURCES.map((name) => join(folder, '..', name))
      : []),
  ];
}
