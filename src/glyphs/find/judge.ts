/** Tells a glyph from pin numbers and other data, by its use, its spelling, its name and its shape. */

import { FULL_ROW, TALL_FONT } from '../../core/controller/memory';
import { spellingOf } from '../numbers';
import type { SourceArray } from './source-array';

export interface FileEvidence {
  readonly text: string;
  readonly hasLcd: boolean;
  readonly hasCreateCall: boolean;
  readonly namesPassed: ReadonlySet<string>;
}

/** An array is a glyph from this many points. */
const ENOUGH = 3;
const CERTAIN = 100;
const IMPOSSIBLE = -Infinity;

const FIVE_DIGITS = /^(?:0?[bB])?[01]{5}$/;
/** The first line of what `exportGlyphs` writes. */
const EXPORT_HEADING = /\b5x(?:8|11) glyphs\b/;
const GLYPH_WORDS =
  /^(?:glyph|icon|sprite|symbol|cgram|custom|bitmap|heart|smiley?|bell|arrow|battery|degree|lock|tick|check|cross|clock|duck|droplet|thermometer|char)s?$/;
const DATA_WORDS =
  /^(?:(?:pin|port|gpio|led|relay|button|channel|addr|address|reg|register|cmd|command|day|month|hour|week|year|prime|duration|delay|offset|index|indice|length|size|width|count|weight|score|value|id|step|mask|crc|checksum|header|packet|payload|order|lut|map|sequence|seq|code|sample|coeff|threshold|input|output|buf|buffer|version|hash|seed)(?:e?s)?|notes|keys|melody|mac|ip|uid|iv|init|data|dim)$/;

/** Gives the test for one of `arrays`, which are weighed together. */
export function judgeAmong(
  arrays: readonly SourceArray[],
  file: FileEvidence,
): (array: SourceArray) => boolean {
  const context =
    Number(file.hasLcd) + Number(file.hasCreateCall) + 5 * Number(EXPORT_HEADING.test(file.text));
  const points = new Map(arrays.map((array) => [array, pointsOf(array, file, context)]));
  // One glyph in a file with an LCD speaks for its neighbours, as a create-character call does.
  const inCompany =
    file.hasLcd && !file.hasCreateCall && [...points.values()].some((score) => score >= ENOUGH);
  const needed = ENOUGH - Number(inCompany);

  const families = new Map<number | undefined, number[]>();
  for (const [array, score] of points) {
    const family = families.get(familyOf(array)) ?? [];
    families.set(familyOf(array), family);
    family.push(score);
  }
  const verdicts = new Map(
    Array.from(families, ([start, scores]) => [start, verdictOn(scores, needed)]),
  );
  return (array) => {
    const own = points.get(array) ?? IMPOSSIBLE;
    const family = familyOf(array) === undefined ? undefined : verdicts.get(familyOf(array));
    if (!family || own === IMPOSSIBLE) return own >= needed;
    // The members of a table stand or fall together: a blank frame looks like nothing on its own.
    if (array.part !== 'whole')
      return family.onAverage && (array.part !== 'slice' || family.allFit);
    return own >= needed || (family.hasSeveral && own > -3);
  };
}

/** The offset of the table or dictionary that it is in. */
function familyOf({ holder, part }: SourceArray): number | undefined {
  return part === 'whole' ? holder?.group : holder?.start;
}

function verdictOn(
  scores: readonly number[],
  needed: number,
): Record<'onAverage' | 'allFit' | 'hasSeveral', boolean> {
  const fitting = scores.filter((score) => score > IMPOSSIBLE);
  return {
    onAverage: fitting.reduce((sum, score) => sum + score, 0) >= (needed - 0.5) * fitting.length,
    allFit: fitting.length === scores.length,
    hasSeveral:
      fitting.length >= 0.9 * scores.length &&
      fitting.filter((score) => score >= needed).length >= 3,
  };
}

