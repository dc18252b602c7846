import '@vscode-elements/elements/dist/vscode-option/index.js';
import '@vscode-elements/elements/dist/vscode-single-select/index.js';

import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { emit, valueOf } from './emit';

export interface Choice {
  readonly value: string;
  readonly label?: string;
  readonly description?: string;
}

/** A captioned drop-down. Fires `pick` with the chosen value. */
@customElement('lcd-picker')
export class LcdPicker extends LitElement {
  static override styles = css`
    :host {
      display: flex;
      flex-direction: column;
      gap: 3px;
      min-width: 0;
    }

    span {
      color: var(--vscode-descriptionForeground);
      font-size: 0.9em;
    }

    /* The label is then only for screen readers. */
    :host([bare]) span {
      display: none;
    }

    vscode-single-select {
      width: 100%;
    }
  `;

  @property() label = '';
  @property() value = '';
  @property({ attribute: false }) options: readonly Choice[] = [];

  protected override render(): TemplateResult {
    // The control does not notice options that change in place, so a new list gets a new control.
    const select = html`
      <vscode-single-select label=${this.label} .value=${live(this.value)} @change=${this.onChange}>
        ${this.options.map(
          ({ value, label = value, description = '' }) =>
            html`<vscode-option value=${value} description=${description}>${label}</vscode-option>`,
        )}
      </vscode-single-select>
    `;
    const key = this.options.map(({ value }) => value).join();
    return html`<span aria-hidden="true">${this.label}</span>${keyed(key, select)}`;
  }

  private readonly onChange = (event: Event): void => {
    if (valueOf(event) !== this.value) emit(this, 'pick', valueOf(event));
  };
}
