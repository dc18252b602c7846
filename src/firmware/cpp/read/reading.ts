import type { Span } from '../../../core/source';
import type { Sources } from '../../../core/sources';
import type { FunctionDefinition } from '../../machine/program';
import type { TreeCache } from '../../syntax/tree-cache';
import type { Excerpt } from '../source/excerpt';
import type { Token } from '../source/lexer';
import type { TypeNames } from '../source/type-names';
import type { Target } from '../target';
import type { Group } from './groups';

/** What all of a program's declarations share while they are read. */
export interface Reading {
  readonly target: Target;
  readonly sources: Sources;
  readonly trees: TreeCache;
  readonly types: TypeNames;
  /** The tokens of each function's body, by its opening brace. */
  readonly bodies: Map<Token, readonly Token[]>;
  readonly globals: Group;
  /** Classes and namespaces by name, for the members that are defined outside them. */
  readonly groups: Map<string, Group>;
  /** Those whose names may stand without their prefix. */
  readonly usedNamespaces: Set<Group>;
  readonly functions: FunctionDefinition[];
  readonly skipped: (Span & { readonly reason: string })[];
  encodingAt(offset: number): string | undefined;
  /** Whether the program reaches its LCD by a way that the preview can follow to the end. */
  readonly hasKnownDriver: boolean;
}

/** Where a node is being read from. */
export interface Context {
  readonly reading: Reading;
  readonly excerpt: Excerpt;
  /** The parameters of the function template around it, by the names that they are bound under. */
  readonly open: readonly string[];
}

/** Types have names of their own, so that `struct tm tm` works. */
export function typeKey(name: string): string {
  return `#${name}`;
}
