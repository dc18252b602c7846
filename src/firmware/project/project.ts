import type { Sources } from '../../core/sources';
import type { Task } from '../../core/task';
import type { Language, Program } from '../machine/program';
import type { TreeCache } from '../syntax/tree-cache';
import type { Files } from './files';

export interface LoadOptions {
  /** The width of C's `int`. Without it the includes decide. */
  readonly intBits?: 16 | 32 | undefined;
  /** Loads the program even if it does not speak of an LCD. */
  readonly always?: boolean | undefined;
}

/** A program's files, and the reader of their language. */
export interface Project {
  readonly sources: Sources;
  readonly language: Language;
  read(trees: TreeCache): Task<Program>;
}

/** Finds the program that a file belongs to. Undefined if the file cannot be read. */
export type Gatherer = (
  path: string,
  files: Files,
  options: LoadOptions,
) => Promise<Project | undefined>;
