import { html, nothing, type TemplateResult } from 'lit';
import type { FromPreview, Picker, PreviewContent } from '../../src/protocol';
import { iconButton } from '../shared/icon-button';
import '../shared/lcd-picker';

/** The row above the glass: the pickers, the way back from them, and the lock. */
export function toolbar(
  { kind, pickers, picked }: PreviewContent,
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
    ${pickers.map(picker)}${picked ? unpick : nothing}${kind === 'string' ? nothing : lock}
  </div>`;
}
