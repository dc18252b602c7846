import * as vscode from 'vscode';

const { FileType, FileSystemError, FileChangeType } = vscode;

/** A file system with no disk behind it, as a virtual workspace has. */
export class MemoryFiles implements vscode.FileSystemProvider {
  private readonly emitter = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  readonly onDidChangeFile = this.emitter.event;
  private readonly files = new Map<string, Uint8Array>();

  watch() {
    return new vscode.Disposable(() => undefined);
  }

  stat(uri: vscode.Uri): vscode.FileStat {
    const size = this.files.get(uri.path)?.length;
    if (size === undefined && this.readDirectory(uri).length === 0)
      throw FileSystemError.FileNotFound(uri);
    const type = size === undefined ? FileType.Directory : FileType.File;
    return { type, size: size ?? 0, ctime: 0, mtime: 0 };
  }

  readDirectory({ path }: vscode.Uri): [string, vscode.FileType][] {
    if (!path.startsWith('/')) throw FileSystemError.FileNotFound(path);
    const folder = path.replace(/\/?$/, '/');
    const entries = [...this.files.keys()]
      .filter((file) => file.startsWith(folder))
      .map((file) => file.slice(folder.length).split('/'))
      .map(([name, below]) => [name, below ? FileType.Directory : FileType.File] as const);
    return [...new Map(entries)];
  }

  readFile(uri: vscode.Uri) {
    const bytes = this.files.get(uri.path);
    if (!bytes) throw FileSystemError.FileNotFound(uri);
    return bytes;
  }

  writeFile(uri: vscode.Uri, bytes: Uint8Array) {
    const type = this.files.has(uri.path) ? FileChangeType.Changed : FileChangeType.Created;
    this.files.set(uri.path, bytes);
    this.emitter.fire([{ type, uri }]);
  }

  createDirectory() {}

  delete(): never {
    throw FileSystemError.NoPermissions();
  }

  rename(): never {
    throw FileSystemError.NoPermissions();
  }
}
