import type { Node } from 'web-tree-sitter';
import { exceedsSourceLimit } from '../../core/limits';
import type { TextEdit } from '../../core/source';
import type { Task } from '../../core/task';
import type { FirmwareLanguage } from '../../firmware/syntax/languages';
import { mentionsLcd } from '../../firmware/syntax/mentions-lcd';
import type { Parsers } from '../../firmware/syntax/parsers';
import type { SourceParser } from '../../firmware/syntax/source-parser';
import { CPP } from './cpp';
import { createCallArguments, namesPassed } from './create-calls';
import type { Dialect } from './dialect';
import { type FoundGlyph, foundGlyphs, type GlyphFile, type GlyphLanguage } from './glyph-file';
import { isGlyph } from './judge';
import { mayHoldGlyphs } from './may-hold-glyphs';
import { plainArrays } from './plain-arrays';
import { PYTHON } from './python';
import { findScriptGlyphs } from './script-glyphs';
import type { Holder, SourceArray } from './source-array';
import { TreeArrays } from './tree-arrays';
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
    if (language === 'lcd') return findScriptGlyphs(text);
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
          tree?.accepts(array) === true || (keep?.has(key) === true && array.members.length <= 11),
      ),
      everyArray,
      preambleEnd: tree?.preambleEnd ?? 0,
      rename: (holder, name) => tree?.rename(holder, name) ?? [],
    };
  }
}

interface TreeResult extends Pick<GlyphFile, 'preambleEnd' | 'rename'> {
  readonly arrays: readonly SourceArray[];
  readonly accepts: (array: SourceArray) => boolean;
}

function* readTree(text: string, dialect: Dialect, parser: SourceParser): Task<TreeResult> {
  const root = yield* parser.parse(dialect.mask?.(text) ?? text);
  const hasLcd = mentionsLcd(text);
  const calls = createCallArguments(root, text, hasLcd);
  const arrays = yield* new TreeArrays(text, dialect, calls).find(root);

  return {
    arrays,
    accepts: isGlyph(arrays, {
      text,
      hasLcd,
      hasCreateCall: calls.length > 0,
      namesPassed: namesPassed(calls),
    }),
    preambleEnd: preambleEndOf(root, dialect),
    rename: (holder, name) => renameIn(root, dialect, holder, name),
  };
}

function notIn(known: readonly SourceArray[], arrays: readonly SourceArray[]): SourceArray[] {
  const starts = new Set(known.flatMap(({ members }) => members.map(({ start }) => start)));
  return arrays.filter(({ start }) => !starts.has(start));
}

function preambleEndOf(root: Node, dialect: Dialect): number {
  let end = 0;
  for (let node = root.firstNamedChild; node; node = node.nextNamedSibling) {
    if (
      dialect.preamble.includes(node.type) ||
      (end === 0 && node.type !== 'comment' && /^["']/.test(node.text))
    )
      end = node.endIndex;
    else if (node.type !== 'comment' && !node.type.startsWith('preproc')) break;
  }
  return end;
}

function renameIn(root: Node, dialect: Dialect, holder: Holder, name: string): TextEdit[] {
  const word = new RegExp(
    `(?<![\\p{L}\\p{N}_$])${holder.name.replaceAll('$', '\\$')}(?![\\p{L}\\p{N}_$])`,
    'gu',
  );
  return Array.from(root.text.matchAll(word), ({ index }) => {
    const span = {
      start: root.startIndex + index,
      end: root.startIndex + index + holder.name.length,
    };
    const node = root.descendantForIndex(span.start, span.end);
    const text = node && dialect.rename(node, holder, name);
    return text ? [{ ...span, text }] : [];
  }).flat();
}
