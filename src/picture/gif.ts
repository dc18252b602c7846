import { GIFEncoder, nearestColorIndex, type Palette, quantize } from 'gifenc';
import { type Frame, frameOf } from '../core/frame';
import type { Run } from '../core/run';
import type { Task } from '../core/task';
import { MILLISECOND, type Nanoseconds, SECOND } from '../core/time';
import { type Face, faceOf } from './face';
import { dotLevels, dotShapes, tintsOf } from './glass';
import { type Layout, pitchToFit } from './layout';
import { backdropKey, backdropOf, SAVED_PITCH } from './picture';
import { Raster } from './raster';
import { channels, mix } from './shapes';
import { Smear } from './smear';

const FRAME_TIME = 40 * MILLISECOND;
/** How long the last picture stays before the GIF starts again. */
const HOLD = 2 * SECOND;
const LARGEST_SIDE = 1000;

const RAMP_STEPS = 64;
const TRANSPARENT = 255;

interface Shot {
  readonly frame: Frame;
  readonly levels: Float32Array;
  /** How long it stays. */
  time: Nanoseconds;
}

/** The run up to `end` in real time, with the smear of the module's glass. */
export function* toGif(run: Run, end: Nanoseconds): Task<Uint8Array> {
  const face = faceOf(run.setup);
  const pitch = Math.min(SAVED_PITCH, pitchToFit(face, LARGEST_SIDE, LARGEST_SIDE));
  const encoder = GIFEncoder();
  let backdrop: { key: string; layout: Layout; raster: Raster } | undefined;
  let indexer: Indexer | undefined;
  for (const shot of shotsOf(run, face, end)) {
    yield;
    if (!shot) continue;
    const { frame, levels, time } = shot;
    const key = backdropKey(frame);
    if (backdrop?.key !== key) {
      const picture = backdropOf(frame, face, pitch);
      backdrop = { key, layout: picture.layout, raster: Raster.of(picture) };
    }
    const raster = new Raster(backdrop.raster.width, backdrop.raster.height);
    raster.data.set(backdrop.raster.data);
    raster.paint(dotShapes(levels, frame, backdrop.layout, face.look));
    const palette = indexer ? undefined : paletteOf(backdrop.raster, face);
    indexer ??= new Indexer(palette ?? []);
    const options = {
      palette,
      delay: time / MILLISECOND,
      transparent: true,
      transparentIndex: TRANSPARENT,
      dispose: 1,
    };
    encoder.writeFrame(indexer.changesIn(raster), raster.width, raster.height, options);
  }
  encoder.finish();
  return encoder.bytes();
}

/** Gives a shot when the next one differs from it, and undefined while it still lasts. */
function* shotsOf(
  { recording, setup }: Run,
  face: Face,
  end: Nanoseconds,
): Generator<Shot | undefined, void, undefined> {
  let smear: Smear | undefined;
  let shot: Shot | undefined;
  // It starts just after a usual initialisation, so that a run with no waits opens on its text.
  for (let time = FRAME_TIME * 2; time < end + HOLD; time += FRAME_TIME) {
    const frame = frameOf(setup, recording.stateAfter(recording.stepsAt(Math.min(time, end))));
    const targets = dotLevels(frame, Math.floor(time / frame.blinkPhase) % 2 === 0);
    (smear ??= new Smear(targets)).advance(targets, FRAME_TIME, face.response);
    const { levels } = smear;
    if (shot?.frame.backlight === frame.backlight && sameLevels(shot.levels, levels)) {
      shot.time += FRAME_TIME;
      yield undefined;
    } else {
      yield shot;
      shot = { frame, levels: levels.slice(), time: FRAME_TIME };
    }
  }
  yield shot;
}

function sameLevels(a: Float32Array, b: Float32Array): boolean {
  return a.length === b.length && a.every((level, dot) => level === b[dot]);
}

/** Exact steps from glass to ink, lit and unlit, and the housing's colours as near as fit. */
function paletteOf(backdrop: Raster, { look }: Face): Palette {
  const ramps = [true, false].flatMap((backlight) => {
    const { background, ink } = tintsOf(look, backlight);
    return Array.from({ length: RAMP_STEPS + 1 }, (_, step) =>
      channels(mix(background, ink, step / RAMP_STEPS)),
    );
  });
  const colours = [...ramps, ...quantize(backdrop.data, TRANSPARENT - ramps.length)];
  return Array.from({ length: TRANSPARENT + 1 }, (_, index) => colours[index] ?? [0, 0, 0]);
}

/** Turns pixels into palette indices, leaving transparent those that have not changed. */
class Indexer {
  private readonly known = new Map<number, number>();
  private readonly colours: Palette;
  private previous: Int32Array | undefined;

  constructor(palette: Palette) {
    this.colours = palette.slice(0, TRANSPARENT);
  }

  changesIn({ data }: Raster): Uint8Array {
    const pixels = new Int32Array(data.buffer);
    const { previous } = this;
    const indices = new Uint8Array(pixels.length).fill(TRANSPARENT);
    for (let at = 0; at < pixels.length; at++) {
      const pixel = pixels[at] ?? 0;
      if (pixel === previous?.[at] || (data[4 * at + 3] ?? 0) < 128) continue;
      let index = this.known.get(pixel);
      if (index === undefined) {
        index = nearestColorIndex(this.colours, Array.from(data.subarray(4 * at, 4 * at + 3)));
        this.known.set(pixel, index);
      }
      indices[at] = index;
    }
    this.previous = pixels;
    return indices;
  }
}
