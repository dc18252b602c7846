/** A shorter value written over a longer one leaves the end of the old one on the glass. */

import type { Access, Check } from '../../../core/checks/check';
import { OPCODE } from '../../../core/controller/instructions';
import { DDRAM_SIZE, SPACE } from '../../../core/controller/memory';
import { quote } from '../../../core/format';
import { legible } from '../../../core/frame';
import { locate } from '../../../core/modules/glass';
import { originOf } from '../../../core/origin';
import { MILLISECOND, type Nanoseconds } from '../../../core/time';
import { Part, type Passage } from '../passage';
import { bare } from './warnings';

/** Longer than a slow backpack takes to redraw a whole screen. */
const LONG_ENOUGH_TO_READ = 200 * MILLISECOND;

/** A passage as it lies in DD RAM. */
interface Placed {
  readonly part: Part;
  readonly passage: Passage;
  readonly start: number;
}

/** A passage, and the longer one that began in the same cell. */
interface Shrinkage {
  readonly fresh: Placed;
  readonly old: Placed;
}

interface Suspect extends Shrinkage {
  readonly last: Placed;
  readonly since: Nanoseconds;
}

export const leftover: Check = ({ setup, controller, state, report }) => {
  const owners = new Array<Placed | undefined>(DDRAM_SIZE).fill(undefined);
  /** By the DD RAM index of the first stale cell. */
  const suspects = new Map<number, Suspect>();
  let current: Placed | undefined;
  let shrinkage: Shrinkage | undefined;

  const begin = (part: Part, passage: Passage, start: number): Placed => {
    const [fresh, old] = [{ part, passage, start }, owners[start]];
    if (shrinkage?.fresh.part.stretch !== part.stretch) shrinkage = undefined;
    if (old?.start === start && replaces(fresh, old)) shrinkage ??= { fresh, old };
    return fresh;
  };

  const isStale = (index: number, { fresh, old }: Shrinkage): boolean => {
    const owner = owners[index];
    if (owner?.part.stretch !== old.part.stretch || state.ddram[index] === SPACE) return false;
    if (fresh.part.call === old.part.call && isNumber(old)) return true;
    // Otherwise it must cut a word or a number in two: a label may well be meant to stay.
    const at = index - owner.start;
    return at > 0 && /^(?:[a-z]{2}|\d[\d.]|\.\d)/i.test(owner.passage.chars.slice(at - 1));
  };

  const warn = (index: number, { fresh, old, last }: Suspect): void => {
    let end = index;
    while (owners[end]?.part.stretch === old.part.stretch) end++;
    const read = (from: number, to: number): string =>
      Array.from({ length: to - from }, (_, at) => state.ddram[from + at] ?? SPACE)
        .map((code) => legible(setup.rom.characterAt(code)))
        .join('')
        .trimEnd();
    const missing = read(index, end).length;
    const { part, passage } = fresh;
    const { call } = last.part;
    const literal = last.passage.lastLiteral && bare(last.passage.lastLiteral);
    const length = last.passage.chars.length;
    report('leftover', originOf(part, part.literal ?? passage.source), {
      message:
        `${quote(passage.chars)} is shorter than the ${quote(old.passage.chars)} that it replaces, ` +
        `so the glass reads ${quote(read(fresh.start, end))}. Pad it with spaces.`,
      detail: {
        kind: 'padding',
        call: bare(call),
        literal,
        length,
        missing,
        isValue: last === fresh,
      },
    });
  };

  return {
    write({ target, origin: { action }, index, time }: Access) {
      if (target !== 'ddram') return;
      if (suspects.size > 0) suspects.delete(index);
      if (!(action instanceof Part) || !action.whole || !state.increment || state.shiftOnWrite) {
        owners[index] = undefined;
        return;
      }
      if (current?.passage !== action.whole) current = begin(action, action.whole, index);
      owners[index] = current;
      const next = index + 1;
      const endsPassage = next - current.start === current.passage.chars.length;
      if (shrinkage && endsPassage && !suspects.has(next) && isStale(next, shrinkage))
        suspects.set(next, { ...shrinkage, last: current, since: time });
    },
    instruction({ byte }) {
      if (byte !== OPCODE.clear) return;
      owners.fill(undefined);
      suspects.clear();
    },
    elapse(now) {
      if (!state.displayOn) return;
      for (const [index, suspect] of suspects) {
        if (now - suspect.since < LONG_ENOUGH_TO_READ) continue;
        suspects.delete(index);
        if (locate(setup.module.glass, controller, index, state)?.visible) warn(index, suspect);
      }
    },
  };
};

function isNumber({ passage }: Placed): boolean {
  return /\d/.test(passage.chars);
}

/** Whether it is a new value, rather than a marker, a wipe, or part of the same text again. */
function replaces(fresh: Placed, old: Placed): boolean {
  const [now, before] = [fresh.passage.chars, old.passage.chars];
  if (now.length >= before.length || now.trim() === '') return false;
  const isSameCall = fresh.part.call === old.part.call;
  if (isSameCall && /^[-\d.]+$/.test(before)) return true;
  if (before.includes(now.trim())) return false;
  return now.length > 1 || (isSameCall && /\d/.test(now));
}
