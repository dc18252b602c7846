import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { type Frame, SLOT_SYMBOLS } from '../../src/core/frame';
import { type Bitmap, joinCells, type Transform, TRANSFORMS } from '../../src/glyphs/bitmap';
import { type Rows, toRows } from '../../src/glyphs/glyph';
import type {
  DesignerFile,
  ExportRequest,
  FromDesigner,
  Sample,
  ToDesigner,
} from '../../src/protocol';
import '../shared/glyph-gallery';
import { HostChannel } from '../shared/host';
import { isTyping } from '../shared/keys';
import '../shared/lcd-module';
import '../shared/lcd-picker';
import { baseStyles, formStyles } from '../shared/styles';
import { tabs, tabsStyles } from '../shared/tabs';
import { Animation } from './animation';
import { animationPanel } from './animation-panel';
import { Drawing, type Selection } from './drawing';
import './export-panel';
import type { ExportSettings } from './export-panel';
import './glyph-grid';
import './glyph-tools';
import './import-panel';
import type { ImportPanel } from './import-panel';
import { pasteText } from './paste';
import './start-panel';
import type { Start } from './start-panel';
import { pageStyles } from './styles';

/** What a designer keeps across a reload. Released versions have stored it: only add to it. */
interface DesignerState {
  readonly selection: Selection;
  readonly tab: string;
  readonly module: string;
  readonly exporting?: ExportSettings;
}

/** The glyph designer's page. */
@customElement('lcd-designer')
export class LcdDesigner extends LitElement {
  static override styles = [baseStyles, formStyles, tabsStyles, pageStyles];

  private readonly host = new HostChannel<ToDesigner, FromDesigner, DesignerState>(
    this,
    (message) => {
      this.receive(message);
    },
  );
  private readonly drawing = new Drawing(
    this,
    (change) => {
      this.host.send({ type: 'change', change });
    },
    this.host.recalled?.selection,
  );
  private readonly animation = new Animation(this, this.drawing);
  private sampleAskedFor = '';
  /** The user has asked for a glyph, so the keys should draw on it. */
  private wantsFocus = false;

