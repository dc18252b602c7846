import type { Frame } from '../core/frame';
import type { Face } from './face';
import { dotLevels, dotShapes, tintsOf, windowShapes } from './glass';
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
  /** See `dotLevels`. The default is the frame's own, with no blinking block. */
  readonly levels?: Float32Array;
}

const DEFAULT_PITCH = 6;

/** The whole module, as the preview and every exported image show it. */
export function pictureOf(frame: Frame, face: Face, options: PictureOptions = {}): ModulePicture {
  const { pitch = DEFAULT_PITCH, levels = dotLevels(frame, false) } = options;
  const backdrop = backdropOf(frame, face, pitch);
  return {
    ...backdrop,
    shapes: [...backdrop.shapes, ...dotShapes(levels, frame, backdrop.layout, face.look)],
  };
}

/** The module without its dots. */
export function backdropOf(frame: Frame, face: Face, pitch: number): ModulePicture {
  const layout = layoutAt(face, frame.dotRows, pitch);
  const shapes = [
    ...housingShapes(layout),
    ...windowShapes(layout, tintsOf(face.look, frame.backlight)),
  ];
  return { width: layout.board.width, height: layout.board.height, shapes, layout };
}
