import type { Frame } from '../core/frame';
import type { Face } from './face';
import { dotShapes, tintsOf, windowShapes } from './glass';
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

export interface PictureOptions {
  /** Pixels from one dot to the next. */
  readonly pitch?: number;
  readonly blinkPhase?: boolean;
}

const DEFAULT_PITCH = 6;

/** The whole module, as the preview and every exported image show it. */
export function pictureOf(frame: Frame, face: Face, options: PictureOptions = {}): ModulePicture {
  const { pitch = DEFAULT_PITCH, blinkPhase = false } = options;
  const layout = layoutAt(face, frame.dotRows, pitch);
  const shapes = [
    ...housingShapes(layout),
    ...windowShapes(layout, tintsOf(face.look, frame.backlight)),
    ...dotShapes(frame, layout, face.look, blinkPhase),
  ];
  return { width: layout.board.width, height: layout.board.height, shapes, layout };
}
