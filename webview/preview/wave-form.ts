import '@vscode-elements/elements/dist/vscode-icon/index.js';
import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Lane, Mark, Stretch, Waveform } from '../../src/capture/waveform';
import { countOf } from '../../src/core/format';
import { baseStyles } from '../shared/styles';
import { linkStyles } from './styles';

const LANE_HEIGHT = 17;
const SWING = 10;
const AXIS_HEIGHT = 14;
/** As a share of the usual width. A stretch that has no room for its label goes without. */
const WIDTH_OF_A_LETTER = 0.009;

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

/** The wires during one transfer, with each broken figure marked. */
@customElement('wave-form')
export class WaveForm extends LitElement {
  static override styles = [
    baseStyles,
    linkStyles,
    css`
      figure {
        display: grid;
        grid-template-columns: 32px minmax(0, 1fr);
        margin: 0;
      }

      svg {
        width: 100%;
        overflow: visible;
      }

      text {
        fill: var(--vscode-descriptionForeground);
        font-size: 10px;
      }

      path {
        fill: none;
        stroke: var(--vscode-foreground);
        stroke-width: 1.25;
        vector-effect: non-scaling-stroke;
      }

      path.high {
        fill: var(--vscode-foreground);
        fill-opacity: 0.14;
        stroke: none;
      }

      line {
        stroke: var(--vscode-panel-border);
      }

      rect {
        fill: var(--vscode-editorWarning-foreground);
        fill-opacity: 0.18;
      }

      rect.fault {
        fill-opacity: 0.35;
        stroke: var(--vscode-editorWarning-foreground);
      }

      figcaption {
        display: flex;
        flex-wrap: wrap;
        grid-column: 2;
        gap: 2px 12px;
        margin-top: 4px;
      }

      figcaption span {
        display: flex;
        gap: 4px;
      }

      .scale {
        margin-left: auto;
        color: var(--vscode-descriptionForeground);
      }
    `,
  ];

  @property({ attribute: false }) waveform: Waveform | undefined;

  protected override render(): TemplateResult | typeof nothing {
    if (!this.waveform) return nothing;
    const { lanes, gaps, marks } = this.waveform;
    const height = lanes.length * LANE_HEIGHT;
    const description = lanes
      .map(
        ({ signal, startsHigh, toggles }) =>
          `${signal} starts ${startsHigh ? 'high' : 'low'}, ${countOf(toggles.length, 'change')}`,
      )
      .join('; ');
    return html`<figure aria-label="Waveform of the transfer">
      <svg aria-hidden="true" height=${height}>
        ${lanes.map(({ signal }, row) => svg`<text y=${row * LANE_HEIGHT + 12}>${signal}</text>`)}
      </svg>
      <svg role="img" aria-label=${description} height=${height + AXIS_HEIGHT}>
        ${gaps.map((gap) => drawGap(gap, height))} ${marks.map((mark) => drawMark(mark, lanes))}
        <svg height=${height} viewBox="0 0 1000 ${height}" preserveAspectRatio="none">
          ${lanes.map(drawLane)}
        </svg>
      </svg>
      <figcaption>
        ${[...new Set(marks.map(({ label }) => label))].map(
          (label) => html`<span><vscode-icon name="warning"></vscode-icon>${label}</span>`,
        )}
        <span class="scale">Not to scale</span>
      </figcaption>
    </figure>`;
  }
}

function drawLane({ startsHigh, toggles }: Lane, row: number): TemplateResult {
  const level = (changes: number): number =>
    row * LANE_HEIGHT + 3 + (startsHigh === (changes % 2 === 0) ? 0 : SWING);
  const steps = toggles.map((place, at) => `H${(1000 * place).toFixed(1)}V${level(at + 1)}`);
  const outline = `M0 ${level(0)}${steps.join('')}H1000`;
  // Without the shade, a line that stays high would look like one that stays low.
  const floor = row * LANE_HEIGHT + 3 + SWING;
  return svg`<path class="high" d="${outline}V${floor}H0Z"></path><path d=${outline}></path>`;
}

function drawGap({ from, to, label }: Stretch, height: number): TemplateResult | typeof nothing {
  if (to - from < Math.max(0.03, label.length * WIDTH_OF_A_LETTER)) return nothing;
  const rule = (place: number): TemplateResult =>
    svg`<line x1=${percent(place)} x2=${percent(place)} y2=${height + AXIS_HEIGHT}></line>`;
  return svg`${rule(from)}${rule(to)}
    <text x=${percent((from + to) / 2)} y=${height + 11} text-anchor="middle">${label}</text>`;
}

function drawMark({ from, to, signals }: Mark, lanes: readonly Lane[]): TemplateResult[] {
  // A time of nothing still needs a width.
  const width = Math.max(0.01, to - from);
  return lanes.map(
    ({ signal }, row) => svg`<rect class=${signals.includes(signal) ? 'fault' : nothing}
      x=${percent((from + to - width) / 2)} width=${percent(width)}
      y=${row * LANE_HEIGHT} height=${LANE_HEIGHT}></rect>`,
  );
}
