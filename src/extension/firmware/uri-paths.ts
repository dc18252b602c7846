/** Between VS Code's URIs and the paths that firmware knows. */

import type { Uri } from 'vscode';

/** Absolute, and with one spelling of a drive letter. */
export function pathOf({ path }: Pick<Uri, 'path'>): string {
  return path.replace(/^\/?(?:[A-Z]:(?=\/|$))?/, (start) => `/${start.slice(1).toLowerCase()}`);
}

/** The file or folder at a path in the same file system as another. */
export function uriAt(path: string, neighbour: Uri): Uri {
  // A root needs its slash: to Windows, `c:` alone is the current folder on that drive.
  const isRoot = /^(?:\/[a-z]:)?$/.test(path);
  return path === pathOf(neighbour)
    ? neighbour
    : neighbour.with({ path: isRoot ? `${path}/` : path });
}

/** The authority is the server of a UNC path, whose case does not matter. */
export function inSameFileSystem(a: Uri, b: Uri): boolean {
  return a.scheme === b.scheme && a.authority.toLowerCase() === b.authority.toLowerCase();
}
