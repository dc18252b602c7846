export interface SourceText {
  readonly text: string;
  /** By VS Code's name for it. Without one, UTF-8. */
  readonly encoding?: string;
  /** The bytes are not Unicode, and nothing tells their code page. */
  readonly guessed?: boolean;
}

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** The host's files. Paths are absolute, with forward slashes. Nothing here throws. */
export interface Workspace {
  /** The folders that may be read besides the file's own, with all that is under them. */
  readonly roots: readonly string[];
  /** An editor answers with its unsaved text. Undefined if the file cannot be read. */
  read(path: string): Promise<SourceText | undefined>;
  /** Symbolic links are left out, since they may lead out of the workspace. */
  list(folder: string): Promise<readonly Entry[]>;
}
