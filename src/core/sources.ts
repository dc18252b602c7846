import { lastWhere } from './search';
import { LineIndex, type Position, type Span } from './source';

export interface SourceFile {
  /** As the host spells it, with forward slashes. Empty for a script. */
  readonly path: string;
  readonly text: string;
  readonly lines: LineIndex;
  /** What is added to an offset in this file to make it an offset of the run. */
  readonly base: number;
}

/** A span of one file, in that file's own offsets. */
export interface Location extends Span, Position {
  readonly file: SourceFile;
}

/** The files of one run, laid end to end so that a plain offset names a place in any of them. */
export class Sources {
  readonly main: SourceFile;
  private readonly list: SourceFile[] = [];

  constructor(path: string, text: string) {
    this.main = this.add(path, text);
  }

  get files(): readonly SourceFile[] {
    return this.list;
  }

  add(path: string, text: string): SourceFile {
    const last = this.list.at(-1);
    // The gap keeps the end of one file apart from the start of the next.
    const base = last ? last.base + last.text.length + 1 : 0;
    const file = { path, text, base, lines: new LineIndex(text) };
    this.list.push(file);
    return file;
  }

  find(path: string): SourceFile | undefined {
    return this.list.find((file) => file.path === path);
  }

  fileAt(offset: number): SourceFile {
    const { list } = this;
    return list[lastWhere(list.length, (at) => (list[at]?.base ?? 0) <= offset)] ?? this.main;
  }

  locate(span: Span): Location {
    const file = this.fileAt(span.start);
    const start = span.start - file.base;
    const end = Math.max(start, Math.min(span.end - file.base, file.text.length));
    return { file, start, end, ...file.lines.positionAt(start) };
  }

  textOf(span: Span): string {
    const { file, start, end } = this.locate(span);
    return file.text.slice(start, end);
  }
}
