/** Paths with forward slashes, as every host gives them. */

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function stemOf(path: string): string {
  return baseName(path).replace(/\.[^.]*$/, '');
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^./]*)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function resolvePath(folder: string, relative: string): string {
  const parts = folder.split('/');
  for (const part of relative.split(/[\\/]/)) {
    if (part === '..' && parts.length > 1) parts.pop();
    else if (part !== '.' && part !== '..' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

export function isWithin(folder: string, path: string): boolean {
  return `${path}/`.startsWith(`${folder.replace(/\/$/, '')}/`);
}

/** Whether a file is a library's, and not one of the program's own. */
export function isInLibrary(path: string, main: string): boolean {
  const library = /^.*\/(?:lib|libs|libraries|drivers)\/[^/]*/i.exec(path)?.[0];
  return library !== undefined && folderOf(path) !== folderOf(main) && !isWithin(library, main);
}
