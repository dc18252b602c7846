import * as vscode from 'vscode';
import { decodeText } from '../../core/decode-text';
import type { Entry, SourceText, Workspace } from '../../firmware/project/workspace';
import { inSameFileSystem, pathOf, uriAt } from './uri-paths';

const { workspace, FileType } = vscode;

/** The files that programs are read from. Each is read from disk once, until it changes there. */
export class ProjectFiles implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<string>();
  /** Fires with the URI of a file whose text, or a folder whose entries, may have changed. */
  readonly onDidChange = this.emitter.event;
  private readonly texts = new Map<string, PromiseLike<SourceText | undefined>>();
  private readonly listings = new Map<string, PromiseLike<readonly Entry[]>>();
  private readonly documents = new Map<string, vscode.TextDocument>();
  /** As last read: saving in another encoding changes the bytes, though not the text. */
  private readonly encodings = new WeakMap<vscode.TextDocument, string>();
  /** One for the whole workspace, and one for each folder outside it. */
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly subscriptions: vscode.Disposable;

  constructor() {
    for (const document of workspace.textDocuments)
      this.documents.set(document.uri.toString(), document);
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      workspace.onDidOpenTextDocument((document) => {
        this.documents.set(document.uri.toString(), document);
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const isRecoded = (this.encodings.get(document) ?? document.encoding) !== document.encoding;
        if (contentChanges.length > 0 || isRecoded) this.emitter.fire(document.uri.toString());
      }),
      workspace.onDidCloseTextDocument(({ uri }) => {
        this.documents.delete(uri.toString());
        this.texts.delete(uri.toString());
        this.emitter.fire(uri.toString());
      }),
    );
  }

  /** The files around one. The URI of each file and folder that is asked for goes into `asked`. */
  around(home: vscode.Uri, asked: Set<string>): Workspace {
    // An untitled file has no neighbours, and a diff's old side names its file in the query.
    const alone = home.scheme === 'untitled' || home.query !== '';
    const ask = (path: string): vscode.Uri => {
      const uri = uriAt(path, home);
      asked.add(uri.toString());
      return uri;
    };
    return {
      roots: (workspace.workspaceFolders ?? [])
        .filter(({ uri }) => inSameFileSystem(uri, home))
        .map(({ uri }) => pathOf(uri)),
      read: async (path) => (alone && path !== pathOf(home) ? undefined : this.read(ask(path))),
      list: async (folder) => (alone ? [] : this.list(ask(folder))),
    };
  }

  dispose(): void {
    vscode.Disposable.from(this.subscriptions, ...this.watchers.values()).dispose();
  }

  private read(uri: vscode.Uri): SourceText | PromiseLike<SourceText | undefined> {
    const key = uri.toString();
    const document = this.documents.get(key);
    if (document) {
      this.encodings.set(document, document.encoding);
      return { text: document.getText(), encoding: document.encoding };
    }
    let text = this.texts.get(key);
    if (!text) {
      this.watch(folderOf(uri));
      this.texts.set(key, (text = workspace.fs.readFile(uri).then(decodeText, () => undefined)));
    }
    return text;
  }

  private list(folder: vscode.Uri): PromiseLike<readonly Entry[]> {
    let listing = this.listings.get(folder.toString());
    if (!listing) {
      this.watch(folder);
      listing = workspace.fs.readDirectory(folder).then(entriesOf, () => []);
      this.listings.set(folder.toString(), listing);
    }
    return listing;
  }

  private watch(folder: vscode.Uri): void {
    const inside = workspace.getWorkspaceFolder(folder) !== undefined;
    const key = inside ? '' : folder.toString();
    if (this.watchers.has(key)) return;
    const watcher = workspace.createFileSystemWatcher(
      inside ? '**/*' : new vscode.RelativePattern(folder, '*'),
    );
    watcher.onDidChange((uri) => {
      const changed = uri.toString();
      // An open document tells of its own changes.
      if (this.texts.delete(changed) && !this.documents.has(changed)) this.emitter.fire(changed);
    });
    watcher.onDidCreate(this.forgetTree);
    watcher.onDidDelete(this.forgetTree);
    this.watchers.set(key, watcher);
  }

  /** A folder that comes or goes is one event, whatever is in it. */
  private readonly forgetTree = (uri: vscode.Uri): void => {
    const [top, parent] = [uri.toString(), folderOf(uri).toString()];
    for (const cache of [this.texts, this.listings]) {
      for (const key of [...cache.keys()]) {
        if (key !== parent && key !== top && !key.startsWith(`${top}/`)) continue;
        cache.delete(key);
        this.emitter.fire(key);
      }
    }
  };
}

function folderOf(uri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..');
}

function entriesOf(found: readonly [string, vscode.FileType][]): Entry[] {
  return found
    .filter(([, type]) => type === FileType.File || type === FileType.Directory)
    .map(([name, type]) => ({ name, isFolder: type === FileType.Directory }));
}
