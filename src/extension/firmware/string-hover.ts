import * as vscode from 'vscode';
import { isGlyphCode, slotOfCode } from '../../core/controller/memory';
import { fontOf, slotRows } from '../../core/controller/state';
import { finalState, type Run } from '../../core/run';
import type { FirmwareRun } from '../../firmware/run';
import { cellsOfString, describeFit } from '../../firmware/strings/cells';
import { type FoundString, isImported, stringAt } from '../../firmware/strings/find';
import { toRows } from '../../glyphs/glyph';
import { type Doc, dots, text } from '../../script/service/doc';
import { rangeOf } from '../documents';
import { markdownOf } from '../language/markdown';

/** The picture of more would be cut off. */
const MOST_CELLS = 40;

/** The dots of the string at a position, as the program's display would show them. */
export function stringHover(
  run: FirmwareRun,
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.Hover | undefined {
  const [source, offset] = [document.getText(), document.offsetAt(position)];
  const options = { encoding: document.encoding };
  const found = stringAt(source, { start: offset, end: offset }, run.language, options);
  if (!found?.units.length || isImported(source, found)) return undefined;
  const markdown = markdownOf(describeString(found, run), run.setup.look);
  return new vscode.Hover(markdown, rangeOf(document, found));
}

function describeString(string: FoundString, run: Run): Doc {
  const { rom, module } = run.setup;
  const [state] = finalState(run).states;
  const cells = cellsOfString(string, rom);
  const dotsOf = (code: number): readonly number[] =>
    state && isGlyphCode(code)
      ? slotRows(state, slotOfCode(code, fontOf(state)))
      : rom.dotsAt(code);
  const rows = cells.rows.slice(0, module.glass.rows).filter(({ length }) => length > 0);
  const most = Math.floor(MOST_CELLS / rows.length);
  return [
    ...rows.map((row) => dots(...row.slice(0, most).map(({ code }) => toRows(dotsOf(code), 8)))),
    text(describeFit(cells, module.glass)),
  ];
}
