import * as v from 'valibot';
import * as vscode from 'vscode';
import { MODULES } from '../../core/modules/catalogue';
import type { Setup } from '../../core/setup';
import { targetOf } from '../../glyphs/edit/declarations';
import { canRename, type GlyphChange } from '../../glyphs/edit/plan';
import { LOADERS } from '../../glyphs/export/loaders';
import type { GlyphFile } from '../../glyphs/find/glyph-file';
import { sampleFrame } from '../../glyphs/sample';
import { faceOf } from '../../picture/face';
import type { DesignerFile, FromDesigner, ToDesigner } from '../../protocol';
import { parseSetup } from '../../script/module-line';
import { showText } from '../columns';
import { rangeOf } from '../documents';
import type { GlyphIndex } from '../glyphs/glyph-index';
import type { LiveRuns } from '../live-runs';
import { FROM_DESIGNER } from '../messages';
import { defaultModule } from '../module-settings';
import { applyChange } from './apply-change';
import { deliverExport } from './deliver-export';

export interface Services {
  readonly index: GlyphIndex;
  readonly runs: LiveRuns;
}

/** One designer panel on one document. */
export class Designer {
  private disposed = false;
  private ready = false;
  private wantedKey: string | undefined;
  /** Changes are made one after another, each on the text that the one before left. */
  private changes = Promise.resolve();

  constructor(
    readonly document: vscode.TextDocument,
    readonly panel: vscode.WebviewPanel,
    private readonly services: Services,
  ) {
    const { index } = services;
    index.keep(document, []);
    const subscriptions = vscode.Disposable.from(
      index.onDidChange((changed) => {
        if (changed === document) void this.refresh();
      }),
      panel.onDidChangeViewState(() => {
        this.ready &&= panel.visible;
      }),
      panel.webview.onDidReceiveMessage((message: unknown) => {
        if (v.is(FROM_DESIGNER, message)) void this.receive(message);
      }),
    );
    panel.onDidDispose(() => {
      this.disposed = true;
      subscriptions.dispose();
      index.release(document);
    });
  }

  select(key: string): void {
    this.wantedKey = key;
    void this.refresh();
  }

  private async receive(message: FromDesigner): Promise<void> {
    const { document } = this;
    switch (message.type) {
      case 'ready':
        this.ready = true;
        return this.refresh();
      case 'keep':
        this.services.index.keep(document, [message.key]);
        return;
      case 'change':
        return (this.changes = this.changes.then(() => this.change(message.change)));
      case 'reveal':
        return this.reveal(message.key);
      case 'export':
        return deliverExport(message, document);
      case 'sample': {
        const parsed = parseSetup(message.module);
        const own = this.ownSetup();
        const setup =
          'setup' in parsed && parsed.setup.module.id !== own.module.id ? parsed.setup : own;
        const modules = [...new Set([own.module.id, ...MODULES.map(({ id }) => id)])];
        const frame = sampleFrame(setup, message.tiling);
        this.post({
          type: 'sample',
          sample: {
            frame,
            face: faceOf(setup),
            module: setup.module.id,
            modules,
            rom: setup.rom.id,
          },
        });
      }
    }
  }

  private async change(change: GlyphChange): Promise<void> {
    const outcome = await applyChange(this.document, this.services.index, change);
    await this.refresh();
    this.post({ type: 'settled', ...outcome });
  }

  private async refresh(): Promise<void> {
    const file = this.ready ? await this.services.index.glyphsOf(this.document) : undefined;
    if (!file) return;
    this.post({ type: 'file', file: this.describe(file) });
    if (this.wantedKey !== undefined) this.post({ type: 'select', key: this.wantedKey });
    this.wantedKey = undefined;
  }

  private describe(file: GlyphFile): DesignerFile {
    const target = targetOf(file);
    const { module, look } = this.ownSetup();
    return {
      glyphs: file.glyphs.map((glyph) => {
        const { key, name, rows, readOnly, anchor } = glyph;
        return {
          key,
          name,
          rows,
          readOnly,
          line: this.document.positionAt(anchor).line + 1,
          canRename: canRename(glyph),
        };
      }),
      format: target === undefined || target === 'lcd' ? 'c' : target,
      loader: LOADERS.find((loader) => loader.target === target && loader.usedIn?.test(file.text))
        ?.id,
      ownModule: `${module.id} ${look.id}`,
    };
  }

  private ownSetup(): Setup {
    return (
      this.services.runs.get(this.document)?.shown.setup ?? defaultModule(this.document.uri).setup
    );
  }

  private async reveal(key: string): Promise<void> {
    const glyph = (await this.services.index.glyphsOf(this.document))?.glyphs.find(
      (found) => found.key === key,
    );
    if (glyph)
      await showText(this.document, {
        selection: rangeOf(this.document, { start: glyph.anchor, end: glyph.anchor }),
      });
  }

  private post(message: ToDesigner): void {
    if (!this.disposed) void this.panel.webview.postMessage(message);
  }
}
