import { TALL_FONT } from '../../core/controller/memory';
import { exceedsSourceLimit } from '../../core/limits';
import type { Task } from '../../core/task';
import type { FirmwareLanguage } from '../../firmware/syntax/languages';
import type { Parsers } from '../../firmware/syntax/parsers';
import type { SourceParser } from '../../firmware/syntax/source-parser';
import { CPP } from './cpp';
import type { Dialect } from './dialect';
import { type FoundGlyph, foundGlyphs, type GlyphFile, type GlyphLanguage } from './glyph-file';
import { mayHoldGlyphs } from './may-hold-glyphs';
import { plainArrays } from './plain-arrays';
import { PYTHON } from './python';
import { readTree } from './read-tree';

import type { SourceArray } from './source-array';
import { TYPESCRIPT } from './typescript';

const DIALECTS: Readonly<Record<FirmwareLanguage, Dialect>> = {
  cpp: CPP,
  python: PYTHON,
  typescript: TYPESCRIPT,
};

const FEWEST_PLAIN_MEMBERS = 5;

/** Finds the glyphs in one document, version after version. */
export class GlyphFinder {
  private opening: Promise<SourceParser> | undefined;
  private parser: SourceParser | undefined;

  constructor(
    readonly language: GlyphLanguage,
    private readonly parsers: Parsers,
  ) {}

  /**
   * Loads the grammar if this text needs it, and gives the search to run. `keep` has the keys of
   * arrays that count as glyphs whatever they look like. Given at all, it has the file parsed
   * however unlikely it is.
   */
  async search(text: string, keep?: ReadonlySet<string>): Promise<Task<GlyphFile>> {
    const { language } = this;
    if (language === 'lcd') return (await import('./script-glyphs')).findScriptGlyphs(text);
    const worthParsing =
      language !== 'other' &&
      !exceedsSourceLimit(text) &&
      (keep !== undefined || this.parser !== undefined || mayHoldGlyphs(text));
    if (worthParsing) this.parser = await (this.opening ??= this.parsers.open(language));
    return this.find(text, keep, worthParsing ? DIALECTS[language] : undefined);
  }

  dispose(): void {
    void this.opening?.then(
      (parser) => {
        parser.dispose();
      },
      () => undefined,
    );
  }

  private *find(
    text: string,
    keep: ReadonlySet<string> | undefined,
    dialect: Dialect | undefined,
  ): Task<GlyphFile> {
    const tree = dialect && this.parser && (yield* readTree(text, dialect, this.parser));
    const inTree = tree?.arrays ?? [];
    const parsed = foundGlyphs(inTree, text);
    // Macros and other languages have arrays too, which the user may ask for.
    const everyArray = (): FoundGlyph[] => {
      const plain = exceedsSourceLimit(text) ? [] : plainArrays(text, FEWEST_PLAIN_MEMBERS);
      return foundGlyphs([...inTree, ...notIn(inTree, plain)], text).sort(
        (a, b) => a.anchor - b.anchor,
      );
    };
    const allParsed = [...(keep ?? [])].every((key) => parsed.some((glyph) => glyph.key === key));
    return {
      language: this.language,
      text,
      glyphs: (allParsed ? parsed : everyArray()).filter(
        ({ key, array }) =>
          tree?.accepts(array) === true ||
          (keep?.has(key) === true && array.members.length <= TALL_FONT.rows),
      ),
      everyArray,
      preambleEnd: () => tree?.preambleEnd() ?? 0,
      rename: (holder, name) => tree?.rename(holder, name) ?? [],
    };
  }
}

function notIn(known: readonly SourceArray[], arrays: readonly SourceArray[]): SourceArray[] {
  const starts = new Set(known.flatMap(({ members }) => members.map(({ start }) => start)));
  return arrays.filter(({ start }) => !starts.has(start));
}
