import '@vscode-elements/elements/dist/vscode-icon/index.js';
import { html, type TemplateResult } from 'lit';
import type { SourceLink } from '../../src/protocol';
import { emit } from '../shared/emit';

export function disclosure(label: string, open: boolean, onToggle: () => void): TemplateResult {
  return html`<button class="link disclosure" aria-expanded=${open} @click=${onToggle}>
    <vscode-icon name=${open ? 'chevron-down' : 'chevron-right'}></vscode-icon>${label}
  </button>`;
}

/** Makes `owner` fire the `intent` to go to the source. */
export function sourceLink(
  owner: EventTarget,
  { label, description, start, end }: SourceLink,
): TemplateResult {
  const reveal = (): void => {
    emit(owner, 'intent', { type: 'reveal', start, end });
  };
  return html`<button
    class="link place"
    aria-label=${description ?? `Go to ${label}`}
    @click=${reveal}
  >
    ${label}
  </button>`;
}
