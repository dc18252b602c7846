import type { Frame } from '../core/frame';
import type { Face } from './face';
import { dotLevels, dotShapes, tintsOf, unlitDots, windowShapes } from './glass';
import { housingShapes } from './housing';
import { type Layout, layoutAt } from './layout';
import type { Shape } from './shapes';

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export interface ModulePicture extends Picture {
  readonly layout: Layout;
}

/** Pixels from one dot to the next in a saved picture. */
export const SAVED_PITCH = 6;

/** The whole module at rest, as the preview shows it but for the blinking block. */
export function pictureOf(frame: Frame, face: Face): ModulePicture {
  const backdrop = backdropOf(frame, face, SAVED_PITCH);
  const dots = dotShapes(dotLevels(frame, false), frame, backdrop.layout, face.look);
  return { ...backdrop, shapes: [...backdrop.shapes, ...dots] };
}

/** The module with no dot lit. Of the frame, only what `backdropKey` has matters. */
export function backdropOf(frame: Frame, face: Face, pitch: number): ModulePicture {
  const layout = layoutAt(face, frame.dotRows, pitch);
  const shapes = [
    ...housingShapes(layout),
    ...windowShapes(layout, tintsOf(face.look, frame.backlight)),
    ...unlitDots(frame, layout, face.look),
  ];
  return { width: layout.board.width, height: layout.board.height, shapes, layout };
}

export function backdropKey({ dotRows, backlight }: Frame): string {
  return `${dotRows} ${String(backlight)}`;
}
