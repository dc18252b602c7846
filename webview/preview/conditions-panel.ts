import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import {
  type Optics,
  opticsCaveat,
  recommendedDrive,
  responseAt,
} from '../../src/core/modules/optics';
import {
  type Conditions,
  driveVolts,
  roomVolts,
  USUAL_CONDITIONS,
} from '../../src/picture/conditions';
import { emit, valueOf } from '../shared/emit';
import { baseStyles, formStyles } from '../shared/styles';
import { linkStyles } from './styles';

const MOST_TRIM = 1.5;
const COLDEST = -20;
const HOTTEST = 70;

const formatVolts = (volts: number): string => `${volts.toFixed(2)} V`;

/** Undefined unless the user has changed them. */
export function describeConditions(optics: Optics, conditions: Conditions): string | undefined {
  const { celsius, trim } = conditions;
  if (trim === undefined && celsius === USUAL_CONDITIONS.celsius) return undefined;
  return `${formatVolts(driveVolts(optics, conditions))}, ${celsius} °C`;
}

/** The contrast and temperature sliders. Fires `conditions`. */
@customElement('conditions-panel')
export class ConditionsPanel extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    linkStyles,
    css`
      section {
        display: grid;
        grid-template-columns: max-content minmax(0, 1fr) 3.6em;
        align-items: center;
        gap: 2px 10px;
      }

      .value {
        font-variant-numeric: tabular-nums;
        text-align: end;
        white-space: nowrap;
      }

      .hint {
        grid-column: 2 / -1;
        margin-bottom: 6px;
        font-size: 12px;
      }

      .caveat {
        display: flex;
        grid-column: 1 / -1;
        align-items: start;
        justify-content: space-between;
        margin: 0;
      }
    `,
  ];

  @property({ attribute: false }) optics?: Optics;
  @property({ attribute: false }) conditions = USUAL_CONDITIONS;

  protected override render(): TemplateResult | typeof nothing {
    const { optics, conditions } = this;
    if (!optics) return nothing;
    const { celsius } = conditions;
    const room = roomVolts(optics);
    const volts = driveVolts(optics, conditions);
    const recommended = recommendedDrive(optics, celsius);
    const { riseMs, fallMs } = responseAt(optics, celsius);
    const coldestTimed = optics.response.points[0].celsius;
    const tableEnd = (end: number): string => ` at ${end} °C, where the table ends`;
    const change = (changed: Conditions): void => {
      emit(this, 'conditions', changed);
    };
    return html`<section aria-label="Contrast and temperature">
      <label for="contrast" title="The drive voltage: VDD less the contrast pin">Contrast</label>
      <input
        id="contrast"
        type="range"
        min=${(room - MOST_TRIM).toFixed(2)}
        max=${(room + MOST_TRIM).toFixed(2)}
        step="0.05"
        aria-valuetext=${formatVolts(volts)}
        aria-describedby="recommended"
        .value=${live(String(volts))}
        @input=${(event: Event) => {
          change({ celsius, trim: Number(valueOf(event)) - room });
        }}
      />
      <span class="value" aria-hidden="true">${formatVolts(volts)}</span>
      <p id="recommended" class="hint">
        Recommended:
        ${formatVolts(recommended.volts)}${
          recommended.celsius === celsius ? '' : tableEnd(recommended.celsius)
        }
      </p>
      <label for="temperature">Temperature</label>
      <input
        id="temperature"
        type="range"
        min=${COLDEST}
        max=${HOTTEST}
        aria-valuetext="${celsius} °C"
        aria-describedby="response"
        .value=${live(String(celsius))}
        @input=${(event: Event) => {
          change({ ...conditions, celsius: Number(valueOf(event)) });
        }}
      />
      <span class="value" aria-hidden="true">${celsius} °C</span>
      <p id="response" class="hint">
        Dots rise in ${Math.round(riseMs)} ms and fall in ${Math.round(fallMs)}
        ms${celsius < coldestTimed ? tableEnd(coldestTimed) : ''}
      </p>
      <p class="hint caveat">
        <span>${opticsCaveat(optics)}</span>
        <button
          class="link"
          aria-label="Reset contrast and temperature"
          @click=${() => {
            change(USUAL_CONDITIONS);
          }}
        >
          Reset
        </button>
      </p>
    </section>`;
  }
}
