import { html, nothing, type TemplateResult } from 'lit';
import type { FromPreview, Picker, PreviewContent } from '../../src/protocol';
import { iconButton } from '../shared/icon-button';
import '../shared/lcd-picker';

const SUPPLIES = [
  { value: '5', label: '5 V' },
  { value: '3', label: '3 V', description: '2.7 to 4.5 V' },
];

/** The row above the glass: the pickers, the way back from them, and the lock. */
export function toolbar(
  { kind, pickers, picked, volts }: PreviewContent,
  locked: boolean,
  send: (message: FromPreview) => void,
): TemplateResult {
  const picker = ({ field, label, value, options }: Picker): TemplateResult =>
    html`<lcd-picker
      class=${field}
      .label=${label}
      .value=${value}
      .options=${options}
      @pick=${({ detail }: CustomEvent<string>) => {
        send({ type: 'pick', field, value: detail });
      }}
    ></lcd-picker>`;
  const supply = html`<lcd-picker
    class="supply"
    label="Supply"
    .value=${String(volts)}
    .options=${SUPPLIES}
    @pick=${({ detail }: CustomEvent<string>) => {
      send({ type: 'volts', volts: detail === '3' ? 3 : 5 });
    }}
  ></lcd-picker>`;
  const canLock = kind === 'script' || kind === 'firmware';
  const unpick = iconButton({
    icon: 'discard',
    label: 'Take the module from the code again',
    onClick: () => {
      send({ type: 'reset', what: 'picks' });
    },
  });
  const lock = iconButton({
    icon: locked ? 'pinned' : 'pin',
    label: 'Lock the preview to this file',
    pressed: locked,
    onClick: () => {
      send({ type: 'toggleLock' });
    },
  });
  return html`<div class="row pickers">
    ${pickers.map(picker)}${volts ? supply : nothing}${picked ? unpick : nothing}${canLock ? lock : nothing}
  </div>`;
}
