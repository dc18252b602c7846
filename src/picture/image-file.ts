import { type Frame, legible, textRows } from '../core/frame';
import type { Run } from '../core/run';
import type { Task } from '../core/task';
import { SECOND } from '../core/time';
import { faceOf } from './face';
import type { ImageFormat } from './formats';
import { type Picture, pictureOf } from './picture';
import { Raster } from './raster';
import { toSvg } from './svg';

export const LONGEST_GIF = 60 * SECOND;
export const GIF_IS_CUT = 'The GIF holds only the first minute of the run.';

/** A picture of this frame, or for a GIF the whole run. The encoders load only when asked for. */
export async function imageFile(
  format: ImageFormat,
  run: Run,
  frame: Frame,
): Promise<Task<Uint8Array>> {
  if (format === 'gif')
    return (await import('./gif')).toGif(run, Math.min(run.duration, LONGEST_GIF));
  const picture = pictureOf(frame, faceOf(run.setup));
  return format === 'png'
    ? toPng(picture, await import('fast-png'))
    : utf8(toSvg(picture, legible(textRows(frame).join('\n'))));
}

function* toPng(
  { width, height, shapes }: Picture,
  { encode }: typeof import('fast-png'),
): Task<Uint8Array> {
  const raster = new Raster(width, height);
  for (const shape of shapes) {
    raster.paint([shape]);
    yield;
  }
  return encode({ width, height, data: raster.data });
}

function* utf8(text: string): Task<Uint8Array> {
  yield;
  return new TextEncoder().encode(text);
}
