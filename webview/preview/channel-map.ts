import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { ChannelMap } from '../../src/protocol';
import { emit } from '../shared/emit';
import '../shared/lcd-picker';
import { baseStyles } from '../shared/styles';
import { linkStyles } from './styles';

const BUSES = [
  { value: 'parallel', label: 'Parallel' },
  { value: 'i2c', label: 'I²C' },
  { value: 'spi', label: 'SPI' },
];
const NONE = 'none';

/** Which channel of a capture carries each signal. Fires `intent`. */
@customElement('channel-map')
export class ChannelMapPanel extends LitElement {
  static override styles = [
    baseStyles,
    linkStyles,
    css`
      section {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(108px, 1fr));
        align-items: end;
        gap: 8px;
      }

      .link {
        justify-self: start;
        margin: 0 0 5px;
      }
    `,
  ];

  @property({ attribute: false }) map?: ChannelMap;

  protected override render(): TemplateResult | typeof nothing {
    if (!this.map) return nothing;
    const { bus, channels, signals, isChosen } = this.map;
    const options = [
      { value: NONE, label: '(none)' },
      ...channels.map(({ index, name }) => ({ value: String(index), label: name })),
    ];
    const picker = ({ signal, channel, isNeeded }: ChannelMap['signals'][number]): TemplateResult =>
      html`<lcd-picker
        .label=${isNeeded ? signal : `${signal} (optional)`}
        .value=${String(channel ?? NONE)}
        .options=${options}
        @pick=${({ detail }: CustomEvent<string>) => {
          emit(this, 'intent', {
            type: 'wire',
            signal,
            channel: detail === NONE ? null : Number(detail),
          });
        }}
      ></lcd-picker>`;
    const reset = (): void => {
      emit(this, 'intent', { type: 'bus', bus: null });
    };
    return html`<section aria-label="Channels">
      <lcd-picker
        label="Bus"
        .value=${bus}
        .options=${BUSES}
        @pick=${({ detail }: CustomEvent<string>) => {
          emit(this, 'intent', { type: 'bus', bus: detail });
        }}
      ></lcd-picker>
      ${signals.map(picker)}
      ${isChosen ? html`<button class="link" @click=${reset}>Match by name</button>` : nothing}
    </section>`;
  }
}
