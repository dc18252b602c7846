import { exceedsSourceLimit } from '../../core/limits';
import { type SourceFile, Sources } from '../../core/sources';
import { baseName, folderOf, isWithin } from './paths';
import type { Entry, SourceText, Workspace } from './workspace';

const MOST_FOLDERS = 300;
const DEEPEST_FOLDER = 5;
const NEVER_SEARCHED =
  /^(?:\.|node_modules$|build$|examples?$|tests?$|extras$|docs?$|__pycache__$|venv$)/i;

/** What a program may see of the host's files: its own folder's tree, and the workspace. */
export class Files {
  private readonly allowed: readonly string[];
  private readonly texts = new Map<string, SourceText>();
  private readonly listings = new Map<string, Promise<readonly Entry[]>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly start: string,
  ) {
    this.allowed = [folderOf(start), ...workspace.roots];
  }

  /** The file that was asked about may be of any size, so that it gets a message. */
  async read(path: string): Promise<SourceText | undefined> {
    const source = await this.workspace.read(path);
    if (!source || (path !== this.start && exceedsSourceLimit(source.text))) return undefined;
    this.texts.set(path, source);
    return source;
  }

  /** What was read from a path. */
  saved(path: string): SourceText | undefined {
    return this.texts.get(path);
  }

  /** The paths of a folder's files, in the order of their names. */
  async in(folder: string): Promise<string[]> {
    const files = (await this.list(folder)).filter(({ isFolder }) => !isFolder);
    return files.map(({ name }) => `${folder}/${name}`).sort();
  }

  /** The path as it really is. Much firmware is written where the case of a name does not matter. */
  async find(path: string): Promise<string | undefined> {
    const root = this.allowed.find((folder) => isWithin(folder, path));
    if (root === undefined) return undefined;
    if (path.length <= root.length || path === this.start) return path;
    const folder = await this.find(folderOf(path));
    const names = folder === undefined ? [] : (await this.list(folder)).map(({ name }) => name);
    const wanted = baseName(path);
    const name = names.includes(wanted)
      ? wanted
      : names.find((each) => each.toLowerCase() === wanted.toLowerCase());
    return name && `${folder ?? ''}/${name}`;
  }

  /** All files in these folders and under them, the nearest first, up to a limit. */
  async under(folders: readonly string[]): Promise<string[]> {
    const found = await Promise.all(folders.map((folder) => this.find(folder)));
    const queue = found
      .filter((folder) => folder !== undefined)
      .map((folder) => ({ folder, depth: 0 }));
    const [seen, paths] = [new Set<string>(), [] as string[]];
    for (const { folder, depth } of queue) {
      if (seen.has(folder) || seen.size >= MOST_FOLDERS) continue;
      seen.add(folder);
      for (const { name, isFolder } of await this.list(folder)) {
        if (!isFolder) paths.push(`${folder}/${name}`);
        else if (depth < DEEPEST_FOLDER && !NEVER_SEARCHED.test(name))
          queue.push({ folder: `${folder}/${name}`, depth: depth + 1 });
      }
    }
    return paths;
  }

  private list(folder: string): Promise<readonly Entry[]> {
    let listing = this.listings.get(folder);
    if (!listing) {
      const isAllowed = this.allowed.some((root) => isWithin(root, folder));
      this.listings.set(
        folder,
        (listing = isAllowed ? this.workspace.list(folder) : Promise.resolve([])),
      );
    }
    return listing;
  }
}

const MOST_FILES = 200;

/** The files of a program, as they are gathered. */
export class Gathering {
  readonly sources: Sources;

  constructor(
    readonly files: Files,
    main: string,
    { text }: SourceText,
  ) {
    this.sources = new Sources(main, text);
  }

  /** Undefined if it cannot be read, or is not wanted for what it says. */
  async add(
    path: string,
    isWanted: (text: string) => boolean = () => true,
  ): Promise<SourceFile | undefined> {
    const known = this.sources.find(path);
    if (known ?? this.sources.files.length >= MOST_FILES) return known;
    const source = await this.files.read(path);
    if (!source || !isWanted(source.text)) return undefined;
    return this.sources.add(path, source.text);
  }
}
