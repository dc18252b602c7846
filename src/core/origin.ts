import type { Span } from './source';

/** One execution of one statement. Its data writes are "one text" to the checks. */
export interface Action {
  /** The same object each time the statement runs. */
  readonly statement: Span;
  /** `text` is meant to be read; `reset` is the datasheet's own sequence, which is never warned of. */
  readonly intent: 'text' | 'reset' | 'raw';
  /** Shared by the actions that make up one text, where its parts are written in several places. */
  readonly whole?: object | undefined;
}

/** The exact source text behind a transfer: a character, a byte or a whole statement. */
export interface Origin extends Span {
  readonly action: Action;
  /** The data depends on an input or a guess. */
  readonly uncertain?: boolean;
}

export function originOf(action: Action, { start, end }: Span = action.statement): Origin {
  return { action, start, end };
}

export const NOWHERE: Origin = originOf({ statement: { start: 0, end: 0 }, intent: 'raw' });
