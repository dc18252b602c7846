import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Fact } from '../../src/core/modules/datasheet';
import type { Section, Sheet } from '../../src/core/modules/sheet/section';
import { baseStyles, formStyles } from '../shared/styles';

const MARKS = {
  derived: 'Worked out from other figures',
  borrowed: 'From the sheet of another part',
} as const;

/** What the datasheets say of the module. */
@customElement('module-sheet')
export class ModuleSheet extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    css`
      h2 {
        margin: 0 0 12px;
        font-size: 1.1em;
      }

      .sections {
        columns: 280px;
        column-gap: 28px;
      }

      section {
        padding-bottom: 14px;
        break-inside: avoid;
      }

      h3 {
        margin: 0 0 5px;
        padding-bottom: 3px;
        border-bottom: 1px solid var(--vscode-panel-border);
        font: inherit;
        font-weight: 600;
      }

      dl {
        display: grid;
        grid-template-columns: 9.5em minmax(0, 1fr);
        align-items: baseline;
        gap: 3px 10px;
        margin: 0;
      }

      dt {
        color: var(--vscode-descriptionForeground);
        font-variant-numeric: tabular-nums;
      }

      dd {
        margin: 0;
      }

      .codes dt {
        color: inherit;
        font-family: var(--vscode-editor-font-family);
        white-space: pre;
      }

      .hint {
        margin-top: 5px;
        font-size: 12px;
      }

      .mark {
        padding: 0 5px;
        border: 1px solid var(--vscode-contrastBorder, var(--vscode-panel-border));
        border-radius: 8px;
        color: var(--vscode-descriptionForeground);
        font-size: 11px;
        font-weight: normal;
      }
    `,
  ];

  @property({ attribute: false }) sheet?: Sheet;

  protected override render(): TemplateResult {
    return html`<h2>${this.sheet?.title}</h2>
      <div class="sections">${this.sheet?.sections.map(section)}</div>`;
  }
}

function section({ title, basis, rows, note, labelsAreCodes }: Section): TemplateResult {
  return html`<section>
    <h3>${title} ${mark(basis)}</h3>
    <dl class=${labelsAreCodes ? 'codes' : nothing}>
      ${rows.map(
        (row) =>
          html`<dt>${row.label}</dt>
            <dd>${withUnitsAttached(row.value)} ${mark(row.basis)}</dd>`,
      )}
    </dl>
    ${note ? html`<p class="hint">${note}</p>` : nothing}
  </section>`;
}

function withUnitsAttached(text: string): string {
  return text.replace(/(?<=\d) (?=(?:[mµn]s|mm|nm|mA|V|g|Ω|°C)(?!\w))/g, '\u00a0');
}

function mark(basis: Fact['basis']): TemplateResult | typeof nothing {
  return basis ? html`<span class="mark" title=${MARKS[basis]}>${basis}</span>` : nothing;
}
