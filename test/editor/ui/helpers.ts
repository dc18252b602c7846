import type { Frame } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { installCodeServer, VSIX } from '../../../.ci/code-server.mjs';
import { faceOf } from '../../../src/picture/face';
import { dotAt, layoutAt } from '../../../src/picture/layout';
import { channels } from '../../../src/picture/shapes';
import { range, setupOf } from '../../helpers';
import { createWorkspace, openWindow } from '../window.mjs';

/** One VS Code for a file of tests, with the packaged extension installed. */
export function useVsCode(files: Record<string, string>, options = {}) {
  const vscode = { folder: createWorkspace(files) } as { folder: string } & Awaited<
    ReturnType<typeof openWindow>
  >;
  beforeAll(async () => {
    installCodeServer();
    Object.assign(vscode, await openWindow({ folder: vscode.folder, vsix: VSIX, ...options }));
  }, 900_000);
  afterAll(() => vscode.close());
  return vscode;
}

/** Reads a cell back from the canvas's pixels: a dot is lit if it is nearer the ink's colour. */
export async function readCell(frame: Frame, words: string, column: number, row: number) {
  const face = faceOf(setupOf(words));
  const canvas = frame.locator('pointable-module canvas');
  const width = await canvas.evaluate((element: HTMLCanvasElement) => element.width);
  const layout = range(1, 40)
    .map((pitch) => layoutAt(face, 8, pitch))
    .find(({ board }) => board.width === width);
  if (!layout) return `a canvas ${width} pixels wide is no ${words}`;

  const dots = range(0, 40).map((dot) =>
    dotAt(layout, { x: column, y: row }, { x: dot % 5, y: Math.floor(dot / 5) }),
  );
  const pixels = await canvas.evaluate((element: HTMLCanvasElement, points) => {
    const { data } = element.getContext('2d')!.getImageData(0, 0, element.width, element.height);
    return points.map(({ x, y }) => [
      ...data.slice(4 * (y * element.width + x), 4 * (y * element.width + x) + 3),
    ]);
  }, dots);
  const distance = (pixel: number[], colour: `#${string}`) =>
    Math.hypot(...channels(colour).map((value, at) => value - pixel[at]));
  const art = pixels.map((pixel) =>
    distance(pixel, face.look.ink) < distance(pixel, face.look.background) ? '#' : '.',
  );
  return art.join('').replace(/.{5}(?!$)/g, '$& ');
}

export const screenText = (frame: Frame) =>
  frame.getByRole('status', { name: 'Display' }).locator('p').allTextContents();

/** The lines that the first editor shows. */
export const editorText = ({ page }: ReturnType<typeof useVsCode>) =>
  page
    .locator('.editor-instance .view-lines')
    .first()
    .evaluate((view) =>
      [...view.querySelectorAll<HTMLElement>('.view-line')]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent!.replaceAll('\u00a0', ' '))
        .join('\n'),
    );

// From the HD44780U's character table.
export const DOTS = {
  blank: '..... ..... ..... ..... ..... ..... ..... .....',
  block: '##### ##### ##### ##### ##### ##### ##### #####',
  H: '#...# #...# #...# ##### #...# #...# #...# .....',
  L: '#.... #.... #.... #.... #.... #.... ##### .....',
};
