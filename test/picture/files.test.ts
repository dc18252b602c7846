import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { cli, file, folder } from '../cli/helpers';
import { range, run } from '../helpers';
import { readDots } from './read-dots';

async function written(script: string, name: string) {
  expect(await cli('run', file(script), '--out', join(folder, name))).toMatchObject({
    status: 0,
    stderr: '',
  });
  return readFileSync(join(folder, name));
}

test.each(['16x2', 'L2014 look=blue', 'MC41605A12W-VNMLG'])(
  'a PNG of %s has the dots of the frame',
  async (words) => {
    const script = `module ${words}\ninit\nprint "Lg°"\ngoto 15, 1\ndisplay on cursor`;
    expect(readDots(decode(await written(script, 'a.png')), words)).toEqual(run(script).dots);
  },
);

test('a GIF plays the run in real time, with the smear between its pictures', async () => {
  const script = 'init\nprint "L"\nwait 1s\nshift display right\nwait 1s';
  const gif = new GifReader(await written(script, 'a.gif'));
  const image = {
    width: gif.width,
    height: gif.height,
    data: new Uint8Array(4 * gif.width * gif.height),
  };
  const frames = range(0, gif.numFrames()).map((index) => {
    gif.decodeAndBlitFrameRGBA(index, image.data);
    return { dots: readDots(image, '16x2'), milliseconds: 10 * gif.frameInfo(index).delay };
  });
  expect(frames[0].dots).toEqual(run('init | print "L"').dots);
  expect(frames.at(-1)?.dots).toEqual(run(script).dots);
  expect(Math.abs(frames[0].milliseconds - 1000)).toBeLessThanOrEqual(40);
  // The fade takes 200 ms from 10 to 90 %, at 40 ms a frame.
  expect(frames.length).toBeGreaterThan(5);
});

test('a picture is not poured into a terminal', async () => {
  expect(await cli('run', file('init'), '--format', 'gif')).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test('an SVG says what the glass does, with markup as text', async () => {
  const svg = String(await written('init\nprint "</title>&lt;5°C"', 'a.svg'));
  expect(svg).toContain('<title>&lt;/title&gt;&amp;lt;5°C');
});
