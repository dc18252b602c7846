import '@vscode-elements/elements/dist/vscode-icon/index.js';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { countOf } from '../../src/core/format';
import type {
  FromPreview,
  Picker,
  PreviewContent,
  PreviewState,
  ToPreview,
} from '../../src/protocol';
import { HostChannel } from '../shared/host';
import { iconButton, iconButtonStyles } from '../shared/icon-button';
import '../shared/lcd-module';
import '../shared/lcd-picker';
import { baseStyles } from '../shared/styles';

/** The preview page. */
@customElement('lcd-preview')
export class LcdPreview extends LitElement {
  static override styles = [
    baseStyles,
    iconButtonStyles,
    css`
      main {
        display: flex;
        flex-direction: column;
        gap: 12px;
        padding: 12px;
      }

      .pickers {
        display: flex;
        flex-wrap: wrap;
        align-items: end;
        justify-content: center;
        gap: 8px;
      }

      lcd-picker {
        flex: 2 1 110px;
        max-width: 220px;
      }

      lcd-picker.module {
        flex: 3 1 150px;
      }

      lcd-picker.rom {
        flex: 1 1 70px;
      }

      lcd-module {
        margin: 4px -8px 0;
      }

      p {
        margin: 0;
        color: var(--vscode-descriptionForeground);
        text-align: center;
      }

      .problems {
        display: inline-flex;
        align-items: center;
        gap: 4px;
        margin-left: 10px;
        padding: 0;
        border: 0;
        background: none;
        color: var(--vscode-textLink-foreground);
        font: inherit;
        vertical-align: bottom;
        cursor: pointer;
      }

      vscode-icon[name='error'] {
        color: var(--vscode-editorError-foreground);
      }

      vscode-icon[name='warning'] {
        color: var(--vscode-editorWarning-foreground);
      }
    `,
  ];

  @state() private content?: PreviewContent;
  @state() private unavailable = '';
  @state() private locked = false;

  private readonly host = new HostChannel<ToPreview, FromPreview, PreviewState>(this, (message) => {
    if (message.type === 'state') {
      this.host.remember(message.state);
      this.locked = message.state.locked;
      return;
    }
    this.content = message.type === 'content' ? message.content : undefined;
    this.unavailable = message.type === 'unavailable' ? message.reason : '';
  });

  protected override render(): TemplateResult {
    if (!this.content) return html`<main><p>${this.unavailable}</p></main>`;
    const { frame, face, pickers, facts, errors, warnings, notes } = this.content;
    return html`
      <main>
        <div class="pickers">
          ${pickers.map((picker) => this.renderPicker(picker))}${this.renderLock()}
        </div>
        <lcd-module .frame=${frame} .face=${face}></lcd-module>
        <p>
          ${facts.join(' · ')}${this.renderProblems('error', errors)}${this.renderProblems('warning', warnings)}
        </p>
        ${notes.map((note) => html`<p class="note">${note}</p>`)}
      </main>
    `;
  }

  private renderLock(): TemplateResult {
    return iconButton({
      icon: this.locked ? 'pinned' : 'pin',
      label: 'Lock the preview to this file',
      pressed: this.locked,
      onClick: () => {
        this.host.send({ type: 'toggleLock' });
      },
    });
  }

  private renderPicker({ field, label, value, options }: Picker): TemplateResult {
    const pick = ({ detail }: CustomEvent<string>): void => {
      this.host.send({ type: 'pick', field, value: detail });
    };
    return html`<lcd-picker
      class=${field}
      .label=${label}
      .value=${value}
      .options=${options}
      @pick=${pick}
    ></lcd-picker>`;
  }

  private renderProblems(
    kind: 'error' | 'warning',
    count: number,
  ): TemplateResult | typeof nothing {
    if (count === 0) return nothing;
    const show = (): void => {
      this.host.send({ type: 'showProblems' });
    };
    return html`<button class="problems" @click=${show}>
      <vscode-icon name=${kind}></vscode-icon>${countOf(count, kind)}
    </button>`;
  }
}
