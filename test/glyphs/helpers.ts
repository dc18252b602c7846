import { readFileSync } from 'node:fs';
import { runToEnd } from '../../src/core/task';
import { Parsers } from '../../src/firmware/syntax/parsers';
import { GlyphFinder } from '../../src/glyphs/find/finder';
import type { GlyphLanguage } from '../../src/glyphs/find/glyph-file';

export const readWasm = async (name: string) => readFileSync(`dist/wasm/${name}`);
const parsers = new Parsers(readWasm);
const finders = new Map<GlyphLanguage, GlyphFinder>();

/** One finder for each language, so that every test is also an incremental parse. */
export async function find(language: GlyphLanguage, text: string, keep?: string[]) {
  if (!finders.has(language)) finders.set(language, new GlyphFinder(language, parsers));
  return runToEnd(await finders.get(language)!.search(text, keep && new Set(keep)));
}

export const BELL = [4, 14, 14, 14, 31, 0, 4, 0];
export const BELL_HEX = '0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00';
