import { SPACE } from '../controller/memory';

/**
 * A code, its rows of dots in hex from the top (bit 4 leftmost, blank rows at the bottom left out),
 * the character that it shows, and others that people type for it.
 */
type RomEntry = readonly [code: number, dots: string, ...characters: string[]];

export interface RomTable {
  /** Codes that are not listed are blank. */
  readonly entries: readonly RomEntry[];
  /** Characters that take two cells. */
  readonly pairs: readonly (readonly [codes: readonly number[], ...characters: string[]])[];
}

export interface Encoding {
  /** `?` if the ROM lacks the character. */
  readonly codes: readonly number[];
  /** How much of the text this covers, in UTF-16 units. */
  readonly length: number;
  readonly missing: boolean;
}

const UNNAMED = '▯';
const QUESTION_MARK = 0x3f;
const VARIATION_SELECTORS = /[\ufe00-\ufe0f]/g;
const NO_BREAK_SPACES = ['\u2007', '\u202f'];

interface Maps {
  /** In hex until they are first asked for. */
  readonly dots: Map<number, string | readonly number[]>;
  readonly characters: ReadonlyMap<number, string>;
  readonly codes: ReadonlyMap<string, readonly number[]>;
  /** By UTF-16 unit, for the common case of one that nothing joins. */
  readonly alone: ReadonlyMap<number, Encoding>;
}

/** A character generator ROM, and its mapping to and from Unicode. */
export class Rom {
  private built: Maps | undefined;

  constructor(
    readonly id: string,
    readonly description: string,
    private readonly table: RomTable,
    /** False if only the ASCII half of the real ROM is known. */
    readonly complete = true,
  ) {}

  dotsAt(code: number): readonly number[] {
    const { dots } = this.maps;
    const known = dots.get(code) ?? [];
    if (typeof known !== 'string') return known;
    const rows = known.split(' ').map(parseHex);
    dots.set(code, rows);
    return rows;
  }

  characterAt(code: number): string {
    const { characters, dots } = this.maps;
    return characters.get(code) ?? (dots.has(code) || !this.complete ? UNNAMED : ' ');
  }

  /** Encodes the character that starts at `index`, after NFC. */
  encodeAt(text: string, index: number): Encoding {
    const { alone, codes } = this.maps;
    const plain = alone.get(text.charCodeAt(index));
    if (plain && (index + 1 === text.length || !mayCombine(text.charCodeAt(index + 1))))
      return plain;
    // A character with whatever NFC may join to it: marks, and Hangul vowels and finals.
    const [cluster = ''] =
      /^[^][\p{M}\u1160-\u11ff]{0,30}/u.exec(text.slice(index, index + 62)) ?? [];
    // A few cells hold two characters, such as ⁻¹.
    const ligature =
      cluster.length === 1 && index + 2 <= text.length && text.slice(index, index + 2);
    const joined = ligature ? codes.get(ligature) : undefined;
    if (joined) return { codes: joined, length: 2, missing: false };

    const composed = cluster.replace(VARIATION_SELECTORS, '').normalize('NFC');
    const parts = codes.has(composed) || composed === '' ? [composed] : Array.from(composed);
    return {
      codes: parts.flatMap((part) => codes.get(part) ?? QUESTION_MARK),
      length: cluster.length,
      missing: parts.some((part) => !codes.has(part)),
    };
  }

  private get maps(): Maps {
    return (this.built ??= buildMaps(this.table));
  }
}

function buildMaps({ entries, pairs }: RomTable): Maps {
  const dots: Maps['dots'] = new Map();
  const characters = new Map<number, string>();
  const codes = new Map<string, readonly number[]>();
  const name = (target: readonly number[], names: readonly string[]): void => {
    // The lowest code wins.
    for (const text of names) if (!codes.has(text)) codes.set(text, target);
  };
  for (const [code, rows, ...names] of entries) {
    if (rows) dots.set(code, rows);
    if (names[0] !== undefined) characters.set(code, names[0]);
    name([code], names);
  }
  for (const [pair, ...names] of pairs) name(pair, names);
  name([SPACE], NO_BREAK_SPACES);

  const alone = new Map<number, Encoding>();
  for (const [text, found] of codes) {
    if (text.length === 1)
      alone.set(text.charCodeAt(0), { codes: found, length: 1, missing: false });
  }
  return { dots, characters, codes, alone };
}

/** Nothing below U+0300, and no Cyrillic letter, combines with the character before it. */
function mayCombine(unit: number): boolean {
  return unit >= 0x300 && !(unit >= 0x400 && unit < 0x483);
}

function parseHex(digits: string): number {
  return parseInt(digits, 16);
}
