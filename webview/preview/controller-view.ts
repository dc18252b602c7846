import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { hex, hexDigits } from '../../src/core/format';
import { SLOT_SYMBOLS } from '../../src/core/frame';
import { type Look, LOOK } from '../../src/core/modules/looks';
import type { Inspection, RamCell } from '../../src/core/timeline/inspection';
import { stripOf } from '../../src/picture/strip';
import { inlinePicture } from '../shared/inline-picture';
import { baseStyles } from '../shared/styles';

const CELLS_IN_A_ROW = 10;

/** One controller's flags and memories. */
@customElement('controller-view')
export class ControllerView extends LitElement {
  static override styles = [
    baseStyles,
    css`
      h3 {
        margin: 12px 0 5px;
        font-size: 1em;
        font-weight: 600;
      }

      h3 span,
      dt,
      th,
      small,
      figcaption {
        color: var(--vscode-descriptionForeground);
        font-weight: normal;
      }

      dl {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
        gap: 2px 10px;
        margin: 0;
      }

      dl div {
        display: flex;
      }

      dt {
        flex: 0 0 4.6em;
      }

      dd {
        margin: 0;
      }

      .ram {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 250px), 1fr));
        gap: 6px 10px;
      }

      table {
        width: 100%;
        border-spacing: 1px;
        font-family: var(--vscode-editor-font-family);
        font-size: 12px;
        line-height: 1.15;
        table-layout: fixed;
        text-align: center;
        white-space: pre;
      }

      td {
        padding: 1px 0;
        border-radius: 2px;
        background: color-mix(in srgb, currentColor 6%, transparent);
      }

      small {
        display: block;
        font-size: 9px;
      }

      td.visible {
        background: color-mix(in srgb, var(--glass) 35%, transparent);
        box-shadow: inset 0 -2px var(--glass);
      }

      td.visible small {
        color: inherit;
      }

      td.counter {
        outline: 2px solid var(--vscode-focusBorder);
      }

      .slots {
        display: flex;
        flex-wrap: wrap;
        gap: 6px;
      }

      figure {
        margin: 0;
        text-align: center;
      }

      figure.unwritten svg {
        opacity: 0.3;
      }
    `,
  ];

  @property({ attribute: false }) inspection?: Inspection;
  @property({ attribute: false }) look: Look = LOOK.yellowGreen;

  protected override willUpdate(): void {
    // Whichever of the glass's colours is not black.
    const { polarity, background, ink, id } = this.look;
    this.style.setProperty(
      '--glass',
      polarity === 'negative' && id.endsWith('black') ? ink : background,
    );
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.inspection) return nothing;
    const { facts, ddram, slots } = this.inspection;
    const half = ddram.length / 2;
    return html`
      <dl>
        ${facts.map(
          ([label, value]) =>
            html`<div>
              <dt>${label}</dt>
              <dd>${value}</dd>
            </div>`,
        )}
      </dl>
      <h3>DD RAM <span>· coloured where the glass shows it</span></h3>
      <div class="ram">
        ${this.renderRam(ddram.slice(0, half))}${this.renderRam(ddram.slice(half))}
      </div>
      <h3>CG RAM <span>· faint if never written</span></h3>
      <div class="slots">
        ${slots.map(
          ({ rows, written }, slot) =>
            html`<figure
              class=${written ? nothing : 'unwritten'}
              title=${rows.map(hexDigits).join(' ')}
            >
              ${inlinePicture(stripOf([rows], this.look, { pitch: 4 }))}
              <figcaption>${slot}</figcaption>
            </figure>`,
        )}
      </div>
    `;
  }

  private renderText(text: string): TemplateResult | string {
    const rows = this.inspection?.slots[SLOT_SYMBOLS.indexOf(text)]?.rows;
    return rows ? inlinePicture(stripOf([rows], this.look, { pitch: 1, margin: 1 })) : text;
  }

  private renderRam(cells: readonly RamCell[]): TemplateResult {
    const rows = Array.from({ length: cells.length / CELLS_IN_A_ROW }, (_, row) =>
      cells.slice(row * CELLS_IN_A_ROW, (row + 1) * CELLS_IN_A_ROW),
    );
    const cell = ({ address, code, text, visible }: RamCell): TemplateResult =>
      // prettier-ignore
      html`<td class=${classMap({ visible, counter: address === this.inspection?.counter })} title="Address ${hex(address)}">${this.renderText(text)}<small>${hexDigits(code)}</small></td>`;
    return html`<table aria-label="DD RAM from ${hex(cells[0]?.address ?? 0)}">
      ${rows.map(
        (row) =>
          html`<tr>
            <th scope="row">${hexDigits(row[0]?.address ?? 0)}</th>
            ${row.map(cell)}
          </tr>`,
      )}
    </table>`;
  }
}
