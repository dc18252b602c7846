import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { DOT_COLUMNS, NORMAL_FONT } from '../../src/core/controller/memory';
import { type Bitmap, withDot } from '../../src/glyphs/bitmap';
import type { Face } from '../../src/picture/face';
import type { Point } from '../../src/picture/layout';
import { emit } from '../shared/emit';
import { arrowMove } from '../shared/keys';
import { Room } from '../shared/room';
import { baseStyles } from '../shared/styles';

const LARGEST_DOT = 28;
/** Pixels of the page's width that are not the grid's. */
const SURROUND = 90;

interface Stroke {
  readonly lit: boolean;
  readonly dots: readonly Point[];
  /** Where the pointer was last, in client pixels. */
  readonly pointer: Point;
}

/**
 * The dots to draw on. Fires `stroke` with the new bitmap when a drag or a key is done, `shift`
 * with a direction, and `cell` with the index of the cell that the keyboard's place is in.
 */
@customElement('glyph-grid')
export class GlyphGrid extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    baseStyles,
    css`
      :host {
        display: block;
        padding-right: 42px;
      }

      [role='grid'] {
        width: max-content;
        padding: 8px;
        border-radius: 5px;
        outline-offset: 2px;
        background: var(--glass);
        cursor: crosshair;
        touch-action: none;
        user-select: none;
        forced-color-adjust: none;
      }

      [aria-readonly='true'] {
        cursor: not-allowed;
      }

      [role='row'] {
        display: flex;
        position: relative;
      }

      [role='row'].first {
        margin-top: var(--row-gap);
      }

      [role='row'].cursor::after {
        content: 'cursor' / '';
        position: absolute;
        left: calc(100% + 13px);
        color: var(--vscode-descriptionForeground);
        font-size: 11px;
        line-height: var(--dot);
      }

      [role='gridcell'] {
        width: var(--dot);
        height: var(--dot);
        padding: 1px;
        background: color-mix(in srgb, var(--ink) var(--level, 11%), transparent) content-box;
      }

      [role='gridcell'].first {
        margin-left: var(--column-gap);
      }

      .cursor [role='gridcell'] {
        border-top: 1px dashed color-mix(in srgb, var(--ink) 60%, transparent);
      }

      [aria-readonly='false'] [role='gridcell']:hover {
        --level: 24%;
      }

      .ghost {
        --level: 36% !important;
      }

      [aria-selected='true'] {
        --level: 100% !important;
      }

      .by-keyboard:focus .here {
        outline: 2px solid var(--ink);
        outline-offset: -2px;
        box-shadow: inset 0 0 0 4px var(--glass);
      }
    `,
  ];

  @property({ attribute: false }) bitmap: Bitmap = [];
  /** The onion skin. */
  @property({ attribute: false }) ghost: Bitmap | undefined;
  @property({ attribute: false }) face?: Face;
  @property({ type: Number }) cellHeight = NORMAL_FONT.rows;
  @property({ type: Boolean }) readOnly = false;
  @state() private stroke: Stroke | undefined;
  @state() private place: Point = { x: 0, y: 0 };
  @state() private byKeyboard = true;

  constructor() {
    super();
    new Room(this);
  }

  private get size(): Point {
    return { x: this.bitmap[0]?.length ?? 0, y: this.bitmap.length };
  }

  /** With the stroke under way, which is kept as dots so that it survives a change in the text. */
  private get shown(): Bitmap {
    const { stroke, bitmap, size } = this;
    const dots = stroke?.dots.filter(({ x }) => x < size.x) ?? [];
    return dots.reduce((drawn, { x, y }) => withDot(drawn, x, y, stroke?.lit === true), bitmap);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { size, place, face } = this;
    if (changed.has('bitmap') && (place.x >= size.x || place.y >= size.y))
      this.moveTo({ x: 0, y: 0 });
    if (!face) return;
    const { dotPitch, cellPitch } = face.geometry;
    const gap = {
      x: cellPitch.width / dotPitch.width - DOT_COLUMNS,
      y: cellPitch.height / dotPitch.height - NORMAL_FONT.rows,
    };
    const across = size.x + gap.x * (size.x / DOT_COLUMNS - 1);
    const dot = Math.max(
      8,
      Math.floor(
        Math.min(LARGEST_DOT, (innerWidth - SURROUND) / across, (0.45 * innerHeight) / size.y),
      ),
    );
    const lengths = {
      dot,
      'column-gap': Math.round(gap.x * dot),
      'row-gap': Math.round(gap.y * dot),
    };
    for (const [name, pixels] of Object.entries(lengths))
      this.style.setProperty(`--${name}`, `${pixels}px`);
    this.style.setProperty('--glass', face.look.background);
    this.style.setProperty('--ink', face.look.ink);
  }

  protected override render(): TemplateResult {
    const { place, cellHeight } = this;
    const dot = (lit: boolean, x: number, y: number): TemplateResult => {
      const classes = {
        first: x > 0 && x % DOT_COLUMNS === 0,
        ghost: this.ghost?.[y]?.[x] === true,
        here: x === place.x && y === place.y,
      };
      return html`<div
        role="gridcell"
        id="dot-${x}-${y}"
        class=${classMap(classes)}
        aria-label="Row ${y}, column ${x}"
        aria-selected=${lit}
      ></div>`;
    };
    return html`<div
      role="grid"
      class=${classMap({ 'by-keyboard': this.byKeyboard })}
      tabindex="0"
      aria-label="Dots"
      aria-description="Arrows move. Space lights or clears a dot. Shift and an arrow draws a line. Alt and an arrow shifts the drawing."
      aria-multiselectable="true"
      aria-readonly=${this.readOnly}
      aria-activedescendant="dot-${place.x}-${place.y}"
      @pointerdown=${this.onPointerDown}
      @pointermove=${this.onPointerMove}
      @pointerup=${this.finishStroke}
      @pointercancel=${() => (this.stroke = undefined)}
      @contextmenu=${(event: Event) => {
        event.preventDefault();
      }}
      @keydown=${this.onKey}
      @blur=${() => (this.byKeyboard = true)}
    >
      ${this.shown.map((row, y) => {
        const classes = {
          first: y > 0 && y % cellHeight === 0,
          cursor: y % cellHeight === cellHeight - 1,
        };
        return html`<div role="row" class=${classMap(classes)}>
          ${row.map((lit, x) => dot(lit, x, y))}
        </div>`;
      })}
    </div>`;
  }

  /** The first dot decides between painting and erasing. The right button and a pen's eraser erase. */
  private readonly onPointerDown = (event: PointerEvent): void => {
    if (this.readOnly || !event.isPrimary || event.button === 1) return;
    const pointer = { x: event.clientX, y: event.clientY };
    const dot = this.dotAt(pointer);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const lit = event.button === 0 && !(dot && this.bitmap[dot.y]?.[dot.x]);
    this.stroke = { lit, dots: dot ? [dot] : [], pointer };
    this.byKeyboard = false;
    if (dot) this.moveTo(dot);
  };

  private readonly onPointerMove = ({ clientX, clientY, isPrimary }: PointerEvent): void => {
    const { stroke } = this;
    if (!stroke || !isPrimary) return;
    // A quick drag reports few points, so the line between them is walked.
    const [dx, dy] = [clientX - stroke.pointer.x, clientY - stroke.pointer.y];
    const steps = Math.ceil(Math.hypot(dx, dy) / 3);
    const dots = [...stroke.dots];
    for (let step = 1; step <= steps; step++) {
      const dot = this.dotAt(
        { x: stroke.pointer.x + (dx * step) / steps, y: stroke.pointer.y + (dy * step) / steps },
        true,
      );
      if (dot && !dots.some(({ x, y }) => x === dot.x && y === dot.y)) dots.push(dot);
    }
    this.stroke = { ...stroke, dots, pointer: { x: clientX, y: clientY } };
  };

  private readonly finishStroke = (): void => {
    if (this.stroke) emit(this, 'stroke', this.shown);
    this.stroke = undefined;
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    const { place, size, bitmap } = this;
    const lit = bitmap[place.y]?.[place.x] === true;
    const next = arrowMove(event, place, size);
    if (next && event.altKey) {
      emit(this, 'shift', event.key.replace('Arrow', '').toLowerCase());
    } else if (next) {
      this.moveTo(next);
      if (event.shiftKey) emit(this, 'stroke', withDot(bitmap, next.x, next.y, lit));
    } else if (event.key === ' ' || event.key === 'Enter') {
      emit(this, 'stroke', withDot(bitmap, place.x, place.y, !lit));
    } else {
      return;
    }
    this.byKeyboard = true;
    // VS Code would also act on Alt and an arrow.
    event.preventDefault();
    event.stopPropagation();
  };

  private moveTo(place: Point): void {
    this.place = place;
    const across = this.size.x / DOT_COLUMNS;
    emit(
      this,
      'cell',
      Math.floor(place.y / this.cellHeight) * across + Math.floor(place.x / DOT_COLUMNS),
    );
  }

  /** `sparingCorners` lets a diagonal drag pass between dots without catching its neighbours. */
  private dotAt({ x, y }: Point, sparingCorners = false): Point | undefined {
    const element = this.shadowRoot?.elementFromPoint(x, y);
    const [, column, row] = /^dot-(\d+)-(\d+)$/.exec(element?.id ?? '') ?? [];
    if (!element || row === undefined) return undefined;
    const { left, top, width } = element.getBoundingClientRect();
    const fromCentre = Math.abs(x - left - width / 2) + Math.abs(y - top - width / 2);
    return sparingCorners && fromCentre > 0.62 * width
      ? undefined
      : { x: Number(column), y: Number(row) };
  }
}
