import { isBuiltInType } from '../types';
import type { Token } from './lexer';

const INTRODUCERS: ReadonlySet<string> = new Set(['class', 'struct', 'union', 'enum', 'typename']);

/** The names of the program's types, which C++ cannot be parsed without. */
export class TypeNames {
  /** For each enumeration, the prefix of its enumerators. One that a `typedef` names has none. */
  readonly enums = new Map<string, string>();
  /** Whether any class has a conversion such as `operator bool`. */
  hasConversions = false;
  private readonly types = new Set<string>();
  private readonly templates = new Set([
    'static_cast',
    'reinterpret_cast',
    'const_cast',
    'template',
  ]);

  has(name: string): boolean {
    return this.types.has(name) || isBuiltInType(name);
  }

  isTemplate(name: string): boolean {
    return this.templates.has(name);
  }

  learn(tokens: readonly Token[]): void {
    for (const [at, { text }] of tokens.entries()) {
      const next = tokens[at + 1];
      if (next?.kind === 'name' && INTRODUCERS.has(text)) {
        const name = INTRODUCERS.has(next.text) ? (tokens[at + 2]?.text ?? '') : next.text;
        this.types.add(name);
        if (text === 'enum') this.enums.set(name, `${name}::`);
      } else if (next && text === 'using' && tokens[at + 2]?.text === '=')
        this.types.add(next.text);
      else if (text === 'operator') this.hasConversions ||= next?.kind === 'name';
      else if (text === 'typedef') this.learnTypedef(tokens, at);
      else if (text === 'template') this.learnTemplate(tokens, at);
    }
  }

  private learnTypedef(tokens: readonly Token[], start: number): void {
    for (let at = start, depth = 0, token; (token = tokens[at]); at++) {
      if (token.text === '{') depth++;
      else if (token.text === '}') depth--;
      if (depth > 0) continue;
      if (token.text === ';' || (token.text === '(' && tokens[at - 1]?.text === ')')) return;
      if (token.kind !== 'name' || !/^[;,[)]$/.test(tokens[at + 1]?.text ?? '')) continue;
      this.types.add(token.text);
      if (tokens[start + 1]?.text === 'enum' && !this.enums.has(token.text))
        this.enums.set(token.text, '');
    }
  }

  private learnTemplate(tokens: readonly Token[], start: number): void {
    const head = tokens.slice(start, start + 60);
    const after = head.slice(head.findIndex(({ text }) => text === '>'));
    const name = after[after.findIndex(({ text }) => /^[({:]$/.test(text)) - 1];
    if (name?.kind === 'name') this.templates.add(name.text);
  }
}
