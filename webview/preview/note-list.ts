import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { countOf } from '../../src/core/format';
import type { PreviewNote } from '../../src/protocol';
import { baseStyles } from '../shared/styles';
import { disclosure, sourceLink } from './links';
import { linkStyles } from './styles';

const ICONS: Readonly<Record<PreviewNote['kind'], string>> = {
  forced: 'debug-step-into',
  stopped: 'debug-pause',
  assumed: 'question',
  skipped: 'debug-step-over',
  info: 'info',
  warning: 'warning',
};

/** Remarks on a run, with the code that it skipped folded away. Fires `intent`. */
@customElement('note-list')
export class NoteList extends LitElement {
  static override styles = [
    baseStyles,
    linkStyles,
    css`
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }

      li {
        display: flex;
        gap: 4px;
        padding: 2px 0;
        color: var(--vscode-descriptionForeground);
        overflow-wrap: anywhere;
      }

      li > vscode-icon {
        flex: none;
      }

      li.forced {
        color: var(--vscode-foreground);
      }

      .skipped {
        max-height: 160px;
        padding-left: 20px;
        overflow-y: auto;
      }
    `,
  ];

  @property({ attribute: false }) notes: readonly PreviewNote[] = [];
  @state() private showsSkipped = false;

  protected override render(): TemplateResult {
    const { notes, showsSkipped } = this;
    const skipped = notes.filter(({ kind }) => kind === 'skipped');
    const summary = `Skipped code in ${countOf(skipped.length, 'place')}`;
    return html`<ul aria-label="Notes">
        ${notes.filter(({ kind }) => kind !== 'skipped').map(this.renderNote)}
      </ul>
      ${skipped.length > 0 ? disclosure(summary, showsSkipped, () => (this.showsSkipped = !showsSkipped)) : nothing}
      ${
        skipped.length > 0 && showsSkipped
          ? html`<ul class="skipped" aria-label="Skipped code">
              ${skipped.map(this.renderNote)}
            </ul>`
          : nothing
      }`;
  }

  private readonly renderNote = ({ kind, message, link }: PreviewNote): TemplateResult =>
    html`<li class=${kind === 'forced' ? kind : nothing}>
      <vscode-icon name=${ICONS[kind]}></vscode-icon>
      <span>${message} ${link ? sourceLink(this, link) : nothing}</span>
    </li>`;
}
