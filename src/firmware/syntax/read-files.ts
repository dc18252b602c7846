import type { SourceFile, Sources } from '../../core/sources';
import type { Task } from '../../core/task';
import { blockOf } from '../machine/nodes';
import type { Block, Program, Statement } from '../machine/program';
import { UNFINISHED } from '../run';
import { type Layout, parsePieces, type Piece } from './pieces';
import type { TreeCache } from './tree-cache';

const PIECES_BETWEEN_PAUSES = 16;

/** How one file's pieces are read, and then put together. */
export interface FileReader {
  read(piece: Piece): Statement[];
  finish?(statements: Statement[]): Statement[];
}

/** Reads each file of a program into `modules`, and gives the lines that had to be left out. */
export function* readFiles(
  { files }: Sources,
  { layout, trees, modules }: { layout: Layout; trees: TreeCache; modules: Map<SourceFile, Block> },
  readerFor: (file: SourceFile) => FileReader,
): Task<Program['skipped']> {
  const skipped = [];
  for (const file of files) {
    const { pieces, dropped } = yield* parsePieces(file, layout, trees);
    const reader = readerFor(file);
    const read: Statement[][] = [];
    for (const piece of pieces)
      if (read.push(reader.read(piece)) % PIECES_BETWEEN_PAUSES === 0) yield;
    skipped.push(dropped.map((line) => ({ ...line, reason: UNFINISHED })));
    const whole = { start: file.base, end: file.base + file.text.length };
    modules.set(file, blockOf(reader.finish?.(read.flat()) ?? read.flat(), whole, false));
  }
  return skipped.flat();
}
