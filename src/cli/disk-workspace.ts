import { existsSync, readdirSync } from 'node:fs';
import nodePath, { basename, dirname, join, resolve } from 'node:path';
import { isWithin } from '../firmware/project/paths';
import type { Workspace } from '../firmware/project/workspace';
import { readSource } from './source-file';

/** What marks the top of a project, and how far above a file it is looked for. */
const PROJECT_FILE = 'platformio.ini';
const HIGHEST = 4;
const BESIDE_SOURCES = ['include', 'Inc', 'lib', 'libraries'];

/** Absolute, with forward slashes and one spelling of a drive letter, which shells give in either case. */
export function portablePath(path: string, system = nodePath): string {
  const absolute = system.resolve(path).replaceAll(system.sep, '/');
  return absolute.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** The command has no open folder, so the current one stands in, or the project that the file is in. */
export function workspaceAround(path: string): Workspace {
  return {
    roots: rootsFor(resolve(path)).map((root) => portablePath(root)),
    read(file) {
      try {
        return Promise.resolve(readSource(file));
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
