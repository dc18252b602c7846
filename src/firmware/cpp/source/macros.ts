import { LimitError } from '../../../core/limits';
import type { SourceFile } from '../../../core/sources';
import { runToEnd, type Task } from '../../../core/task';
import { BUDGET } from '../../machine/limits';
import { closerOf, madeToken, type Token, tokensOf } from './lexer';

interface Macro {
  /** Absent for a macro that takes no brackets. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

const DEEPEST = 200;
const TOKENS_BETWEEN_PAUSES = 8192;

function lex(text: string): Token[] {
  return runToEnd(tokensOf({ text, base: 0 })).map((token) => ({ ...token, written: -1 }));
}

/** The macros in force, and their expansion. */
export class Macros {
  /** The outermost macro that is being expanded. */
  expanding: Token | undefined;
  private readonly defined = new Map<string, Macro | undefined>();
  private readonly places = new Map<string, number>();
  /** A macro is not expanded inside itself. */
  private readonly active = new Set<string>();
  private depth = 0;
  private made = 0;
  private nextPause = TOKENS_BETWEEN_PAUSES;

  /** `predefined` gives the text that would follow `#define`. */
  constructor(private readonly predefined: (name: string, place: Token) => string | undefined) {}

  has(name: Token): boolean {
    return this.find(name) !== undefined;
  }

  /** From the tokens after `#define`. */
  define(tokens: readonly Token[]): void {
    const [name] = tokens;
    if (!name) return;
    this.defined.set(name.text, macroOf(tokens));
    this.places.set(name.text, name.start);
  }

  /** A source file's own macros end with it. Those of headers stay, since each is read only once. */
  forget({ base, text }: SourceFile): void {
    for (const [name, place] of this.places)
      if (base <= place && place < base + text.length) this.defined.delete(name);
  }

  undefine(name: string): void {
    this.defined.set(name, undefined);
  }

  *expand(tokens: readonly Token[], output: Token[] = []): Task<Token[]> {
    for (let at = 0, token: Token | undefined; (token = tokens[at]); at++) {
      // What one macro gives may be the name of another, whose arguments follow here.
      for (let macro = this.find(token); token && macro && !this.active.has(token.text);) {
        if (macro.parameters && tokens[at + 1]?.text !== '(') break;
        const last = macro.parameters ? closerOf(tokens, at + 1) : at;
        if (last >= tokens.length) break;
        const use: Token = { ...token, end: Math.max(token.end, tokens[last]?.end ?? 0) };
        const length = output.length;
        yield* this.replace(use, macro, tokens.slice(at + 2, last), output);
        at = last;
        const tail = output.length > length ? output.at(-1) : undefined;
        macro = tail && tail.text !== use.text ? this.find(tail) : undefined;
        token = macro?.parameters ? output.pop() : undefined;
      }
      if (token) output.push(token);
    }
    return output;
  }

  private find(token: Token): Macro | undefined {
    const { kind, text } = token;
    if (kind !== 'name') return undefined;
    const known = this.defined.get(text);
    if (known ?? this.defined.has(text)) return known;
    const definition = this.predefined(text, token);
    return definition === undefined ? undefined : macroOf(lex(definition));
  }

  private *replace(use: Token, macro: Macro, given: readonly Token[], output: Token[]): Task<void> {
    if (this.depth === 0) this.expanding = use;
    if (++this.depth > DEEPEST) throw new LimitError('Macros are nested too deeply here.');
    const body = yield* this.substitute(use, macro, argumentsOf(given, macro));
    if (this.made > this.nextPause) {
      this.nextPause = this.made + TOKENS_BETWEEN_PAUSES;
      yield;
    }
    this.active.add(use.text);
    yield* this.expand(body, output);
    this.active.delete(use.text);
    this.depth--;
  }

  private *substitute(use: Token, { body }: Macro, args: Arguments): Task<Token[]> {
    const result: Token[] = [];
    const { start, end, line } = use;
    const expanded = new Map<string, Token[]>();
    let leftIsEmpty = false;
    for (const [at, token] of body.entries()) {
      const [before, after] = [body[at - 1]?.text, body[at + 1]?.text ?? ''];
      if (token.text === '##' || (token.text === '#' && args.has(after))) continue;
      const argument = args.get(token.text);
      let tokens = argument ?? [{ ...token, start, end, line }];
      if (argument && before === '#') {
        const quoted = stringified(argument, use);
        this.count(quoted.text.length >> 2);
        tokens = [quoted];
      } else if (argument && before !== '##' && after !== '##') {
        tokens = expanded.get(token.text) ?? (yield* this.expand(argument));
        expanded.set(token.text, tokens);
      }
      const left: Token | undefined = before === '##' && !leftIsEmpty ? result.pop() : undefined;
      leftIsEmpty = tokens.length === 0 && !left;
      this.count(tokens.length + 1 + ((left?.text.length ?? 0) >> 2));
      for (const each of left ? pasted(left, tokens) : tokens) result.push(each);
    }
    return result;
  }

  private count(tokens: number): void {
    if ((this.made += tokens) > BUDGET.macroTokens)
      throw new LimitError('Macros expand to more than 500,000 tokens here.');
  }
}

type Arguments = ReadonlyMap<string, Token[]>;

function macroOf(tokens: readonly Token[]): Macro {
  const open = tokens[1];
  if (open?.text !== '(' || open.afterSpace)
    return { parameters: undefined, isVariadic: false, body: tokens.slice(1) };
  const close = closerOf(tokens, 1);
  const list = tokens.slice(2, close);
  const isVariadic = list.at(-1)?.text === '...';
  const parameters = list.filter(({ kind }) => kind === 'name').map(({ text }) => text);
  if (isVariadic && list.at(-2)?.kind !== 'name') parameters.push('__VA_ARGS__');
  return { parameters, isVariadic, body: tokens.slice(close + 1) };
}

function argumentsOf(given: readonly Token[], { parameters = [], isVariadic }: Macro): Arguments {
  const lists = parameters.map((): Token[] => []);
  let [index, depth] = [0, 0];
  for (const token of given) {
    if (token.text === '(') depth++;
    else if (token.text === ')') depth--;
    const takesRest = isVariadic && index === lists.length - 1;
    if (token.text === ',' && depth === 0 && !takesRest) index++;
    else lists[index]?.push(token);
  }
  return new Map(parameters.map((name, at) => [name, lists[at] ?? []]));
}

function stringified(tokens: readonly Token[], use: Token): Token {
  const words = tokens.map(({ text, afterSpace }, at) => (at > 0 && afterSpace ? ' ' : '') + text);
  return madeToken('string', `"${words.join('').replace(/["\\]/g, '\\$&')}"`, use);
}

function pasted(left: Token, [right, ...rest]: readonly Token[]): Token[] {
  // `, ## __VA_ARGS__` loses its comma when there are no arguments.
  if (!right) return left.text === ',' ? [] : [left];
  const joined = lex(left.text + right.text).map(({ kind, text }) => madeToken(kind, text, left));
  return [...(joined.length === 1 ? joined : [left, right]), ...rest];
}
