import { decode } from 'fast-png';
import type { Frame } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { installCodeServer, VSIX } from '../../../.ci/code-server.mjs';
import { readDots } from '../../picture/read-dots';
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

/** The pixels of the preview's canvas. */
export async function canvasPixels(frame: Frame) {
  const address = await frame
    .locator('pointable-module canvas')
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  return decode(Buffer.from(address.split(',')[1], 'base64'));
}

/** Reads a cell back from the canvas. */
export async function readCell(frame: Frame, words: string, column: number, row: number) {
  const rows = readDots(await canvasPixels(frame), words).slice(8 * row, 8 * row + 8);
  return rows.map((dots) => dots.slice(5 * column, 5 * column + 5)).join(' ');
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
        .map((line) =>
          // Inlay hints are in the line too.
          [...line.querySelectorAll('span > span:not([class*="dyn-rule"])')]
            .map((span) => span.textContent)
            .join('')
            .replaceAll('\u00a0', ' '),
        )
        .join('\n'),
    );

// From the HD44780U's character table.
export const DOTS = {
  blank: '..... ..... ..... ..... ..... ..... ..... .....',
  block: '##### ##### ##### ##### ##### ##### ##### #####',
  H: '#...# #...# #...# ##### #...# #...# #...# .....',
  L: '#.... #.... #.... #.... #.... #.... ##### .....',
};
