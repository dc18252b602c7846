import { applyEdits, type TextEdit } from '../../../src/core/source';
import type { Doc } from '../../../src/script/service/doc';
import { lines, run } from '../../helpers';

/** A script with `‸` for the caret, run and ready to be asked about. */
export function at(marked: string) {
  const offset = lines(marked).indexOf('‸');
  const text = lines(marked).replace('‸', '');
  const asWritten = (source: string) => source.replaceAll('\n', ' | ');
  return {
    run: run(text).result,
    text,
    offset,
    caret: { start: offset, end: offset },
    all: { start: 0, end: text.length },
    textOf: ({ start, end }: { start: number; end: number }) => asWritten(text.slice(start, end)),
    after: (edits: readonly TextEdit[]) => asWritten(applyEdits(text, edits)),
  };
}

/** Help as lines, with each cell of a picture as its rows. */
export const plain = (doc: Doc = []) =>
  doc
    .map((section) =>
      section.kind === 'dots' ? section.cells.map((rows) => `[${rows}]`).join('') : section.text,
    )
    .join('\n');

export const BELL = 'glyph bell { 4 14 14 14 31 0 4 }';
