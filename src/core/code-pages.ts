/** The bytes of a character in a file that is not Unicode. Encodings have VS Code's names. */

type Table = Map<string, readonly number[]>;

export interface CodePage {
  /** Undefined if it has no such character, or is one that `TextDecoder` does not know. */
  bytesOf(character: string): readonly number[] | undefined;
}

/** Where the Encoding Standard's name is not simply another spelling. */
const LABELS: Readonly<Record<string, string>> = {
  shiftjis: 'shift_jis',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  cp950: 'big5',
  big5hkscs: 'big5',
  macroman: 'macintosh',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  koi8ru: 'koi8-ru',
};
const DOUBLE_BYTE = /^(?:shift_jis|euc-|big5|gb)/;
const REPLACEMENT = '\ufffd';
const tables = new Map<string, Table>();

/** Undefined for UTF-8 and UTF-16. */
export function codePageOf(encoding: string | undefined): CodePage | undefined {
  if (encoding === undefined || encoding.startsWith('utf')) return undefined;
  return {
    bytesOf(character) {
      let table = tables.get(encoding);
      if (!table) tables.set(encoding, (table = tableOf(encoding)));
      return table.get(character);
    },
  };
}

/** There is no encoder but for UTF-8, so every byte and pair is decoded once. */
function tableOf(encoding: string): Table {
  const label = LABELS[encoding] ?? encoding.replace(/^windows/, 'windows-');
  const sequences = range(0x80, 0xff).map((byte) => [byte]);
  if (DOUBLE_BYTE.test(label))
    for (const lead of range(0x81, 0xfe))
      for (const trail of range(0x40, 0xfe)) sequences.push([lead, trail]);
  const table: Table = new Map();
  for (const [at, character] of decodeEach(sequences, label).entries()) {
    const isOne = character.length === 1 && character !== REPLACEMENT;
    if (isOne && !table.has(character)) table.set(character, sequences[at] ?? []);
  }
  return table;
}

function decodeEach(sequences: readonly number[][], label: string): string[] {
  // A broken sequence may swallow the byte after it, so a spare one guards each separator.
  const bytes = Uint8Array.from(sequences.flatMap((sequence) => [...sequence, 0x20, 0x0a]));
  try {
    // Streaming avoids a short cut in some Node releases that reads 80-9F as Latin-1.
    const text = new TextDecoder(label).decode(bytes, { stream: true });
    return text.split('\n').map((line) => line.replace(/ $/, ''));
  } catch {
    return [];
  }
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}
