import type { Diagnostics } from '../../core/diagnostics';
import { quote } from '../../core/format';
import { exceedsSourceLimit, LIMITS } from '../../core/limits';
import type { Span } from '../../core/source';
import type { Task } from '../../core/task';
import { closest, suggesting } from '../suggest';
import { Arguments } from './arguments';
import { COMMANDS } from './commands';
import { readGlyphBody } from './glyph-body';
import { Mistake } from './mistake';
import { Scanner, type Token } from './scanner';
import type { GlyphDeclaration, ModuleLine, ModuleOption, Name, Script, Statement } from './tree';

/** How the statements are written that the parser reads itself. */
export const OTHER_FORMS: ReadonlyMap<string, string> = new Map([
  ['module', 'module ID [option=value ...]'],
  ['glyph', 'glyph NAME { ... }'],
  ['repeat', 'repeat N { ... }'],
]);

export const KEYWORDS: ReadonlySet<string> = new Set([...COMMANDS.keys(), ...OTHER_FORMS.keys()]);

/** Statements that may come before `module`, because they send nothing. */
const SILENT: ReadonlySet<Statement['kind']> = new Set([
  'select',
  'pace',
  'wait',
  'expectRow',
  'expectCursor',
  'expectDisplay',
  'expectRead',
]);

export function sends({ kind }: Statement): boolean {
  return !SILENT.has(kind);
}

const STATEMENTS_BETWEEN_PAUSES = 1000;
const MOST_OPTIONS = 16;

interface OpenBlock {
  readonly header: Span;
  /** Undefined if the header was a bad line: the body then runs once. */
  readonly times: number | undefined;
  readonly outer: Statement[];
}

/** Never throws: a bad line goes to `diagnostics` and is left out of the tree. */
export function* parseScript(text: string, diagnostics: Diagnostics): Task<Script> {
  const tooLong = exceedsSourceLimit(text);
  if (tooLong) {
    diagnostics.report(
      'limit',
      { start: 0, end: 1 },
      'This script is over 4 MB, so it is not run.',
    );
  }
  return yield* new Parser(tooLong ? '' : text, diagnostics).parse();
}

class Parser {
  private readonly scanner: Scanner;
  private readonly glyphs = new Map<string, GlyphDeclaration>();
  private readonly blocks: OpenBlock[] = [];
  private statements: Statement[] = [];
  private module: ModuleLine | undefined;
  private hasSent = false;
  private gaveUp = false;

  constructor(
    text: string,
    private readonly diagnostics: Diagnostics,
  ) {
    this.scanner = new Scanner(text);
  }

  *parse(): Task<Script> {
    const { scanner } = this;
    for (let count = 1; !this.gaveUp && scanner.peek().kind !== 'end'; count++) {
      if (count % STATEMENTS_BETWEEN_PAUSES === 0) yield;
      if (!scanner.take('newline')) this.readLine(scanner.next());
    }
    for (let block = this.blocks.pop(); block; block = this.blocks.pop()) {
      if (block.times !== undefined && !this.gaveUp) {
        this.diagnostics.report('syntax', block.header, 'This block has no closing }.');
      }
      this.close({ ...block, times: this.gaveUp ? 0 : 1 });
    }
    const { module, statements, glyphs } = this;
    return { module, statements, glyphs, directives: scanner.directives };
  }

  private readLine(first: Token): void {
    try {
      this.readStatement(first);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.report(error, first);
      this.skipLine(first);
    }
    if (this.diagnostics.isFull('error')) {
      this.giveUp(first, 'Reading stops here, after 10,000 errors. Is this an .lcd script?');
    }
  }

