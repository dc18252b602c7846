import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { type Look, LOOK } from '../../src/core/modules/looks';
import { stripOf } from '../../src/picture/strip';
import { emit } from './emit';
import { inlinePicture } from './inline-picture';
import { baseStyles } from './styles';

export interface GalleryItem {
  readonly label: string;
  readonly rows: readonly number[];
  readonly selected?: boolean;
}

/** Glyphs to choose from, as one tab stop with arrow keys inside. Fires `choose` with an index. */
@customElement('glyph-gallery')
export class GlyphGallery extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: block;
      }

      div {
        display: grid;
        grid-template-columns: repeat(
          var(--columns, auto-fill),
          minmax(var(--item-width, 29px), 1fr)
        );
        gap: 1px;
      }

      button {
        display: flex;
        flex-direction: column;
        align-items: center;
        gap: 2px;
        min-width: 0;
        padding: var(--item-padding, 3px);
        border: 1px solid transparent;
        border-radius: 4px;
        outline-offset: -1px !important;
        background: none;
        color: var(--vscode-foreground);
        font: inherit;
        cursor: pointer;
      }

      button:hover {
        background: var(--vscode-list-hoverBackground);
      }

      button[aria-selected='true'] {
        border-color: var(--vscode-contrastActiveBorder, var(--vscode-focusBorder));
        background: var(--vscode-list-inactiveSelectionBackground);
      }

      svg {
        max-width: 100%;
      }

      span {
        max-width: 100%;
        overflow: hidden;
        font-size: 0.85em;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    `,
  ];

  @property() label = '';
  @property({ attribute: false }) items: readonly GalleryItem[] = [];
  @property({ attribute: false }) look: Look = LOOK.yellowGreen;
  @property({ type: Number }) pitch = 3;
  @property({ type: Boolean }) captioned = false;
  @state() private focused: number | undefined;

  protected override render(): TemplateResult {
    const { items, look, pitch } = this;
    const tabStop = Math.min(
      this.focused ??
        Math.max(
          0,
          items.findIndex(({ selected }) => selected),
        ),
      items.length - 1,
    );
    return html`<div
      role="listbox"
      aria-label=${this.label}
      aria-orientation="horizontal"
      @keydown=${this.onKey}
    >
      ${items.map(
        ({ label, rows, selected = false }, index) =>
          html`<button
            role="option"
            title=${label}
            aria-label=${label}
            aria-selected=${selected}
            tabindex=${index === tabStop ? 0 : -1}
            @focus=${() => (this.focused = index)}
            @click=${() => {
              emit(this, 'choose', index);
            }}
          >
            ${guard([rows.join(), look.id], () => inlinePicture(stripOf([rows], look, { pitch })))}
            ${this.captioned ? html`<span>${label}</span>` : nothing}
          </button>`,
      )}
    </div>`;
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    const buttons = [...this.renderRoot.querySelectorAll('button')];
    const perRow = buttons.filter(({ offsetTop }) => offsetTop === buttons[0]?.offsetTop).length;
    const at = this.focused ?? 0;
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at - perRow,
      ArrowDown: at + perRow,
      Home: 0,
      End: buttons.length - 1,
    };
    const next = moves[event.key];
    if (next === undefined) return;
    event.preventDefault();
    buttons[next]?.focus();
  };
}
