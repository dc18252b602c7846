export interface DecodedText {
  readonly text: string;
  /** By VS Code's name for it. */
  readonly encoding: 'utf8' | 'utf16le' | 'utf16be' | 'windows1252';
  /** The bytes were not Unicode, so the code page is a guess. */
  readonly guessed: boolean;
}

const NAMES = { 'utf-8': 'utf8', 'utf-16le': 'utf16le', 'utf-16be': 'utf16be' } as const;
const SAMPLE_SIZE = 4096;
const END_OF_FILE_MARK = '\x1a';

/** Reads UTF-8, UTF-16 (with or without a BOM) or else Windows-1252. Undefined if it is not text. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const encoding = utf16Order(bytes) ?? 'utf-8';
  let text: string;
  let guessed = false;
  try {
    text = new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // Streaming avoids a short cut in some Node releases that reads 80-9F as Latin-1.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true }).replace(/^ï»¿/, '');
    guessed = true;
  }
  if (text.endsWith(END_OF_FILE_MARK)) text = text.slice(0, -1);
  if (looksBinary(text)) return undefined;
  return { text, guessed, encoding: guessed ? 'windows1252' : NAMES[encoding] };
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Source code is mostly ASCII, whose other byte is zero.
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 8 || Math.min(even, odd) > sample.length / 32) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return text.includes('\0') || (controls > 2 && controls > sample.length / 20);
}