  private readStatement(first: Token): void {
    const keyword = first.text.toLowerCase();
    const command = COMMANDS.get(keyword);
    const usage = command?.usage ?? OTHER_FORMS.get(keyword) ?? 'one statement a line';
    const args = new Arguments(this.scanner, first, usage);
    if (command) {
      const statement = Object.assign(command.read(args), args.span);
      args.finish();
      if (this.blocks.length === 0 && !this.scanner.atLineEnd)
        throw strayBrace(this.scanner.next());
      this.hasSent ||= sends(statement);
      this.statements.push(statement);
    } else if (keyword === 'repeat') {
      const times = args.integer('a count').value;
      args.openingBrace();
      this.open(args.span, times);
    } else if (keyword === '}') {
      const block = this.blocks.pop();
      if (!block) throw strayBrace(first);
      this.close(block);
      args.finish();
    } else if (keyword === 'glyph') {
      this.readGlyph(args);
    } else if (keyword === 'module') {
      this.readModule(args, first);
    } else {
      const found = first.kind === 'string' ? 'A string' : quote(first.text);
      throw new Mistake(
        first,
        suggesting(`${found} is not a statement.`, closest(keyword, KEYWORDS)),
      );
    }
  }

  private readModule(args: Arguments, keyword: Token): void {
    if (this.module) throw new Mistake(keyword, 'A script names its module only once.');
    if (this.hasSent || this.blocks.length > 0) {
      throw new Mistake(keyword, 'The module must be named before anything is sent. Move this up.');
    }
    let id: Name | undefined;
    let mistake: Mistake | undefined;
    const options: ModuleOption[] = [];
    try {
      id = args.word('a module such as 16x2');
      while (!args.atEnd) {
        if (options.length === MOST_OPTIONS) args.finish();
        options.push(args.assignment());
      }
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      mistake = error;
    }
    const end = options.at(-1)?.value.end ?? (id ?? keyword).end;
    this.module = { start: keyword.start, end, id, options, mistake };
    if (mistake) this.skipLine(keyword);
  }

  private readGlyph(args: Arguments): void {
    const name = args.glyphName();
    args.openingBrace();
    const header = args.span;
    const { rows, mistakes } = readGlyphBody(this.scanner, header, isKeyword);
    for (const mistake of mistakes) this.report(mistake, header);
    if (this.glyphs.has(name.value)) {
      this.report(new Mistake(name, `There is already a glyph ${quote(name.value)}.`), header);
    } else {
      this.glyphs.set(name.value, { ...args.span, name, rows, fault: mistakes[0]?.message });
    }
    if (mistakes.length === 0) args.finish();
  }

  private open(header: Span, times: number | undefined): void {
    if (this.blocks.length === LIMITS.nesting) {
      this.giveUp(header, `Reading stops here: blocks nest at most ${LIMITS.nesting} deep.`);
      return;
    }
    this.blocks.push({ header, times, outer: this.statements });
    this.statements = [];
  }

  private close({ header, times = 1, outer }: OpenBlock): void {
    const body = this.statements;
    outer.push({ kind: 'repeat', times, body, start: header.start, end: this.scanner.previousEnd });
    this.statements = outer;
  }

  /** Skips a bad line but heeds its braces, so that one slip makes one error. */
  private skipLine(first: Token): void {
    const { scanner } = this;
    const meantGlyph = closest(first.text, KEYWORDS) === 'glyph';
    let depth = first.kind === '{' ? 1 : 0;
    while (!scanner.atLineEnd) {
      if (scanner.peek().kind === '}' && depth === 0 && this.blocks.length > 0) return;
      const { kind } = scanner.next();
      if (kind === '{' && meantGlyph) {
        readGlyphBody(scanner, first, isKeyword);
        return;
      }
      if (kind === '{') depth++;
      else if (kind === '}' && depth > 0) depth--;
    }
    for (; depth > 0 && !this.gaveUp; depth--) this.open(first, undefined);
  }

  private report({ code, span, explanation }: Mistake, statement: Span): void {
    this.diagnostics.report(code, span, explanation, statement);
  }

  private giveUp(span: Span, message: string): void {
    this.diagnostics.report('limit', span, message);
    this.gaveUp = true;
  }
}

function isKeyword(word: string): boolean {
  return KEYWORDS.has(word.toLowerCase());
}

function strayBrace(brace: Token): Mistake {
  return new Mistake(brace, 'This } closes no block.');
}
