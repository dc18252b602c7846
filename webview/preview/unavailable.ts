import { html, nothing, type TemplateResult } from 'lit';
import type { FromPreview, Unavailable } from '../../src/protocol';
import './channel-map';

/** The page when there is nothing to show. */
export function unavailablePage(
  { reason, channels, canRetry }: Unavailable,
  send: (message: FromPreview) => void,
): TemplateResult {
  const retry = (): void => {
    send({ type: 'reload' });
  };
  const map = html`<channel-map
    .map=${channels}
    @intent=${({ detail }: CustomEvent<FromPreview>) => {
      send(detail);
    }}
  ></channel-map>`;
  return html`<main class="stack">
    <h1 class="for-screen-readers">LCD preview</h1>
    <p class="hint reason" role="status">
      ${reason}${canRetry ? html`<button class="link" @click=${retry}>Read it again</button>` : nothing}
    </p>
    ${channels ? map : nothing}
  </main>`;
}
