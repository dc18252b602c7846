import '@vscode-elements/elements/dist/vscode-checkbox/index.js';
import '@vscode-elements/elements/dist/vscode-textfield/index.js';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { hexDigits } from '../../src/core/format';
import type { Look } from '../../src/core/modules/looks';
import { A00, ROMS } from '../../src/core/roms/roms';
import { type Glyph, toRows } from '../../src/glyphs/glyph';
import { searchLibrary } from '../../src/glyphs/library';
import { emit, isChecked, valueOf } from '../shared/emit';
import '../shared/glyph-gallery';
import '../shared/lcd-picker';
import { romItems } from '../shared/rom-items';
import { baseStyles, formStyles } from '../shared/styles';

export interface Start {
  readonly glyph: Glyph;
  readonly asNew: boolean;
}

/** Glyphs to start from: the library's, or a ROM's. Fires `start`. */
@customElement('start-panel')
export class StartPanel extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    css`
      vscode-textfield {
        flex: 1 1 120px;
      }
    `,
  ];

  @property() source: 'library' | 'rom' = 'library';
  @property() rom = A00.id;
  @property({ attribute: false }) look?: Look;
  @property({ type: Number }) height = 8;
  @state() private query = '';
  @state() private asNew = false;

  protected override render(): TemplateResult {
    const rom = ROMS.find(({ id }) => id === this.rom) ?? A00;
    const glyphs =
      this.source === 'library'
        ? searchLibrary(this.query).map(({ name, rows }) => ({
            name,
            label: name,
            rows: toRows(rows, this.height),
          }))
        : romItems(rom, this.height)
            .filter(({ rows }) => rows.some(Boolean))
            .map((item) => ({ ...item, name: `char_${hexDigits(item.code)}` }));
    const choose = ({ detail }: CustomEvent<number>): void => {
      emit(this, 'start', { glyph: glyphs[detail], asNew: this.asNew });
    };
    return html`<div class="stack">
      <div class="row">
        ${this.source === 'library' ? this.renderSearch() : this.renderRomPicker(rom.id)}
        <vscode-checkbox
          label="Add as a new glyph"
          @change=${(event: Event) => (this.asNew = isChecked(event))}
        ></vscode-checkbox>
      </div>
      ${glyphs.length === 0 ? html`<p class="hint">No glyph in the library matches.</p>` : nothing}
      <glyph-gallery
        label="Glyphs to start from"
        .items=${glyphs}
        .look=${this.look}
        @choose=${choose}
      ></glyph-gallery>
    </div>`;
  }

  private renderSearch(): TemplateResult {
    return html`<vscode-textfield
      type="search"
      .label=${'Search the library'}
      placeholder="Search: battery, arrow, é…"
      .value=${this.query}
      @input=${(event: Event) => (this.query = valueOf(event))}
    ></vscode-textfield>`;
  }

  private renderRomPicker(id: string): TemplateResult {
    const options = ROMS.map((rom) => ({ value: rom.id, description: rom.description }));
    return html`<lcd-picker
      label="ROM"
      .value=${id}
      .options=${options}
      @pick=${({ detail }: CustomEvent<string>) => (this.rom = detail)}
    ></lcd-picker>`;
  }
}