function pointsOf(array: SourceArray, file: FileEvidence, context: number): number {
  const { members, holder } = array;
  const values = members.flatMap(({ value }) => value ?? []);
  const { length } = members;
  if (length > TALL_FONT.rows || values.some((value) => value > 0xff)) return IMPOSSIBLE;
  const fitsFiveDots = values.every((value) => value <= FULL_ROW);

  const used = array.passed === true || (holder !== undefined && file.namesPassed.has(holder.name));
  const declaredWhole =
    array.part === 'whole' &&
    holder?.sizes.some((size) => typeof size === 'object' && size.value === 8);
  if (
    used &&
    (length >= 5 || declaredWhole) &&
    (fitsFiveDots || (file.hasLcd && array.part !== 'slice'))
  )
    return CERTAIN;

  if (length < 7 || length === 9 || values.length < length / 2) return IMPOSSIBLE;
  // Some code sets an upper bit in every row, so that none is a NUL.
  const padded = file.hasLcd && new Set(values.map((value) => value & ~FULL_ROW)).size === 1;
  if (!fitsFiveDots && !padded) return IMPOSSIBLE;

  const spelling = spellingPoints(array, file.text);

  const unusual =
    Number(length > 8) +
    Number(array.part === 'slice') +
    2 * Number(!fitsFiveDots) +
    2 * Number(!holder);
  const rows = values.map((value) => value & FULL_ROW);
  // Flags and small counts keep to the right edge, but they are not written in hex.
  const tally = spelling < 2 && rows.every((row) => row < 4) ? -2 : 0;
  const looks = namePoints(holder?.name ?? '') + shapePoints(rows) + tally;
  // Rows of five binary digits are drawn, whatever they are called and however they look.
  const drawn =
    spelling >= ENOUGH &&
    !isCounting(rows) &&
    (file.hasLcd ||
      members.some(({ start, end }) => FIVE_DIGITS.test(file.text.slice(start, end))));
  return spelling + context - unusual + (drawn ? Math.max(0, looks) : looks);
}

function spellingPoints(
  { members, notation, holder, byteTyped }: SourceArray,
  text: string,
): number {
  const typed = Number(byteTyped === true || holder?.byteTyped === true);
  if (notation !== 'numbers') return typed + (notation === 'bits' ? 3 : 1);
  const spellings = members.flatMap(({ start, end }) => spellingOf(text.slice(start, end)) ?? []);
  const mostly = (radix: number): boolean =>
    spellings.filter((one) => one.radix === radix).length >= spellings.length / 2;
  return typed + (mostly(2) ? 3 : mostly(16) ? 1 : 0);
}

function namePoints(name: string): number {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);
  if (words.some((word) => GLYPH_WORDS.test(word))) return 1;
  return words.some((word) => DATA_WORDS.test(word)) ? -3 : 0;
}

function shapePoints(rows: readonly number[]): number {
  const drawn = rows.filter((row) => row !== 0);
  if (drawn.length === 0) return -1;
  if (isCounting(rows)) return -3;
  const distinct = new Set(rows).size;
  if (distinct === rows.length && drawn.length === rows.length) return -2;
  const symmetric = drawn.every((row) => row === mirrored(row));
  if (symmetric && new Set(drawn).size > 1) return drawn.length > 3 ? 3 : 2;
  return Number(
    drawn.length >= 3 && strokesJoin(rows) && (rows.at(-1) === 0 || distinct <= rows.length / 2),
  );
}

/** Pins, primes and bit masks only ever rise, or only ever fall. */
function isCounting(rows: readonly number[]): boolean {
  const steps = rows.slice(1).map((row, index) => Math.sign(row - (rows[index] ?? 0)));
  return steps.every((step) => step === 1) || steps.every((step) => step === -1);
}

/** Each row of a drawing nearly always touches the one below, if only at a corner. */
function strokesJoin(rows: readonly number[]): boolean {
  return rows.every((row, index) => {
    const below = rows[index + 1] ?? 0;
    return row === 0 || below === 0 || ((row | (row << 1) | (row >> 1)) & below) !== 0;
  });
}

function mirrored(row: number): number {
  return ((row & 1) << 4) | ((row & 2) << 2) | (row & 4) | ((row & 8) >> 2) | ((row & 16) >> 4);
}
