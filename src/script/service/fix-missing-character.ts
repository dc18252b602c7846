import { type Diagnostic, Diagnostics } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import { codePointName, quote } from '../../core/format';
import { ROMS } from '../../core/roms/roms';
import type { TextEdit } from '../../core/source';
import { identifiersFor } from '../../glyphs/export/identifiers';
import { type Glyph, sameRows, toRows } from '../../glyphs/glyph';
import { libraryGlyphs } from '../../glyphs/library';
import { editModuleLine } from '../edit-module-line';
import type { ScriptRun } from '../run-script';
import { encodeText } from '../run/text';
import { declarationEdit, rowsOf } from './glyphs';
import { statementsIn } from './statements';

/** Turns a character that the ROM lacks into a glyph, or changes to a ROM that has it. */
export function missingCharacterFixes(run: ScriptRun, { start, end }: Diagnostic): Fix[] {
  const { text, script } = run;
  const written = text.slice(start, end);
  const character = written.replace(/^\\(?=.)/, '').normalize('NFC');
  const fixes = drawingsOf(character).map(({ glyph, from }): Fix => {
    // A blank glyph is waiting to be drawn, so it stands only for the character that it is named for.
    const existing = [...script.glyphs.values()].find(
      (declared) =>
        sameRows(rowsOf(declared), glyph.rows) &&
        (glyph.rows.some(Boolean) || declared.name.value === glyph.name),
    );
    const name =
      existing?.name.value ??
      identifiersFor([glyph.name], 'lcd', new Set(script.glyphs.keys()))[0] ??
      '';
    const edits = [
      ...replaceEverywhere(run, written, `{${name}}`),
      ...(existing ? [] : [declarationEdit(text, { ...glyph, name })]),
    ];
    return { title: `Draw ${quote(character)} as a glyph${from}`, edits };
  });
  const roms = script.module ? ROMS.filter((rom) => !rom.encodeAt(character, 0).missing) : [];
  return [
    ...fixes,
    ...roms.map(({ id }): Fix => ({
      title: `Say that the module has the ${id} ROM`,
      edits: [editModuleLine(text, { field: 'rom', value: id }, '')],
      lastResort: true,
    })),
  ];
}

function drawingsOf(character: string): { glyph: Glyph; from: string }[] {
  const name = /^\p{L}$/u.test(character) ? character : codePointName(character).replace('+', '_');
  const library = libraryGlyphs().filter((glyph) => glyph.character === character);
  const inRoms = ROMS.flatMap((rom) => {
    const { codes, missing } = rom.encodeAt(character, 0);
    const rows = toRows(rom.dotsAt(codes[0] ?? 0), 8);
    // A02 stands its letters on the cursor row, one lower than the others do.
    const raised = rows[0] === 0 && rows[7] !== 0 ? toRows(rows.slice(1)) : rows;
    return missing || codes.length > 1
      ? []
      : { glyph: { name, rows: raised }, from: `, from the ${rom.id} ROM` };
  });
  const found = [...library.map((glyph) => ({ glyph, from: ', from the library' })), ...inRoms];
  return found.length > 0 || /\p{Cc}/u.test(character)
    ? found
    : [{ glyph: { name, rows: toRows([]) }, from: ', blank to begin with' }];
}

/** In every string, so that an `expect` still matches its `print`. */
function replaceEverywhere(
  { script, text, setup }: ScriptRun,
  written: string,
  replacement: string,
): TextEdit[] {
  const edits = new Map<number, TextEdit>();
  const context = { setup, diagnostics: new Diagnostics() };
  for (const statement of statementsIn(script.statements, { start: 0, end: text.length })) {
    if (!('pieces' in statement) || !text.slice(statement.start, statement.end).includes(written))
      continue;
    for (const { start, end } of [
      ...encodeText(statement.pieces, { statement, intent: 'text' }, context),
    ].flat()) {
      if (text.slice(start, end) === written) edits.set(start, { start, end, text: replacement });
    }
  }
  return [...edits.values()];
}
