import '@vscode-elements/elements/dist/vscode-button/index.js';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { RADIXES } from '../../src/glyphs/export/declare';
import {
  type ExportedGlyph,
  exportGlyphs,
  type Format,
  FORMATS,
} from '../../src/glyphs/export/export';
import { LOADERS } from '../../src/glyphs/export/loaders';
import type { DesignerFile, DesignerGlyph, ExportRequest } from '../../src/protocol';
import { emit } from '../shared/emit';
import type { Choice } from '../shared/lcd-picker';
import '../shared/lcd-picker';
import { baseStyles, formStyles } from '../shared/styles';

type Setting = 'scope' | 'format' | 'radix' | 'loader';
export type ExportSettings = Readonly<Partial<Record<Setting, string>>>;

const NONE = 'none';
const RADIX_CHOICES = [
  { value: 'bin', label: 'Binary' },
  { value: 'hex', label: 'Hex' },
  { value: 'dec', label: 'Decimal' },
];

/** Shows the glyphs as code. Fires `export` with an `ExportRequest`, and `settings`. */
@customElement('export-panel')
export class ExportPanel extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    css`
      pre {
        max-height: 320px;
        margin: 0;
        padding: 8px 10px;
        overflow: auto;
        border: 1px solid var(--vscode-contrastBorder, transparent);
        border-radius: 4px;
        background: var(--vscode-textCodeBlock-background);
        font-family: var(--vscode-editor-font-family);
        font-size: 12px;
        white-space: pre-wrap;
      }
    `,
  ];

  @property({ attribute: false }) file?: DesignerFile;
  /** Those on the grid. */
  @property({ attribute: false }) selected: readonly DesignerGlyph[] = [];
  @property({ attribute: false }) picked: ExportSettings = {};

  protected override render(): TemplateResult | typeof nothing {
    const { file, picked } = this;
    if (!file) return nothing;
    const format = (picked.format ?? file.format) as Format;
    const loaders = LOADERS.filter(({ target }) => target === format).sort(
      (a, b) => Number(b.id === file.loader) - Number(a.id === file.loader),
    );
    const chosen = picked.scope === 'all' ? file.glyphs : this.selected;
    const glyphs: ExportedGlyph[] = chosen.filter(({ readOnly }) => !readOnly);
    const radix = RADIXES.find((candidate) => candidate === picked.radix);
    const text = exportGlyphs(glyphs, {
      format,
      radix,
      loader: loaders.find(({ id }) => id === picked.loader),
    });
    const button = (destination: ExportRequest['destination'], label: string): TemplateResult =>
      html`<vscode-button
        ?secondary=${destination !== 'clipboard'}
        ?disabled=${glyphs.length === 0}
        @click=${() => {
          emit(this, 'export', { destination, format, text });
        }}
        >${label}</vscode-button
      >`;

    const scopes = [
      { value: 'selected', label: this.selected.length > 1 ? 'These' : 'This one' },
      { value: 'all', label: 'All' },
    ];
    const formats = Object.entries(FORMATS).map(([value, { label }]) => ({ value, label }));
    const radixes =
      format === 'lcd' ? [{ value: NONE, label: 'Dots' }, ...RADIX_CHOICES] : RADIX_CHOICES;
    const loading = [
      { value: NONE, label: 'None' },
      ...loaders.map(({ id, label }) => ({ value: id, label })),
    ];
    return html`<div class="stack">
      <div class="row">
        ${this.renderPicker('scope', 'Glyphs', scopes)}
        ${this.renderPicker('format', 'Language', formats, format)}
        ${format === 'json' ? nothing : [this.renderPicker('radix', 'Rows', radixes), this.renderPicker('loader', 'Loading call', loading)]}
      </div>
      <div class="row">
        ${button('clipboard', 'Copy')} ${button('caret', 'Insert at caret')}
        ${button('file', 'Save…')}
      </div>
      ${glyphs.length < chosen.length ? html`<p class="hint">Read-only glyphs are left out: their rows are not all known.</p>` : nothing}
      <pre tabindex="0" role="region" aria-label="Exported code">${text}</pre>
    </div>`;
  }

  private renderPicker(
    setting: Setting,
    label: string,
    options: readonly Choice[],
    wanted = this.picked[setting],
  ): TemplateResult {
    const { value = '' } = options.find((option) => option.value === wanted) ?? options[0] ?? {};
    const pick = ({ detail }: CustomEvent<string>): void => {
      emit(this, 'settings', { ...this.picked, [setting]: detail });
    };
    return html`<lcd-picker
      .label=${label}
      .value=${value}
      .options=${options}
      @pick=${pick}
    ></lcd-picker>`;
  }
}
