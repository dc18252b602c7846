import { codeOfSlot, NORMAL_FONT, TALL_FONT } from '../core/controller/memory';
import type { Frame } from '../core/frame';
import { finalFrame } from '../core/run';
import type { Setup } from '../core/setup';
import { runToEnd } from '../core/task';
import { runScript } from '../script/run-script';
import type { Tiling } from './bitmap';

/** Capitals, descenders and digits on either side, to judge a glyph's size and weight against. */
const SAMPLES = [
  ['Abg', '21.5 kg'],
  ['xyz', 'Hello'],
] as const;

/** The module showing sample text around slots 0, 1, 2… set out as in the tiling. */
export function sampleFrame(setup: Setup, tiling: Tiling): Frame {
  const font = tiling.height === TALL_FONT.rows ? TALL_FONT : NORMAL_FONT;
  const { columns } = setup.module.glass;
  const rows = SAMPLES.slice(0, font === TALL_FONT ? 1 : undefined).flatMap(
    ([before, after], row) => {
      const codes = Array.from({ length: tiling.columns }, (_, column) =>
        row < tiling.rows ? codeOfSlot(row * tiling.columns + column, font) : "' '",
      );
      const lead = columns < 12 ? before.slice(0, 1) : `${before} `;
      return [`goto 0, ${row}`, `print "${lead}" ${codes.join(' ')} " ${after}"`];
    },
  );
  const tall = font === TALL_FONT ? [`function ${setup.bus.width}bit 1line 5x10`] : [];
  return finalFrame(
    runToEnd(runScript(['init', ...tall, ...rows].join('\n'), { override: setup })),
  );
}
