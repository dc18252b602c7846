import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { formatTime } from '../../src/core/time';
import { TRANSFERS_IN_A_PAGE, type TransferRow } from '../../src/protocol';
import { emit } from '../shared/emit';
import { baseStyles } from '../shared/styles';

const ROW_HEIGHT = 20;
const ROWS_IN_VIEW = 14;
/** Browsers cannot scroll much further, so a longer list moves more than a row to each 20 pixels. */
const TALLEST = 4_000_000;

/** Any number of transfers, of which only those in view exist. Fires `need` with a page, and `seek`. */
@customElement('transfer-list')
export class TransferList extends LitElement {
  static override styles = [
    baseStyles,
    css`
      [role='grid'] {
        font-family: var(--vscode-editor-font-family);
        font-size: 12px;
      }

      .scroller {
        height: ${ROW_HEIGHT * ROWS_IN_VIEW}px;
        overflow-y: scroll;
        overflow-anchor: none;
      }

      .view {
        position: sticky;
        top: 0;
      }

      [role='row'] {
        display: grid;
        grid-template-columns: 11ch 2ch 3ch 4ch minmax(0, 1fr);
        gap: 1.4ch;
        height: ${ROW_HEIGHT}px;
        line-height: ${ROW_HEIGHT}px;
        white-space: pre;
      }

      [role='row'] > * {
        overflow: hidden;
        text-overflow: ellipsis;
      }

      [role='row'] > :first-child {
        text-align: right;
      }

      [role='columnheader'],
      .later {
        color: var(--vscode-descriptionForeground);
      }

      .view [role='row']:hover {
        background: var(--vscode-list-hoverBackground);
        cursor: pointer;
      }

      .view [role='row'][aria-selected='true'] {
        outline: 1px solid var(--vscode-contrastActiveBorder, transparent);
        outline-offset: -1px;
        background: var(--vscode-list-activeSelectionBackground);
        color: var(--vscode-list-activeSelectionForeground);
      }

      .dropped {
        color: var(--vscode-errorForeground);
      }
    `,
  ];

  @property({ type: Number }) count = 0;
  /** How many have happened. The latest of them is selected. */
  @property({ type: Number }) done = 0;
  /** By page. Undefined while a page is on its way. */
  @property({ attribute: false }) pages: ReadonlyMap<number, readonly TransferRow[] | undefined> =
    new Map();
  @state() private first = 0;
  @query('.scroller') private readonly scroller!: HTMLElement;
  @query('.spacer') private readonly spacer!: HTMLElement;
  /** The scroll position that this element set itself. */
  private ownScrollTop: number | undefined;
  private wheelRemainder = 0;

  private get lastFirst(): number {
    return Math.max(0, this.count - ROWS_IN_VIEW);
  }

  private get scrollRange(): number {
    return Math.min(TALLEST, this.lastFirst * ROW_HEIGHT);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const selected = this.done - 1;
    if (changed.has('done'))
      this.first = Math.max(selected - ROWS_IN_VIEW + 2, Math.min(this.first, selected - 1));
    this.first = Math.max(0, Math.min(this.lastFirst, this.first));
  }

  protected override render(): TemplateResult {
    const indices = Array.from(
      { length: Math.min(ROWS_IN_VIEW, this.count) },
      (_, row) => this.first + row,
    );
    return html`<div
      role="grid"
      tabindex="0"
      aria-label="Transfers"
      aria-rowcount=${this.count + 1}
      aria-activedescendant=${indices.includes(this.done - 1) ? `transfer-${this.done - 1}` : nothing}
      @keydown=${this.onKey}
    >
      <div role="row" aria-rowindex="1">
        ${['Time', 'RS', 'R/W', 'Byte', 'Meaning'].map((title) => html`<span role="columnheader">${title}</span>`)}
      </div>
      <div
        class="scroller"
        role="rowgroup"
        tabindex="-1"
        @scroll=${this.onScroll}
        @wheel=${this.onWheel}
      >
        <div class="view">${indices.map((index) => this.renderRow(index))}</div>
        <div class="spacer"></div>
      </div>
    </div>`;
  }

  protected override updated(): void {
    const { scroller, first, lastFirst, scrollRange } = this;
    this.spacer.style.height = `${scrollRange}px`;
    if (first !== this.firstAt(scroller.scrollTop)) {
      scroller.scrollTop = (first / lastFirst) * scrollRange;
      this.ownScrollTop = scroller.scrollTop;
    }
    // One page at a time, so that a fast scroll asks only for where it has got to.
    if ([...this.pages.values()].includes(undefined)) return;
    const wanted = [first, first + ROWS_IN_VIEW, first - ROWS_IN_VIEW, first + 2 * ROWS_IN_VIEW]
      .filter((index) => index >= 0 && index < this.count + ROWS_IN_VIEW)
      .map((index) => Math.floor(index / TRANSFERS_IN_A_PAGE))
      .find((page) => !this.pages.has(page));
    if (wanted !== undefined) emit(this, 'need', wanted);
  }

  private renderRow(index: number): TemplateResult {
    const row = this.pages.get(Math.floor(index / TRANSFERS_IN_A_PAGE))?.[
      index % TRANSFERS_IN_A_PAGE
    ];
    const meaning = row && (row.dropped ? `dropped: ${row.meaning}` : row.meaning);
    const cells = row ? [formatTime(row.time), row.rs, row.rw, row.byte, meaning] : ['…'];
    return html`<div
      role="row"
      id="transfer-${index}"
      class=${classMap({ dropped: row?.dropped === true, later: index >= this.done })}
      title=${meaning ?? ''}
      aria-rowindex=${index + 2}
      aria-selected=${index === this.done - 1}
      @click=${() => {
        emit(this, 'seek', index + 1);
      }}
    >
      ${cells.map((cell) => html`<span role="gridcell">${cell}</span>`)}
    </div>`;
  }

  private firstAt(scrollTop: number): number {
    return this.scrollRange === 0 ? 0 : Math.round((scrollTop / this.scrollRange) * this.lastFirst);
  }

  private readonly onScroll = (): void => {
    if (this.scroller.scrollTop !== this.ownScrollTop)
      this.first = this.firstAt(this.scroller.scrollTop);
  };

  /** In a list too long for its scrollbar, the wheel still moves by rows. */
  private readonly onWheel = (event: WheelEvent): void => {
    if (this.scrollRange < TALLEST) return;
    event.preventDefault();
    const pixels = this.wheelRemainder + event.deltaY;
    this.wheelRemainder = pixels % ROW_HEIGHT;
    this.first += Math.trunc(pixels / ROW_HEIGHT);
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -ROWS_IN_VIEW,
      PageDown: ROWS_IN_VIEW,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    emit(this, 'seek', Math.min(this.count, Math.max(1, this.done + move)));
  };
}
