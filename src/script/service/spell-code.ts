import { hexDigits } from '../../core/format';
import { lineEndAt } from '../../core/lines';
import type { Rom } from '../../core/roms/rom';
import type { TextEdit } from '../../core/source';
import { caretAt } from './caret';

/** How to write a ROM code inside a string: as its character if that comes back as the code. */
export function spellCode(code: number, rom: Rom): string {
  const isIt = (text: string): boolean => {
    const { codes, missing } = rom.encodeAt(text, 0);
    return !missing && codes.length === 1 && codes[0] === code;
  };
  // A00 calls it a sound mark, but people know it as the degree sign.
  const character = ['°', rom.characterAt(code)].find(isIt);
  return character?.replace(/["\\{]/, '\\$&') ?? `\\x${hexDigits(code)}`;
}

/** Puts a ROM code at the caret, with as much of a `print` around it as is missing. */
export function insertCode(
  source: string,
  offset: number,
  code: number,
  rom: Rom,
): TextEdit & { readonly caret: number } {
  const spelled = spellCode(code, rom);
  const caret = caretAt(source, offset);
  const at = (start: number, text: string, back: number): TextEdit & { caret: number } => ({
    start,
    end: start,
    text,
    caret: start + text.length - back,
  });
  if (!caret) return at(offset, spelled, 0);
  if (caret.inString)
    return at(pastPiece(source, caret.typing?.start ?? offset, offset), spelled, 0);
  const [first] = caret.typing ? [...caret.before, caret.typing] : caret.before;
  const lineEnd = lineEndAt(source, offset);
  if (!first && source.slice(offset, lineEnd).trim() === '')
    return at(offset, `print "${spelled}"`, 1);
  if (first?.text.toLowerCase() === 'print' && !caret.typing)
    return at(offset, `${/\s/.test(source[offset - 1] ?? '') ? '' : ' '}"${spelled}"`, 1);
  return at(lineEnd, `\nprint "${spelled}"`, 1);
}

/** The offset itself, or the end of the `{name}` or the escape that it would break. */
function pastPiece(source: string, stringStart: number, offset: number): number {
  const pieces = source
    .slice(stringStart, lineEndAt(source, offset))
    .matchAll(/\\(?:x[\da-f]{2}|.)|\{[^{}"]*\}/gi);
  const ends = Array.from(pieces, ({ 0: piece, index }) =>
    stringStart + index < offset ? stringStart + index + piece.length : 0,
  );
  return Math.max(offset, ...ends);
}
