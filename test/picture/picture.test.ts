import { describe, expect, test } from 'vitest';
import { MODULES } from '../../src/core/modules/catalogue';
import { finalFrame } from '../../src/core/run';
import { faceOf } from '../../src/picture/face';
import { dotLevels, dotShapes } from '../../src/picture/glass';
import { dotAt, layoutAt, pitchToFit } from '../../src/picture/layout';
import { pictureOf } from '../../src/picture/picture';
import { toTerminalText } from '../../src/picture/terminal';
import { range, run, setupOf } from '../helpers';

function draw(script: string, blinkPhase = false) {
  const { result } = run(script);
  const [frame, face] = [finalFrame(result), faceOf(result.setup)];
  const picture = pictureOf(frame, face);
  const lit = dotShapes(dotLevels(frame, blinkPhase), frame, picture.layout, face.look).flatMap(
    (shape) => (shape.kind === 'dots' && shape.opacity === 1 ? shape.at : []),
  );
  return { picture, lit };
}

describe('layout', () => {
  test("is the Midas sheet's drawing at 20 pixels to a millimetre", () => {
    const layout = layoutAt(faceOf(setupOf('MC41605A12W-VNMLG')), 8, 12);
    const last = dotAt(layout, { x: 15, y: 3 }, { x: 4, y: 7 });
    const { board, view, firstDot } = layout;
    expect([board.width, board.height, view.width, view.height]).toEqual(
      [87, 60, 62, 26].map((mm) => mm * 20),
    );
    expect(last.x + firstDot.width - firstDot.x).toBeCloseTo(56.2 * 20);
    expect(last.y + firstDot.height - firstDot.y).toBeCloseTo(20.8 * 20);
  });

  test.each(MODULES)(
    'keeps the dots of $id on whole pixels, inside window, bezel and board',
    ({ id }) => {
      const face = faceOf(setupOf(id));
      for (const [pitch, dotRows] of range(1, 12).flatMap((n) => [
        [n, 8],
        [n, 11],
      ])) {
        const layout = layoutAt(face, dotRows, pitch);
        const last = dotAt(
          layout,
          { x: face.columns - 1, y: face.rows - 1 },
          { x: 5, y: layout.cellRows },
        );
        const { board, bezel, view, firstDot } = layout;
        const across = [
          0,
          bezel.x,
          view.x,
          firstDot.x,
          last.x,
          view.x + view.width,
          bezel.x + bezel.width,
          board.width,
        ];
        const down = [
          0,
          bezel.y,
          view.y,
          firstDot.y,
          last.y,
          view.y + view.height,
          bezel.y + bezel.height,
          board.height,
        ];
        for (const edges of [across, down])
          expect(edges).toEqual(edges.map(Math.round).sort((a, b) => a - b));
      }
    },
  );

  test('fits the room that it is given', () => {
    const face = faceOf(setupOf('16x2'));
    expect([
      pitchToFit(face, 801, 999),
      pitchToFit(face, 799, 999),
      pitchToFit(face, 999, 200),
    ]).toEqual([6, 5, 3]);
    expect(pitchToFit(face, 10, 10)).toBe(1);
  });
});

describe('dots', () => {
  test('a full stop is four dots, and a blinking cell forty in its other phase', () => {
    const script = 'init | print "." | display on blink';
    expect([draw(script).lit.length, draw(script, true).lit.length]).toEqual([4, 44]);
  });

  test("on glass with two rows, the tall font's cursor falls on the third line of the second", () => {
    const { picture, lit } = draw('init | function 8bit 1line 5x10 | display on cursor');
    expect(lit).toEqual(range(0, 5).map((x) => dotAt(picture.layout, { x: 0, y: 1 }, { x, y: 2 })));
  });
});

describe('terminal text', () => {
  const text = (script: string) => toTerminalText(finalFrame(run(script).result)).split('\n');

  test('shows the glass, then its glyphs', () => {
    expect(text('module 8x1 | init | print "Hi{g}" | glyph g { 31 31 16 0 0 1 4 }')).toEqual([
      '┌────────┐',
      '│Hi⓪     │',
      '└────────┘',
      ' ⓪ █████',
      '   ▀',
      '       ▄',
      '     ▀',
      '',
    ]);
  });

  test('shows a degree sign as it was typed', () => {
    expect(text('module 8x1 | init | print "21°C"')[1]).toBe('│21°C    │');
  });

  test('keeps its box square around wide characters', () => {
    expect(text('module 8x1 | init | print "5円"').slice(0, 2)).toEqual([
      `┌${'─'.repeat(16)}┐`,
      `│5 円${' '.repeat(12)}│`,
    ]);
  });
});