  @state() private file?: DesignerFile;
  @state() private sample?: Sample;
  @state() private activeCell = 0;
  @state() private tab = this.host.recalled?.tab ?? 'Library';
  /** Empty for the file's own. */
  @state() private module = this.host.recalled?.module ?? '';
  @state() private exporting = this.host.recalled?.exporting ?? {};
  @query('glyph-grid') private readonly grid!: LitElement | null;
  @query('import-panel') private readonly importPanel!: ImportPanel | null;

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('paste', this.onPaste);
    for (const key of this.drawing.selection.keys) if (key) this.host.send({ type: 'keep', key });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('paste', this.onPaste);
  }

  protected override updated(): void {
    const { drawing, tab, module, exporting, file } = this;
    if (!file) return;
    if (this.wantsFocus && this.grid) {
      this.wantsFocus = false;
      void this.grid.updateComplete.then(() => this.grid?.focus());
    }
    this.host.remember({ selection: drawing.selection, tab, module, exporting });
    const wanted = JSON.stringify([module, file.ownModule, drawing.tiling]);
    if (wanted !== this.sampleAskedFor)
      this.host.send({ type: 'sample', module, tiling: drawing.tiling });
    this.sampleAskedFor = wanted;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { drawing, sample } = this;
    if (!sample) return nothing;
    const { keys } = drawing.selection;
    const items = drawing.glyphs.map(({ key, name, rows }) => ({
      label: name,
      rows,
      selected: keys.includes(key),
    }));
    const choose = ({ detail }: CustomEvent<number>): void => {
      drawing.select(drawing.glyphs[detail]?.key);
    };
    const problem = drawing.problem || drawing.readOnly;
    return html`<main class="stack">
      <h1 class="for-screen-readers">Glyph designer</h1>
      <glyph-gallery
        class="glyphs"
        label="Glyphs in this file"
        captioned
        .items=${items}
        .look=${sample.face.look}
        @choose=${choose}
      ></glyph-gallery>
      <div class="bench">
        ${this.renderGrid(sample)} ${this.renderTools()} ${this.renderTrueSize(sample)}
      </div>
      ${problem ? html`<p role="alert">${problem}</p>` : nothing} ${this.renderPanels(sample)}
    </main>`;
  }

  private renderGrid({ face }: Sample): TemplateResult {
    const { drawing } = this;
    const { previousCells } = this.animation;
    return html`<glyph-grid
      .bitmap=${drawing.bitmap}
      .ghost=${previousCells && joinCells(previousCells, drawing.tiling)}
      .face=${face}
      .cellHeight=${drawing.tiling.height}
      .readOnly=${drawing.readOnly !== undefined}
      @stroke=${({ detail }: CustomEvent<Bitmap>) => {
        drawing.paintBitmap(detail);
      }}
      @shift=${this.onTransform}
      @cell=${({ detail }: CustomEvent<number>) => (this.activeCell = detail)}
    ></glyph-grid>`;
  }

  private renderTools(): TemplateResult {
    const { drawing, activeCell } = this;
    return html`<glyph-tools
      .glyph=${drawing.owners[activeCell]}
      .cell=${activeCell}
      .tiling=${drawing.tiling}
      .cells=${drawing.cells}
      .readOnly=${drawing.readOnly !== undefined}
      @transform=${this.onTransform}
      @tile=${({ detail }: CustomEvent<Selection>) => {
        drawing.select(drawing.selection.keys[0], detail);
      }}
      @height=${({ detail: height }: CustomEvent<number>) => {
        drawing.alter(activeCell, (glyph) => ({ kind: 'setHeight', glyph, height }));
      }}
      @rename=${({ detail: name }: CustomEvent<string>) => {
        drawing.alter(activeCell, (glyph) => ({ kind: 'rename', glyph, name }));
      }}
      @act=${this.onAct}
    ></glyph-tools>`;
  }

  private renderTrueSize({ frame, face, module, modules }: Sample): TemplateResult {
    return html`<div class="true-size">
      <lcd-module
        trueSize
        .frame=${withGlyphs(frame, this.animation.currentCells ?? this.drawing.cells)}
        .face=${face}
      ></lcd-module>
      <lcd-picker
        label="True size, on"
        .value=${module}
        .options=${modules.map((value) => ({ value }))}
        @pick=${({ detail }: CustomEvent<string>) => (this.module = detail)}
      ></lcd-picker>
    </div>`;
  }

  private renderPanels({ face: { look }, rom }: Sample): TemplateResult {
    const { drawing } = this;
    const start = (source: string): TemplateResult =>
      html`<start-panel
        source=${source}
        .rom=${rom}
        .look=${look}
        .height=${drawing.tiling.height}
        @start=${this.onStart}
      ></start-panel>`;
    const panels = {
      Library: () => start('library'),
      ROM: () => start('rom'),
      Import: () =>
        html`<import-panel
          .tiling=${drawing.tiling}
          .look=${look}
          @text=${({ detail }: CustomEvent<string>) => {
            pasteText(drawing, detail, this.activeCell);
          }}
          @cells=${({ detail }: CustomEvent<Rows[]>) => {
            drawing.paint(detail);
          }}
          @problem=${({ detail }: CustomEvent<string>) => {
            drawing.report(detail);
          }}
        ></import-panel>`,
      Animate: () => animationPanel(this.animation, drawing, look),
      Export: () =>
        html`<export-panel
          .file=${this.file}
          .selected=${drawing.owners.filter((glyph) => glyph !== undefined)}
          .picked=${this.exporting}
          @settings=${({ detail }: CustomEvent<ExportSettings>) => (this.exporting = detail)}
          @export=${({ detail }: CustomEvent<ExportRequest>) => {
            this.host.send({ type: 'export', ...detail });
          }}
        ></export-panel>`,
    };
    return tabs(panels, this.tab, (title) => (this.tab = title));
  }

  private receive(message: ToDesigner): void {
    const { drawing } = this;
    switch (message.type) {
      case 'file':
        this.file = message.file;
        drawing.setGlyphs(message.file.glyphs);
        break;
      case 'select':
        this.wantsFocus = true;
        this.requestUpdate();
        if (!drawing.selection.keys.includes(message.key))
          drawing.select(message.key, { columns: 1, rows: 1 });
        break;
      case 'settled':
        drawing.settle(message.keys, message.refusal);
        break;
      case 'sample':
        this.sample = message.sample;
    }
  }

  private readonly onTransform = ({ detail }: CustomEvent<Transform>): void => {
    this.drawing.paintBitmap(TRANSFORMS[detail](this.drawing.bitmap));
  };

  private readonly onAct = ({
    detail: kind,
  }: CustomEvent<'add' | 'duplicate' | 'delete' | 'reveal'>): void => {
    const { drawing, activeCell } = this;
    // Named after a member of a table, it joins the table.
    const { name = '' } = drawing.owners[activeCell] ?? {};
    if (kind === 'add')
      drawing.add([
        { name: name.endsWith(']') ? name : 'icon', rows: toRows([], drawing.tiling.height) },
      ]);
    else if (kind === 'reveal')
      this.host.send({ type: 'reveal', key: drawing.owners[activeCell]?.key ?? '' });
    else drawing.alter(activeCell, (glyph) => ({ kind, glyph }));
  };

  private readonly onStart = ({ detail: { glyph, asNew } }: CustomEvent<Start>): void => {
    const { drawing } = this;
    if (asNew || drawing.readOnly) drawing.add([glyph]);
    else drawing.paint(drawing.cells.with(this.activeCell, glyph.rows), glyph.name);
  };

  private readonly onPaste = (event: ClipboardEvent): void => {
    if (isTyping(event)) return;
    const picture = event.clipboardData?.files[0];
    if (picture) {
      this.tab = 'Import';
      void this.updateComplete.then(() => this.importPanel?.open(picture));
    } else {
      pasteText(this.drawing, event.clipboardData?.getData('text/plain') ?? '', this.activeCell);
    }
  };
}

/** The sample frame with these drawings in its glyph slots. */
function withGlyphs(frame: Frame, glyphs: readonly Rows[]): Frame {
  const cells = frame.cells.map((row) =>
    row.map((cell) => {
      const slot = SLOT_SYMBOLS.indexOf(cell.text);
      return slot < 0 ? cell : { ...cell, dots: toRows(glyphs[slot] ?? [], frame.dotRows) };
    }),
  );
  return { ...frame, cells };
}
