import type { Span } from '../../../core/source';
import type { SourceFile } from '../../../core/sources';
import { variable } from '../../machine/nodes';
import type { Block, Expression, FunctionDefinition } from '../../machine/program';
import type { Piece } from '../../syntax/pieces';
import type { PythonProject } from '../gather';

/** Where a node is being read from. */
export interface Context {
  readonly project: PythonProject;
  readonly file: SourceFile;
  readonly piece: Piece;
  readonly modules: ReadonlyMap<SourceFile, Block>;
  readonly functions: FunctionDefinition[];
  /** The names that the enclosing function declares `global` or `nonlocal`. */
  readonly outer: Map<string, 'global' | 'nonlocal'>;
  /** Whether the enclosing function yields. */
  readonly inGenerator: boolean;
}

/** Assigning to a name makes it the function's own, unless that has said otherwise. */
export function assigned(name: string, span: Span, { outer }: Context): Expression {
  const declared = outer.get(name);
  return variable(name, span, declared === 'nonlocal' ? undefined : declared ? 'module' : 'local');
}
