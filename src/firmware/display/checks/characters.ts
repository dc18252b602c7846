/** Characters that do not reach the glass as they are written in the source. */

import { indexOfAddress, isGlyphCode, SPACE } from '../../../core/controller/memory';
import { type ControllerState, isSlotWritten } from '../../../core/controller/state';
import type { DiagnosticCode, Message } from '../../../core/diagnostics';
import { locate } from '../../../core/modules/glass';
import type { Origin } from '../../../core/origin';
import type { Span } from '../../../core/source';
import type { Machine } from '../../machine/machine';
import type { Spelling, Text } from '../../machine/values';
import { Part, type Stretch } from '../passage';
import {
  hexEscape,
  misencoded,
  newline,
  notInRom,
  nulInString,
  utf8Bytes,
} from './character-messages';

export interface Charmap {
  /** The ROM that it is meant for. */
  readonly id: string;
  readonly codes: ReadonlyMap<string, number>;
  /** The call that chose it. */
  readonly chosenAt: Span;
}

export interface Character {
  readonly code: number;
  /** What the text holds: a byte in C, and else a code point. */
  readonly point: number;
  readonly charmap: Charmap | undefined;
  readonly spelling: Spelling | undefined;
  /** The call added it. */
  readonly isLineEnd: boolean;
  readonly origin: Origin & { readonly action: Part };
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const UTF8 = new TextEncoder();
/** More than two digits, unless it is an upper code with a leading zero, such as `\x0DF`. */
const GREEDY_HEX = /^\\x(?!0+[a-f][\da-f]$)[\da-f]{3,}$/i;
/** What is left of a literal after a NUL that only ends it. */
const ONLY_NULS = /^(?:\\x?0+)*["']$/;

export class CharacterCheck {
  /** Where the latest character was written, since its further bytes need no check. */
  private latest: { readonly start: number; readonly code: number } | undefined;
  /** A line end out of sight matters only if text follows it. */
  private unseenLineEnd: { readonly stretch: Stretch; readonly warn: () => void } | undefined;

  /** Gives the origin to send it with, which silences other checks if a warning covers it. */
  check(character: Character, controller: number, machine: Machine): Origin {
    const { origin, spelling, code } = character;
    const state = machine.bench.emulator.states[controller];
    if (state?.target !== 'ddram') return origin;
    if (isLineEnd(character, state)) {
      this.checkLineEnd(character, state, controller, machine);
      return explained(origin);
    }
    if (this.unseenLineEnd?.stretch === origin.action.stretch) this.unseenLineEnd.warn();
    this.unseenLineEnd = undefined;
    const continues = this.latest?.start === spelling?.start && this.latest?.code !== code;
    this.latest = spelling && code >= 0xc0 ? { start: spelling.start, code } : this.latest;
    if (!spelling || (continues && code >= 0x80 && code < 0xc0)) return origin;

    const mistake = character.charmap
      ? mistakeInCharmap(character, character.charmap, spelling, machine)
      : mistakeIn(character, spelling, state, machine);
    if (!mistake) return origin;
    const [name, message] = mistake;
    if (name === 'utf8-bytes') origin.action.stretch.excused = true;
    machine.bench.warnings.warn(name, spelling, origin.action, message);
    return isGlyphCode(code) ? explained(origin) : origin;
  }

  /** `cut` is the NUL at which the text ended. */
  checkCut({ chars }: Text, cut: Spelling, call: Span, controller: number, machine: Machine): void {
    const { sources, bench } = machine;
    const { literal } = cut;
    const written = sources.textOf(cut);
    const rest = sources.textOf({ start: cut.end, end: literal.end });
    if (!rest.endsWith('"')) return;
    if (GREEDY_HEX.test(written)) {
      bench.warnings.warn('hex-escape', cut, { call, literal }, hexEscape(written, 0));
      return;
    }
    const state = bench.emulator.states[controller];
    const hasGlyph = state !== undefined && isSlotWritten(state, 0);
    // People end strings with a NUL of their own, and pack several into one literal.
    const isMeantToShow = ONLY_NULS.test(rest)
      ? hasGlyph && (chars === '' || written !== '\\0') && !rest.startsWith('\\')
      : hasGlyph || (call.start <= literal.start && literal.end <= call.end);
    if (isMeantToShow) bench.warnings.warn('nul-in-string', cut, { call, literal }, nulInString);
  }

  private checkLineEnd(
    { origin, spelling }: Character,
    state: ControllerState,
    controller: number,
    { bench }: Machine,
  ): void {
    const { glass } = bench.setup.module;
    const { stretch } = origin.action;
    const place = locate(glass, controller, indexOfAddress(state.address, state.twoLines), state);
    const warn = (): void => {
      stretch.excused = true;
      const row = ((place?.row ?? 0) + 1) % glass.rows;
      bench.warnings.warn('newline', origin, origin.action, newline(spelling === undefined, row));
    };
    if (place?.visible) warn();
    else if (this.unseenLineEnd?.stretch !== stretch) this.unseenLineEnd = { stretch, warn };
  }
}

function isLineEnd({ code, spelling, isLineEnd }: Character, state: ControllerState): boolean {
  if (isLineEnd) return true;
  if (!spelling || (code !== LINE_FEED && code !== CARRIAGE_RETURN)) return false;
  if (spelling.character !== undefined) return true;
  return !isLongEscape(spelling) && !isSlotWritten(state, code & 7);
}

function isLongEscape({ start, end }: Span): boolean {
  return end - start > '\\x00'.length;
}

function mistakeInCharmap(
  { code, point }: Character,
  charmap: Charmap,
  spelling: Spelling,
  { bench }: Machine,
): readonly [DiagnosticCode, Message] | undefined {
  const { rom } = bench.setup;
  const character = String.fromCodePoint(point);
  if (charmap.codes.has(character)) {
    const isMeant =
      rom.id === charmap.id || !rom.complete || isGlyphCode(code) || !spelling.character;
    const { codes, missing } = rom.encodeAt(character, 0);
    if (isMeant || (!missing && codes[0] === code)) return undefined;
  } else if (code !== SPACE) return undefined;
  return ['not-in-rom', () => misencoded(character, code, charmap, rom)];
}

function mistakeIn(
  { code, point: held }: Character,
  spelling: Spelling,
  state: ControllerState,
  { bench, sources }: Machine,
): readonly [DiagnosticCode, Message] | undefined {
  const { character } = spelling;
  const { rom } = bench.setup;
  if (character === undefined) {
    const written = isLongEscape(spelling) ? sources.textOf(spelling) : '';
    return GREEDY_HEX.test(written) ? ['hex-escape', () => hexEscape(written, code)] : undefined;
  }
  const point = character.codePointAt(0) ?? 0;
  if (point >= 0x80 && held !== point) {
    const bytes = [...UTF8.encode(character)];
    if (code === bytes[0]) return ['utf8-bytes', () => utf8Bytes(character, bytes, rom)];
  }
  // Otherwise the firmware has changed it since, as `toUpperCase` does.
  if (held !== point && code !== (point & 0xff)) return undefined;
  if (!rom.complete || rom.characterAt(code) === character) return undefined;
  if (isGlyphCode(code) && isSlotWritten(state, code & 7)) return undefined;
  const { codes, missing } = rom.encodeAt(character, 0);
  if (!missing && codes.length === 1 && codes[0] === code) return undefined;
  return ['not-in-rom', () => notInRom(character, code, rom)];
}

/** The checks leave alone whatever is part of a reset. */
function explained(origin: Character['origin']): Origin {
  const { call, stretch, whole, literal } = origin.action;
  return { ...origin, action: new Part('reset', call, stretch, whole, literal) };
}
