import { Arguments } from '../syntax/arguments';
import { COMMANDS } from '../syntax/commands';
import { Mistake } from '../syntax/mistake';
import { Scanner, type Token } from '../syntax/scanner';

export interface Probe {
  /** The words that could come next. */
  readonly words: readonly string[];
  /** The statement could end here. */
  readonly complete: boolean;
}

/** Asks a statement's own parser about its arguments so far. Undefined if they are wrong. */
export function probe(keyword: Token, typed: string): Probe | undefined {
  const scanner = new Scanner(typed);
  const args = new Arguments(scanner, keyword, '');
  let complete = true;
  try {
    COMMANDS.get(keyword.text.toLowerCase())?.read(args);
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    complete = false;
  }
  return scanner.atLineEnd ? { words: args.offered, complete } : undefined;
}
