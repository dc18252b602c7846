import '@vscode-elements/elements/dist/vscode-checkbox/index.js';
import '@vscode-elements/elements/dist/vscode-textfield/index.js';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';

import { NORMAL_FONT, TALL_FONT } from '../../src/core/controller/memory';
import type { Tiling, Transform } from '../../src/glyphs/bitmap';
import type { Rows } from '../../src/glyphs/glyph';
import type { DesignerGlyph } from '../../src/protocol';
import { emit, isChecked, valueOf } from '../shared/emit';
import { iconButton, iconButtonStyles } from '../shared/icon-button';
import '../shared/lcd-picker';
import { baseStyles, formStyles } from '../shared/styles';

type Tool = readonly [transform: Transform, icon: string, label: string];

const SHIFTS: readonly Tool[] = [
  ['left', 'arrow-left', 'Shift left'],
  ['up', 'arrow-up', 'Shift up'],
  ['down', 'arrow-down', 'Shift down'],
  ['right', 'arrow-right', 'Shift right'],
];
const CHANGES: readonly Tool[] = [
  ['mirror', 'arrow-both', 'Flip left to right'],
  ['flip', 'unfold', 'Flip upside down'],
  ['invert', 'color-mode', 'Invert'],
  ['clear', 'eraser', 'Clear'],
];

/** The controls beside the grid. Fires `transform`, `tile`, `height`, `rename` and `act`. */
@customElement('glyph-tools')
export class GlyphTools extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    iconButtonStyles,
    css`
      [role='group'] {
        display: flex;
        gap: 2px;
      }

      vscode-textfield {
        width: 100%;
      }

      label {
        display: grid;
        gap: 3px;
      }

      label span {
        color: var(--vscode-descriptionForeground);
        font-size: 0.9em;
      }
    `,
  ];

  /** The glyph in the cell that was last drawn on. */
  @property({ attribute: false }) glyph?: DesignerGlyph;
  @property({ attribute: false }) tiling: Tiling = {
    columns: 1,
    rows: 1,
    height: NORMAL_FONT.rows,
  };
  @property({ attribute: false }) cells: readonly Rows[] = [];
  @property({ type: Number }) cell = 0;
  @property({ type: Boolean }) readOnly = false;

  protected override render(): TemplateResult {
    const { glyph, tiling } = this;
    const tall = tiling.height === TALL_FONT.rows;
    const sizes = (tall ? [1] : [1, 2]).flatMap((rows) =>
      [1, 2, 3, 4].map((columns) => ({ value: `${columns}x${rows}` })),
    );
    const act = (action: string, icon: string, label: string, disabled = !glyph): TemplateResult =>
      iconButton({
        icon,
        label,
        disabled,
        onClick: () => {
          emit(this, 'act', action);
        },
      });
    return html`<div class="stack">
      <label>
        <span
          >${this.cells.length > 1 ? `Name of cell ${this.cell + 1}, the one last drawn on` : 'Name'}</span
        >
        <vscode-textfield
          .label=${'Name'}
          .value=${glyph?.name ?? ''}
          placeholder="Draw to add a glyph"
          title=${glyph && !glyph.canRename ? 'This glyph has no name of its own to change.' : nothing}
          ?readonly=${!glyph?.canRename}
          @change=${this.onRename}
        ></vscode-textfield>
      </label>
      <div class="row">
        <div role="group" aria-label="Glyph">
          ${act('add', 'add', 'Add a glyph', false)} ${act('duplicate', 'copy', 'Duplicate')}
          ${act('delete', 'trash', 'Delete')} ${act('reveal', 'go-to-file', 'Show in the text')}
        </div>
        <div role="group" aria-label="Shift">${SHIFTS.map((tool) => this.renderTool(tool))}</div>
        <div role="group" aria-label="Change">${CHANGES.map((tool) => this.renderTool(tool))}</div>
      </div>
      <div class="row">
        <lcd-picker
          label="Cells"
          .value=${`${tiling.columns}x${tiling.rows}`}
          .options=${sizes}
          @pick=${this.onTile}
        ></lcd-picker>
        <vscode-checkbox
          label="Tall, 5x11"
          .checked=${tall}
          ?disabled=${!glyph || this.readOnly}
          @change=${(event: Event) => {
            this.onTall(event, tall);
          }}
        ></vscode-checkbox>
      </div>
      ${this.renderSlots(tall)}
    </div>`;
  }

  private renderTool([transform, icon, label]: Tool): TemplateResult {
    return iconButton({
      icon,
      label,
      disabled: this.readOnly,
      onClick: () => {
        emit(this, 'transform', transform);
      },
    });
  }

  private renderSlots(tall: boolean): TemplateResult {
    const { cells } = this;
    const distinct = new Set(cells.filter((rows) => rows.some(Boolean)).map(String)).size;
    const saving =
      distinct > 0 && distinct < cells.length
        ? `, or ${distinct} without blank and repeated cells`
        : nothing;
    return html`<p class="hint">
      Takes ${cells.length} of ${(tall ? TALL_FONT : NORMAL_FONT).slots} slots${saving}.
    </p>`;
  }

  private readonly onTile = ({ detail }: CustomEvent<string>): void => {
    const [columns, rows] = detail.split('x').map(Number);
    emit(this, 'tile', { columns, rows });
  };

  /** Both controls go back to what the text says, until the text says otherwise. */
  private onTall(event: Event, tall: boolean): void {
    emit(this, 'height', (isChecked(event) ? TALL_FONT : NORMAL_FONT).rows);
    Object.assign(event.target ?? {}, { checked: tall });
  }

  private readonly onRename = (event: Event): void => {
    const name = valueOf(event).trim();
    if (name && name !== this.glyph?.name) emit(this, 'rename', name);
    Object.assign(event.target ?? {}, { value: this.glyph?.name });
  };
}
