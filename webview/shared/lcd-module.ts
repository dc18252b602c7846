import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { type Frame, legible, textRows } from '../../src/core/frame';
import { MILLISECOND } from '../../src/core/time';
import { withDrive } from '../../src/picture/contrast';
import type { Face } from '../../src/picture/face';
import { dotLevels, dotShapes } from '../../src/picture/glass';
import { type Layout, pitchToFit } from '../../src/picture/layout';
import { backdropKey, backdropOf } from '../../src/picture/picture';
import { Blink } from './blink';
import { Painter } from './painter';
import { Room } from './room';
import { baseStyles } from './styles';

/** How much of the window's height the module may take. */
const HEIGHT_SHARE = 0.7;
const CSS_PIXELS_PER_MM = 96 / 25.4;

/** A module showing a frame, as large as fits. */
@customElement('lcd-module')
export class LcdModule extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        justify-content: center;
        position: relative;
        overflow: hidden;
      }

      /* Too wide to fit, it keeps its start, where the text is. */
      :host([trueSize]) {
        justify-content: safe center;
      }

      canvas {
        flex: none;
        image-rendering: pixelated;
      }
    `,
  ];

  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) face?: Face;
  /** As large as the real part on a 96 dpi screen, to the nearest pixel a dot. */
  @property({ type: Boolean }) trueSize = false;
  /** How far the drive is above the recommended voltage. */
  @property({ type: Number }) excessVolts = 0;
  /** During playback, how far each dot is lit. The array is reused, so it always counts as new. */
  @property({
    attribute: false,
    hasChanged: (now, before) => now !== undefined || before !== undefined,
  })
  levels: Float32Array | undefined;
  @query('canvas') protected readonly canvas!: HTMLCanvasElement;
  private painter: Painter | undefined;
  private painterKey = '';
  private readonly blink = new Blink(this);

  constructor() {
    super();
    new Room(this);
  }

  protected override render(): TemplateResult {
    const rows = this.frame ? textRows(this.frame).map(legible) : [];
    return html`
      <canvas aria-hidden="true"></canvas>
      <div
        class="for-screen-readers"
        role="status"
        aria-label="Display"
        aria-atomic="false"
        aria-busy=${this.levels !== undefined}
      >
        ${rows.map((text, row) => html`<p>${`Row ${row}: ${text.trimEnd() || 'blank'}`}</p>`)}
      </div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { frame, face } = this;
    if (!frame || !face) return;
    const blinks = !this.levels && frame.cells.some((row) => row.some((cell) => cell.blinks));
    this.blink.setPhase(blinks ? frame.blinkPhase / MILLISECOND : undefined);
    const truePitch = Math.round(
      face.geometry.dotPitch.width * CSS_PIXELS_PER_MM * devicePixelRatio,
    );
    const pitch = this.trueSize
      ? truePitch
      : pitchToFit(
          face,
          this.clientWidth * devicePixelRatio,
          innerHeight * HEIGHT_SHARE * devicePixelRatio,
        );
    const key = JSON.stringify([face, pitch, devicePixelRatio, backdropKey(frame)]);
    if (!this.painter || key !== this.painterKey)
      this.painter = new Painter(this.canvas, backdropOf(frame, face, pitch));
    this.painterKey = key;
    const levels = withDrive(
      this.levels ?? dotLevels(frame, this.blink.showsBlock),
      this.excessVolts,
    );
    this.painter.paint(dotShapes(levels, frame, this.painter.layout, face.look));
  }

  protected get layout(): Layout | undefined {
    return this.painter?.layout;
  }
}
