import type { TextEdit } from './source';

/** A way to put a diagnostic right. Its edits are in the run's offsets. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Never to be applied without being chosen. */
  readonly lastResort?: true;
}
