/** The codes that a string puts on a module, and what is amiss with them. */

import { isGlyphCode } from '../../core/controller/memory';
import { countOf, hex, hexDigits, quote } from '../../core/format';
import { legible } from '../../core/frame';
import type { Rom } from '../../core/roms/rom';
import type { Span } from '../../core/source';
import type { Unit } from './decode';
import { DIALECTS, type StringLanguage } from './dialects';
import type { FoundString } from './find';
import { escapeOf } from './spell';

interface StringCell extends Span {
  readonly code: number;
  readonly uncertain: boolean;
}

interface Remark {
  readonly message: string;
  readonly source: Span;
}

export interface StringCells {
  readonly rows: readonly (readonly StringCell[])[];
  readonly remarks: readonly Remark[];
  /** A script's glyphs, by the slot that each is given. */
  readonly glyphs: readonly string[];
}

const SLOTS = 8;
const MOST_REMARKS = 6;

export function cellsOfString(string: FoundString, rom: Rom): StringCells {
  const { units, language, endedBy, breaksRows } = string;
  const rows: StringCell[][] = [[]];
  const glyphs = [...new Set(units.flatMap(({ glyph }) => glyph ?? []))];
  const remarks = new Map<string, Remark>();
  const remark = (message: string | undefined, { start, end }: Span): void => {
    if (message && !remarks.has(message)) remarks.set(message, { message, source: { start, end } });
  };
  if (endedBy) remark('Code 0 ends a C string here. For glyph 0, write \\010.', endedBy);

  for (let index = 0; index < units.length;) {
    const unit = units[index];
    if (!unit) break;
    const { codes, length } = unit.glyph
      ? { codes: [glyphs.indexOf(unit.glyph) % SLOTS], length: 1 }
      : characterAt(units, index, language, rom);
    index += length;
    if (breaksRows && unit.typed === '\n') {
      if (index < units.length) rows.push([]);
    } else if (!breaksRows || unit.typed !== '\r') {
      const span = { start: unit.start, end: units[index - 1]?.end ?? unit.end };
      const uncertain = unit.placeholder === true;
      rows.at(-1)?.push(...codes.map((code) => ({ ...span, code, uncertain })));
      remark(faultOf(unit, codes, language, rom), span);
    }
  }
  return { rows, remarks: [...remarks.values()].slice(0, MOST_REMARKS), glyphs };
}

/** The codes of the character that starts at a unit, and how many units it takes. */
function characterAt(
  units: readonly Unit[],
  index: number,
  language: StringLanguage,
  rom: Rom,
): { readonly codes: readonly number[]; readonly length: number } {
  const ahead = units.slice(index, index + 4);
  const [first] = ahead;
  if (first?.typed !== undefined && DIALECTS[language].encoding === 'rom') {
    const text = ahead.map(({ typed = '\0' }) => typed).join('');
    const { codes, length } = rom.encodeAt(text, 0);
    return { codes, length: Array.from(text.slice(0, length)).length };
  }
  const same = first?.placeholder ? [first] : ahead.filter(({ start }) => start === first?.start);
  return { codes: same.map(({ code }) => code & 0xff), length: same.length };
}

function faultOf(
  { typed, overflows, placeholder }: Unit,
  codes: readonly number[],
  language: StringLanguage,
  rom: Rom,
): string | undefined {
  const [code = 0] = codes;
  if (placeholder)
    return 'A placeholder is shown as it is written. Its value may be of any length.';
  if (overflows)
    return `This escape takes in too many digits, and gives ${hex(code)}. Split the string after two.`;
  if (typed === undefined) return undefined;
  if (typed === '\n' || typed === '\r' || typed === '\t')
    return 'The display has no newline or tab: it shows a glyph, or another character, instead.';
  if (isGlyphCode(typed.charCodeAt(0))) return undefined;

  const wanted = rom.encodeAt(typed, 0);
  const byRom = DIALECTS[language].encoding === 'rom';
  if (!wanted.missing && (byRom || wanted.codes.join() === codes.join())) return undefined;
  const shows = quote(legible(codes.map((each) => rom.characterAt(each)).join('')));
  const sent =
    codes.length > 1
      ? `${countOf(codes.length, 'byte')} of UTF-8 (${codes.map(hexDigits).join(' ')})`
      : hex(code);
  if (wanted.missing)
    return `${quote(typed)} is not in the ${rom.id} ROM${byRom ? '' : `. It is sent as ${sent}`}, and shows as ${shows}.`;
  const remedy = wanted.codes.map((each) => escapeOf(each, language)).join('');
  return `${quote(typed)} is sent as ${sent}, and shows as ${shows}. On ${rom.id}, write ${remedy}.`;
}

/** How many cells it takes, and how many of them the glass lacks. */
export function describeFit(
  { rows }: StringCells,
  glass: { readonly columns: number; readonly rows: number },
): string {
  const lengths = rows.map(({ length }) => length);
  const lost = lengths.reduce(
    (sum, length, row) => sum + Math.max(0, length - (row < glass.rows ? glass.columns : 0)),
    0,
  );
  const longest = countOf(Math.max(...lengths), 'cell');
  const size =
    rows.length === 1
      ? `${longest}; a row has ${glass.columns}`
      : `${rows.length} rows of up to ${longest}; the glass has ${glass.rows} of ${glass.columns}`;
  return lost === 0 ? `${size}.` : `${size}, so ${lost} ${lost === 1 ? 'does' : 'do'} not fit.`;
}
