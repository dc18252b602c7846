import { OPCODE } from '../controller/instructions';
import { DDRAM_SIZE, lineLength, SECOND_LINE_ADDRESS, SPACE } from '../controller/memory';
import { countOf, hex } from '../format';
import { type Glass, hasSeam, indexAt } from '../modules/glass';
import { originOf } from '../origin';
import { type Span, spanOver } from '../source';
import type { Access, Check } from './check';

/** The characters of one statement that nobody could have seen. */
interface Loss {
  first: Access;
  span: Span;
  count: number;
}

export const offScreen: Check = ({ setup, controller, state, report }) => {
  const { glass } = setup.module;
  const segments = glass.segments.filter((segment) => segment.controller === controller);
  /** By DD RAM index, the writes that no cell has shown yet. */
  const hidden = new Array<Access | undefined>(DDRAM_SIZE).fill(undefined);
  let hiddenCount = 0;
  const losses = new Map<Span, Loss>();

  const take = (index: number): Access | undefined => {
    const write = hidden[index];
    if (write) hiddenCount--;
    hidden[index] = undefined;
    return write;
  };

  const lose = (index: number): void => {
    const write = take(index);
    if (!write) return;
    const { origin } = write;
    let loss = losses.get(origin.action.statement);
    if (!loss) {
      loss = { first: write, span: origin, count: 0 };
      losses.set(origin.action.statement, loss);
    }
    if (origin.start < loss.first.origin.start) loss.first = write;
    loss.span = spanOver(loss.span, origin);
    loss.count++;
  };

  const loseAll = (): void => {
    for (let index = 0; hiddenCount > 0; index++) lose(index);
  };

  const revealIfMoved = ({ shift, twoLines }: Access): void => {
    if (hiddenCount === 0 || (shift === state.shift && twoLines === state.twoLines)) return;
    for (const segment of segments) {
      for (let along = 0; along < segment.length; along++) {
        const index = indexAt(segment, along, state);
        if (index !== null) take(index);
      }
    }
  };

  return {
    write(access) {
      if (access.target !== 'ddram') return;
      const { index, place } = access;
      // Writing the same character again loses nothing: a shift may still reveal it.
      if (hidden[index]?.byte === access.byte) take(index);
      else if (hiddenCount > 0) lose(index);
      if (access.byte !== SPACE && !place?.visible) {
        hidden[index] = { ...access };
        hiddenCount++;
      }
      revealIfMoved(access);
    },
    instruction(access) {
      if (access.byte === OPCODE.clear) loseAll();
      revealIfMoved(access);
    },
    finish() {
      loseAll();
      for (const { first, span, count } of losses.values()) {
        const [lands, them] = count === 1 ? ['lands at', 'it'] : ['land from', 'them'];
        const message = (): string =>
          `${countOf(count, 'character')} ${lands} address ${hex(first.address)}, where no cell ` +
          `shows ${them}. ${remedyFor(first, glass)}`;
        report('off-screen', originOf(first.origin.action, span), message);
      }
    },
  };
};

function remedyFor({ address, shift, twoLines }: Access, glass: Glass): string {
  if (twoLines !== (glass.lines === 2)) return `This glass needs ${glass.lines}-line mode.`;
  if (shift % lineLength(twoLines) !== 0 || address === 0) {
    return 'The display is shifted: shift it back, or move the text.';
  }
  if (hasSeam(glass) && address < SECOND_LINE_ADDRESS) {
    return 'This 16x1 is wired as 8x2: its ninth cell is at 0x40.';
  }
  return `A row has columns 0 to ${glass.columns - 1}: shorten the text or move it.`;
}
