import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, query, queryAll, state } from 'lit/decorators.js';
import { DOT_COLUMNS } from '../../src/core/controller/memory';
import { cellAt, dotAt, type Point } from '../../src/picture/layout';
import { emit } from '../shared/emit';
import { arrowMove } from '../shared/keys';
import { LcdModule } from '../shared/lcd-module';

/** A module whose cells can be pointed at. Fires `point` with a cell or nothing, and `choose`. */
@customElement('pointable-module')
export class PointableModule extends LcdModule {
  static override styles = [
    ...LcdModule.styles,
    css`
      button {
        position: absolute;
        padding: 0;
        border: 0;
        border-radius: 2px;
        background: none;
        pointer-events: none;
      }

      button.shown,
      button:focus-visible {
        outline: 2px solid var(--vscode-focusBorder);
        outline-offset: 0;
        box-shadow: 0 0 0 3px #fffa;
      }

      .uncertain {
        position: absolute;
        border-top: 2px dotted var(--ink);
        opacity: 0.55;
        pointer-events: none;
      }

      :host([pointing]) canvas {
        cursor: pointer;
      }
    `,
  ];

  @state() private cell: Point | undefined;
  @query('button') private readonly marker!: HTMLButtonElement;
  @queryAll('.uncertain') private readonly underlines!: NodeListOf<HTMLElement>;

  constructor() {
    super();
    this.addEventListener('pointermove', (event) => {
      this.point(this.cellUnder(event));
    });
    this.addEventListener('pointerleave', () => {
      this.point(undefined);
    });
    this.addEventListener('click', (event) => {
      // A key's click has no place of its own.
      const cell = event.detail === 0 ? this.cell : this.cellUnder(event);
      if (cell) emit(this, 'choose', cell);
    });
  }

  protected override render(): TemplateResult {
    return html`${super.render()}
      ${this.uncertainCells.map(() => html`<span class="uncertain"></span>`)}
      <button
        class=${this.cell ? 'shown' : nothing}
        aria-label="Cells. Arrows move, and Enter goes to the source that wrote one."
        @focus=${() => {
          this.point(this.cell ?? { x: 0, y: 0 });
        }}
        @blur=${() => {
          this.point(undefined);
        }}
        @keydown=${this.onKey}
      ></button>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { cell, underlines } = this;
    this.toggleAttribute('pointing', cell !== undefined);
    if (cell) this.lay(this.marker, cell, 'over');
    // In playback most updates only fade the dots, and measuring would cost a layout.
    if (changed.size === 1 && changed.has('levels')) return;
    this.style.setProperty('--ink', this.face?.look.ink ?? null);
    this.uncertainCells.forEach((uncertain, index) => {
      this.lay(underlines.item(index), uncertain, 'under');
    });
  }

  private get uncertainCells(): Point[] {
    return (this.frame?.cells ?? []).flatMap((row, y) =>
      row.flatMap(({ uncertain }, x) => (uncertain ? { x, y } : [])),
    );
  }

  private lay(element: HTMLElement, cell: Point, where: 'over' | 'under'): void {
    const { layout, canvas } = this;
    if (!layout) return;
    const rows = where === 'over' ? layout.cellRows : 0;
    const { x, y } = dotAt(layout, cell, { x: 0, y: layout.cellRows - rows });
    const pixels = (devicePixels: number, offset = 0): string =>
      `${offset + devicePixels / devicePixelRatio}px`;
    Object.assign(element.style, {
      left: pixels(x, canvas.offsetLeft),
      top: pixels(y, canvas.offsetTop),
      width: pixels(DOT_COLUMNS * layout.dotPitch.width),
      height: pixels(rows * layout.dotPitch.height),
    });
  }

  private point(cell: Point | undefined): void {
    if (cell?.x === this.cell?.x && cell?.y === this.cell?.y) return;
    this.cell = cell;
    emit(this, 'point', cell);
  }

  private cellUnder({ clientX, clientY }: MouseEvent): Point | undefined {
    const { left, top } = this.canvas.getBoundingClientRect();
    const cell =
      this.layout &&
      cellAt(this.layout, {
        x: (clientX - left) * devicePixelRatio,
        y: (clientY - top) * devicePixelRatio,
      });
    return cell && this.frame?.cells[cell.y]?.[cell.x] && cell;
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    const next =
      this.cell &&
      this.face &&
      arrowMove(event, this.cell, { x: this.face.columns, y: this.face.rows });
    if (!next) return;
    event.preventDefault();
    this.point(next);
  };
}
