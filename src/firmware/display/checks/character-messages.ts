import { isGlyphCode } from '../../../core/controller/memory';
import type { Explanation } from '../../../core/diagnostics';
import { hex, listOf, quote } from '../../../core/format';
import { legible } from '../../../core/frame';
import type { Rom } from '../../../core/roms/rom';
import type { Charmap } from './characters';
import { bare } from './warnings';

export function utf8Bytes(character: string, bytes: readonly number[], rom: Rom): Explanation {
  const shown = legible(bytes.map((byte) => rom.characterAt(byte)).join(''));
  return {
    message:
      `${quote(character)} is stored as ${bytes.length} bytes of UTF-8, so it takes ` +
      `${bytes.length} cells, which show ${quote(shown)}. ${remedyFor(character, rom)}`,
    detail: { kind: 'character', character },
  };
}

export function notInRom(character: string, code: number, rom: Rom): Explanation {
  const shown = isGlyphCode(code)
    ? `shows CG RAM slot ${code & 7}`
    : `the ${rom.id} ROM shows as ${quote(legible(rom.characterAt(code)))}`;
  const remedy = code < 0x20 && character < ' ' ? 'Remove it.' : remedyFor(character, rom);
  return {
    message: `${quote(character)} is sent as ${hex(code)}, which ${shown}. ${remedy}`,
    detail: { kind: 'character', character },
  };
}

export function misencoded(
  character: string,
  code: number,
  charmap: Charmap,
  rom: Rom,
): Explanation {
  const { id, codes, chosenAt } = charmap;
  const shown = quote(legible(rom.characterAt(code)));
  const cause = codes.has(character)
    ? `RPLCD's ${id} charmap sends ${quote(character)} as ${hex(code)}, which the ${rom.id} ROM shows as ${shown}.`
    : `RPLCD's ${id} charmap has no ${quote(character)}, so a space is sent.`;
  const remedy = rom.encodeAt(character, 0).missing
    ? `The ${rom.id} ROM has no such character: draw it as a glyph.`
    : id === rom.id
      ? 'Send its code with write.'
      : `If the module has the ${rom.id} ROM, pass charmap='${rom.id}' to CharLCD.`;
  return {
    message: `${cause} ${remedy}`,
    detail: { kind: 'character', character, charmap: { id, chosenAt: bare(chosenAt) } },
  };
}

export function hexEscape(written: string, code: number): string {
  const [meant, swallowed] = [written.slice(0, 4), written.slice(4)];
  return (
    `A hex escape takes every hex digit that follows, so this is the one code ${hex(code)} and ` +
    `not ${meant} and then ${quote(swallowed)}. End the literal after ${meant}.`
  );
}

export const nulInString =
  'Code 0 ends the string, so neither glyph 0 nor anything after it is sent. ' +
  'Code 8 shows the same glyph: write \\10.';

export function newline(isAdded: boolean, row: number): Explanation {
  const cause = isAdded
    ? 'This call adds a line end, and the display has none: its codes show as two stray glyphs'
    : 'The display has no line end: this code shows as a stray glyph';
  return {
    message: `${cause}, and the cursor stays in its row. Leave it out, and set the cursor instead.`,
    detail: { kind: 'newline', row },
  };
}

function remedyFor(character: string, rom: Rom): string {
  const { codes, missing } = rom.encodeAt(character, 0);
  return missing
    ? `The ${rom.id} ROM has no such character: draw it as a glyph.`
    : `Send ${listOf(codes.map(hex), 'and')}, where the ${rom.id} ROM has it.`;
}
