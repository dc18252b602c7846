import { exceedsSourceLimit } from '../core/limits';
import { shared, type Task } from '../core/task';

import { blockOf, evaluating, operation } from './machine/nodes';
import type { Program } from './machine/program';
import { ReadingLimit } from './machine/signals';
import { encodingNoteOf } from './project/encoding-notes';
import { Files } from './project/files';
import type { Gatherer, LoadOptions, Project } from './project/project';
import { planOf, runFirmware } from './run-firmware';
import { survey } from './survey';
import { mentionsLcd } from './syntax/mentions-lcd';
import { TreeCache } from './syntax/tree-cache';

import type { Workspace } from './project/workspace';

import type { FirmwareOptions, FirmwareRun } from './run';
import type { FirmwareLanguage } from './syntax/languages';
import type { Parsers } from './syntax/parsers';

/** Each language is a piece of the bundle, which a user of the others never loads. */
const GATHERERS: Readonly<Record<FirmwareLanguage, () => Promise<Gatherer>>> = {
  cpp: async () => (await import('./cpp/gather')).gatherCpp,
  python: async () => (await import('./python/gather')).gatherPython,
  typescript: async () => (await import('./typescript/gather')).gatherTypeScript,
};

/** A program's files, as they were when it was loaded. Its source is read once for all its runs. */
export interface Firmware {
  /** The file that the program starts in: for a header or a tab, its sketch. */
  readonly main: string;
  /** Every file that was read. A change to one calls for loading again. */
  readonly paths: readonly string[];
  run(options: FirmwareOptions): Task<FirmwareRun>;
  /** The plain run, with the mistakes of later passes and of the branches that it never takes. */
  survey(options: FirmwareOptions): Task<FirmwareRun>;
}

/** Gathers the program that a file belongs to. It keeps syntax trees from one load to the next. */
export class FirmwareLoader {
  private readonly trees = new Map<FirmwareLanguage, TreeCache>();

  constructor(private readonly parsers: Parsers) {}

  /** Undefined, with no parser loaded, if none of the program's files speaks of an LCD. */
  async load(
    path: string,
    language: FirmwareLanguage,
    workspace: Workspace,
    options: LoadOptions = {},
  ): Promise<Firmware | undefined> {
    const files = new Files(workspace, path);
    const gather = await GATHERERS[language]();
    const project = await gather(path, files, options);
    if (!project) return undefined;
    const { sources } = project;
    if (!options.always && !sources.files.some(({ text }) => mentionsLcd(text))) return undefined;
    const trees = this.trees.get(language) ?? new TreeCache(await this.parsers.makerOf(language));
    this.trees.set(language, trees);
    const program = shared(readWithinLimits(project, trees));
    const notes = sources.files.flatMap(
      (file) => encodingNoteOf(file, files.saved(file.path), language) ?? [],
    );
    const noted = (run: FirmwareRun): FirmwareRun => ({ ...run, notes: [...notes, ...run.notes] });
    return {
      main: sources.main.path,
      paths: sources.files.map((file) => file.path),
      *run(runOptions) {
        return noted(yield* runFirmware(planOf(yield* program(), language, sources, runOptions)));
      },
      *survey(runOptions) {
        return noted(yield* survey(planOf(yield* program(), language, sources, runOptions)));
      },
    };
  }
}

/** A program that is too much to read is one that stops at once, saying so. */
function* readWithinLimits(project: Project, trees: TreeCache): Task<Program> {
  try {
    if (exceedsSourceLimit(project.sources.main.text))
      throw new ReadingLimit('This file is over 4 MB, so it is not run.', { start: 0, end: 0 });
    return yield* project.read(trees);
  } catch (error) {
    if (!(error instanceof ReadingLimit)) throw error;
    const fail = operation(
      [],
      () => {
        throw error;
      },
      error.source,
    );
    const body = blockOf([evaluating(fail)], error.source);
    return {
      language: project.language,
      body,
      runsTopLevel: false,
      hasMainLoop: true,
      entries: [],
      functions: [],
      skipped: [],
    };
  }
}
