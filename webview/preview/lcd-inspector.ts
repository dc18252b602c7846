import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { asciiHalf, ROMS } from '../../src/core/roms/roms';
import type { Moment } from '../../src/core/timeline/moment';
import type { PreviewContent, TransferRow } from '../../src/protocol';
import { emit } from '../shared/emit';
import '../shared/glyph-gallery';
import { romItems } from '../shared/rom-items';
import { baseStyles, formStyles } from '../shared/styles';
import { tabs, tabsStyles } from '../shared/tabs';
import './controller-view';
import './module-sheet';
import './transfer-list';

/** The controllers, transfers, ROM and module sheet. Fires `intent`, `need` and `tab`. */
@customElement('lcd-inspector')
export class LcdInspector extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    tabsStyles,
    css`
      h2 {
        margin: 0 0 -4px;
        font-size: 1.1em;
      }

      .rom {
        display: grid;
        grid-template-columns: 1.6em minmax(0, 1fr);
        max-width: 480px;
        color: var(--vscode-descriptionForeground);
        font-family: var(--vscode-editor-font-family);
        font-size: 11px;
      }

      .digits {
        display: grid;
        place-items: center;
      }

      .digits.across {
        grid-column: 2;
        grid-template-columns: repeat(16, 1fr);
      }

      glyph-gallery {
        --columns: 16;
        --item-width: 0;
        --item-padding: 1px 0;
      }
    `,
  ];

  @property({ attribute: false }) content?: PreviewContent;
  @property({ attribute: false }) moment?: Moment;
  @property({ attribute: false }) pages: ReadonlyMap<number, readonly TransferRow[] | undefined> =
    new Map();
  @property() tab = '';

  protected override render(): TemplateResult | typeof nothing {
    const { content, moment } = this;
    if (!content || !moment) return nothing;
    const { look } = content.face;
    const panels = {
      Memory: () =>
        html`<div class="stack">
          ${moment.controllers.map(
            (inspection, index) =>
              html`${moment.controllers.length > 1 ? html`<h2>E${index + 1}</h2>` : html`<h2 class="for-screen-readers">Controller</h2>`}
                <controller-view .inspection=${inspection} .look=${look}></controller-view>`,
          )}
        </div>`,
      Transfers: () =>
        html`<transfer-list
          .count=${content.transferCount}
          .done=${moment.transfers}
          .pages=${this.pages}
          @need=${({ detail }: CustomEvent<number>) => {
            emit(this, 'need', detail);
          }}
          @seek=${({ detail }: CustomEvent<number>) => {
            emit(this, 'intent', { type: 'seek', transfers: detail });
          }}
        ></transfer-list>`,
      ROM: () => html`${guard([content.rom, look.id], () => this.renderRom(content))}`,
      'Module sheet': () => html`<module-sheet .sheet=${content.sheet}></module-sheet>`,
    };
    return tabs(panels, this.tab, (title) => {
      emit(this, 'tab', title);
    });
  }

  private renderRom({ rom, face }: PreviewContent): TemplateResult {
    const items = romItems(ROMS.find(({ id }) => id === rom) ?? asciiHalf(rom), 8);
    const digits = Array.from('0123456789ABCDEF');
    const choose = ({ detail }: CustomEvent<number>): void => {
      emit(this, 'intent', { type: 'insert', code: items[detail]?.code });
    };
    return html`<div class="stack">
      <p class="hint">Click a character to insert it at the caret.</p>
      <div class="rom">
        <div class="digits across" aria-hidden="true">
          ${digits.map((digit) => html`<span>${digit}</span>`)}
        </div>
        <div class="digits" aria-hidden="true">
          ${digits.slice(1).map((digit) => html`<span>${digit}0</span>`)}
        </div>
        <glyph-gallery
          label="ROM ${rom}"
          pitch="2"
          .items=${items}
          .look=${face.look}
          @choose=${choose}
        ></glyph-gallery>
      </div>
    </div>`;
  }
}
