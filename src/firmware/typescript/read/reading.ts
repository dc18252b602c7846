import type { SourceFile } from '../../../core/sources';
import type { Block, FunctionDefinition } from '../../machine/program';
import type { Piece } from '../../syntax/pieces';
import type { TypeScriptProject } from '../gather';

/** Where a node is being read from. */
export interface Context {
  readonly project: TypeScriptProject;
  readonly file: SourceFile;
  readonly piece: Piece;
  readonly modules: ReadonlyMap<SourceFile, Block>;
  readonly functions: FunctionDefinition[];
  /** The names that `var` declares, which belong to the whole of the enclosing function. */
  readonly vars: Set<string>;
}
