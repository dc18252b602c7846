import { lastWhere } from './search';

/** A range of source text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** Both count from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function spanOver(first: Span, second: Span): Span {
  return { start: Math.min(first.start, second.start), end: Math.max(first.end, second.end) };
}

/** The edits must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight(
      (edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end),
      text,
    );
}

/** Converts between offsets and lines, whichever line ends the text has. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }

  /** Past the last line, this is the end of the text. */
  startOf(line: number): number {
    return this.starts[line] ?? this.text.length;
  }

  positionAt(offset: number): Position {
    const line = Math.max(
      0,
      lastWhere(this.starts.length, (index) => this.startOf(index) <= offset),
    );
    return { line, column: offset - this.startOf(line) };
  }
}
