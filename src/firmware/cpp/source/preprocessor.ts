import { LimitError, LIMITS } from '../../../core/limits';
import type { SourceFile } from '../../../core/sources';
import type { Task } from '../../../core/task';
import { holds } from './conditions';
import { closerOf, madeToken, type Token, tokensOf } from './lexer';
import type { Macros } from './macros';

/** The file that an `#include` of this name means, if the project has it. */
export type Includes = (name: string, from: SourceFile) => SourceFile | undefined;

interface Condition {
  /** `done` once a branch has been taken, or if the whole lies in a branch that was not. */
  state: 'taking' | 'seeking' | 'done';
}

const MOST_TOKENS = 3_000_000;

/** Turns files into the tokens that a compiler would parse, each still knowing its place. */
export class Preprocessor {
  /** The latest directive, to blame for a limit. */
  directive: Token | undefined;
  private readonly finished = new Set<SourceFile>();
  private readonly open = new Set<SourceFile>();
  private readonly lexed = new Map<SourceFile, Token[]>();
  private count = 0;

  constructor(
    private readonly macros: Macros,
    private readonly includes: Includes,
  ) {}

  /** Whether the file has been read, on its own or through an `#include`. */
  hasRead(file: SourceFile): boolean {
    return this.lexed.has(file);
  }

  *read(file: SourceFile, output: Token[]): Task<void> {
    // Headers that include each other are common, and harmless once guarded.
    if (this.finished.has(file) || this.open.has(file)) return;
    if (this.open.size >= LIMITS.nesting) throw new LimitError('Includes are nested too deeply.');
    const tokens = this.lexed.get(file) ?? (yield* tokensOf(file));
    this.lexed.set(file, tokens);
    if ((this.count += tokens.length + 100) > MOST_TOKENS)
      throw new LimitError('The includes come to more than 3,000,000 tokens.');
    this.open.add(file);
    const conditions: Condition[] = [];
    for (let at = 0, first; (first = tokens[at]);) {
      const isDirective = startsDirective(tokens, at);
      let end = at + 1;
      while (
        end < tokens.length &&
        (isDirective ? tokens[end]?.line === first.line : !startsDirective(tokens, end))
      )
        end++;
      const stretch = tokens.slice(at, end);
      if (isDirective) yield* this.obey(stretch, conditions, file, output);
      else if (isTaken(conditions)) yield* this.macros.expand(stretch, output);
      at = end;
    }
    this.open.delete(file);
  }

  private *obey(
    [hash, word, ...rest]: readonly Token[],
    conditions: Condition[],
    file: SourceFile,
    output: Token[],
  ): Task<void> {
    const name = word?.text ?? '';
    const condition = conditions.at(-1);
    this.directive = hash && { ...hash, end: rest.at(-1)?.end ?? hash.end };
    if (name.startsWith('if')) {
      const state = !isTaken(conditions) ? 'done' : yield* this.stateAfter(name, rest, file);
      conditions.push({ state });
    } else if (name.startsWith('el') && condition) {
      condition.state =
        condition.state === 'seeking' ? yield* this.stateAfter(name, rest, file) : 'done';
    } else if (name === 'endif') conditions.pop();
    else if (!isTaken(conditions)) return;
    else if (name === 'define') this.macros.define(rest);
    else if (name === 'undef') this.macros.undefine(rest[0]?.text ?? '');
    else if (name === 'pragma' && rest[0]?.text === 'once') this.finished.add(file);
    else if (name === 'include') {
      const words = rest[0]?.kind === 'name' ? yield* this.macros.expand(rest) : rest;
      const header = this.includes(headerName(words), file);
      if (header) yield* this.read(header, output);
    }
  }

  private *stateAfter(name: string, test: Token[], file: SourceFile): Task<Condition['state']> {
    const isDefined = test[0] !== undefined && this.macros.has(test[0]);
    const passes = name.endsWith('def')
      ? isDefined !== name.endsWith('ndef')
      : name === 'else' || holds(yield* this.macros.expand(this.withQueriesAnswered(test, file)));
    return passes ? 'taking' : 'seeking';
  }

  private withQueriesAnswered(tokens: readonly Token[], file: SourceFile): Token[] {
    const result: Token[] = [];
    for (let at = 0, token; (token = tokens[at]); at++) {
      if (token.text !== 'defined' && token.text !== '__has_include') {
        result.push(token);
        continue;
      }
      const last = tokens[at + 1]?.text === '(' ? closerOf(tokens, at + 1) : at + 1;
      const subject = last > at + 1 ? tokens.slice(at + 2, last) : tokens.slice(last, last + 1);
      const answer =
        token.text === 'defined'
          ? subject[0] !== undefined && this.macros.has(subject[0])
          : subject[0]?.text === '<' || this.includes(headerName(subject), file) !== undefined;
      result.push(madeToken('number', answer ? '1' : '0', token));
      at = last;
    }
    return result;
  }
}

function startsDirective(tokens: readonly Token[], at: number): boolean {
  const token = tokens[at];
  return token?.text === '#' && tokens[at - 1]?.line !== token.line;
}

function isTaken(conditions: readonly Condition[]): boolean {
  return (conditions.at(-1)?.state ?? 'taking') === 'taking';
}

function headerName(tokens: readonly Token[]): string {
  const spelled = tokens.map(({ text, afterSpace }) => (afterSpace ? ' ' : '') + text).join('');
  return /["<]([^">]*)/.exec(spelled)?.[1]?.trim() ?? '';
}
