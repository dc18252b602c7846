import type { TextEdit } from '../../core/source';
import type { ScriptRun } from '../run-script';
import { KEYWORDS } from '../syntax/parser';
import { Scanner, type Token } from '../syntax/scanner';

/** Statements whose words are names, in which case may matter. */
const NAMING: ReadonlySet<string> = new Set(['module', 'glyph', 'load']);

/**
 * Indents blocks, evens out spaces, lowers keywords and leaves at most one blank line in a row.
 * Comments, commas and line ends stay. A line that cannot be read is only indented.
 */
export function format(run: ScriptRun, indent: string): TextEdit[] {
  const { text, lines, diagnostics } = run;
  if (diagnostics.some(({ code, start }) => code === 'limit' && start === 0)) return [];
  const broken = new Set(
    diagnostics
      .filter(({ code }) => code === 'syntax')
      .map(({ start }) => lines.positionAt(start).line),
  );
  const contentEnd = text.trimEnd().length;
  const reader = new LineReader();
  const edits: TextEdit[] = [];
  let afterBlank = true;
  for (let line = 0, start = 0; start < text.length; start = lines.startOf(++line)) {
    const next = lines.startOf(line + 1);
    const old = text.slice(start, next).replace(/[\r\n]+$/, '');
    const blank = old.trim() === '';
    if (blank && (afterBlank || start >= contentEnd)) {
      edits.push({ start, end: next, text: '' });
      continue;
    }
    afterBlank = blank;
    const { depth, tidied } = reader.read(old);
    const words = blank ? '' : indent.repeat(depth) + (broken.has(line) ? old.trimStart() : tidied);
    if (words !== old) edits.push({ start, end: start + old.length, text: words });
  }
  return edits;
}

/** Keeps track of blocks and glyphs from line to line, as the parser does. */
class LineReader {
  private depth = 0;
  private inGlyph = false;
  private keyword = '';

  read(line: string): { depth: number; tidied: string } {
    const scanner = new Scanner(line);
    let depth: number | undefined;
    let tidied = '';
    let previous: Token | undefined;
    for (scanner.inGlyph = this.inGlyph; !scanner.atLineEnd; scanner.inGlyph = this.inGlyph) {
      const token = scanner.next();
      const startsStatement = !previous || previous.kind === '{' || this.inGlyph;
      const word = this.take(token, startsStatement);
      depth ??= token.kind === '{' ? this.depth - 1 : this.depth;
      const gap = line.slice(previous?.end ?? 0, token.start);
      const tight = !previous || token.kind === '=' || previous.kind === '=';
      tidied += (gap.includes(',') && previous ? ',' : '') + (tight ? '' : ' ') + word;
      previous = token;
    }
    // What is left is a comment at the distance that its author chose, or a trailing comma.
    const rest = line.slice(scanner.previousEnd).trimEnd();
    return { depth: depth ?? this.depth, tidied: previous ? tidied + rest : rest.trimStart() };
  }

  /** Returns the token as it should be written. */
  private take({ kind, text }: Token, startsStatement: boolean): string {
    const lower = text.toLowerCase();
    if (startsStatement && KEYWORDS.has(lower)) {
      // A statement ends a glyph that was never closed.
      if (this.inGlyph) this.leaveBlock();
      return (this.keyword = lower);
    }
    if (kind === '{') {
      this.depth++;
      this.inGlyph ||= this.keyword === 'glyph';
    } else if (kind === '}') {
      this.leaveBlock();
    }
    return /^(?:[a-z]+|e[12]|\d(?:bit|line))$/i.test(text) && !NAMING.has(this.keyword)
      ? lower
      : text;
  }

  private leaveBlock(): void {
    this.depth = Math.max(0, this.depth - 1);
    this.inGlyph = false;
    this.keyword = '';
  }
}
