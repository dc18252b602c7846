import '@vscode-elements/elements/dist/vscode-button/index.js';
import '@vscode-elements/elements/dist/vscode-checkbox/index.js';
import '@vscode-elements/elements/dist/vscode-textarea/index.js';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { quote } from '../../src/core/format';
import { type Look, LOOK } from '../../src/core/modules/looks';
import { splitCells, type Tiling } from '../../src/glyphs/bitmap';
import { type Pixels, thresholdPicture } from '../../src/glyphs/threshold';
import { stripOf } from '../../src/picture/strip';
import { emit, isChecked, valueOf } from '../shared/emit';
import { inlinePicture } from '../shared/inline-picture';
import { baseStyles, formStyles } from '../shared/styles';

/** Pixels along the longer side that a picture is shrunk to before it is read. */
const LARGEST_SIDE = 200;
const MOST_BYTES = 20e6;

/** Takes text or a picture. Fires `text`, `cells` with the picture's dots, or `problem`. */
@customElement('import-panel')
export class ImportPanel extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    css`
      vscode-textarea {
        width: 100%;
      }

      label {
        display: flex;
        align-items: center;
        gap: 8px;
      }
    `,
  ];

  @property({ attribute: false }) tiling: Tiling = { columns: 1, rows: 1, height: 8 };
  @property({ attribute: false }) look: Look = LOOK.yellowGreen;
  @state() private text = '';
  @state() private picture: Pixels | undefined;
  @state() private level = 0.5;
  @state() private inverted = false;
  @query('input[type=file]') private readonly chooser!: HTMLInputElement;

  async open(file: File | undefined): Promise<void> {
    if (!file) return;
    const picture = file.size > MOST_BYTES ? undefined : await decode(file).catch(() => undefined);
    if (picture) this.picture = picture;
    emit(
      this,
      'problem',
      picture
        ? ''
        : `${quote(file.name)} is not a PNG, GIF, JPEG, BMP or WebP picture under 20 MB.`,
    );
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      <vscode-textarea
        monospace
        rows="4"
        .label=${'Bytes or dots'}
        placeholder="{ 0x04, 0x0E, … }, B00100 …, or rows of # and ."
        @input=${(event: Event) => (this.text = valueOf(event))}
      ></vscode-textarea>
      <div class="row">
        <vscode-button
          ?disabled=${!this.text.trim()}
          @click=${() => {
            emit(this, 'text', this.text);
          }}
          >Use this text</vscode-button
        >
        <vscode-button
          secondary
          @click=${() => {
            this.chooser.click();
          }}
          >Choose a picture…</vscode-button
        >
        <input type="file" accept="image/*" hidden @change=${this.onChosen} />
      </div>
      <p class="hint">You can also paste text or a picture straight onto the grid.</p>
      ${this.picture ? this.renderPicture(this.picture) : nothing}
    </div>`;
  }

  private renderPicture(picture: Pixels): TemplateResult {
    const { tiling, level, inverted } = this;
    const cells = splitCells(thresholdPicture(picture, tiling, { level, inverted }), tiling);
    return html`<div class="row">
      ${inlinePicture(stripOf(cells, this.look, { pitch: 8, columns: tiling.columns }))}
      <div class="stack">
        <label>
          Threshold
          <input
            type="range"
            min="0.05"
            max="0.95"
            step="0.05"
            .value=${String(level)}
            @input=${(event: Event) => (this.level = Number(valueOf(event)))}
          />
        </label>
        <vscode-checkbox
          label="Light on dark"
          @change=${(event: Event) => (this.inverted = isChecked(event))}
        ></vscode-checkbox>
        <vscode-button
          @click=${() => {
            emit(this, 'cells', cells);
          }}
          >Use this picture</vscode-button
        >
      </div>
    </div>`;
  }

  private readonly onChosen = (): void => {
    void this.open(this.chooser.files?.[0]);
    // So that choosing the same file again is a change.
    this.chooser.value = '';
  };
}

async function decode(file: File): Promise<Pixels | undefined> {
  const image = await createImageBitmap(file);
  const scale = Math.min(1, LARGEST_SIDE / Math.max(image.width, image.height));
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context?.drawImage(image, 0, 0, width, height);
  image.close();
  return context?.getImageData(0, 0, width, height);
}
