import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Rows } from '../../src/glyphs/glyph';
import type { DesignerGlyph } from '../../src/protocol';
import type { Drawing } from './drawing';

export interface AnimationSettings {
  /** Keys of the run's ends; the file's first and last glyph if they are not in it. */
  readonly from: string;
  readonly to: string;
  readonly framesPerSecond: number;
  readonly playing: boolean;
  readonly onionSkin: boolean;
}

/** A run of glyphs as frames, each with as many cells as the grid. */
export class Animation implements ReactiveController {
  settings: AnimationSettings = {
    from: '',
    to: '',
    framesPerSecond: 4,
    playing: false,
    onionSkin: false,
  };
  private tick = 0;
  private timer: number | undefined;

  constructor(
    private readonly element: ReactiveControllerHost,
    private readonly drawing: Drawing,
  ) {
    element.addController(this);
  }

  get run(): readonly DesignerGlyph[] {
    const { glyphs } = this.drawing;
    const indexOf = (wanted: string): number => glyphs.findIndex(({ key }) => key === wanted);
    const from = Math.max(0, indexOf(this.settings.from));
    const to = indexOf(this.settings.to) < 0 ? glyphs.length - 1 : indexOf(this.settings.to);
    return glyphs.slice(Math.min(from, to), Math.max(from, to) + 1);
  }

  /** Undefined unless it is playing. */
  get currentCells(): readonly Rows[] | undefined {
    const { frames } = this;
    return this.settings.playing
      ? frames[this.tick % frames.length]?.map(({ rows }) => rows)
      : undefined;
  }

  /** The frame before the one on the grid. The last comes before the first. */
  get previousCells(): readonly Rows[] | undefined {
    const { frames } = this;
    const at = frames.findIndex(([first]) => first?.key === this.drawing.selection.keys[0]);
    const wanted = this.settings.onionSkin && at >= 0 && frames.length > 1;
    return wanted ? frames.at(at - 1)?.map(({ rows }) => rows) : undefined;
  }

  set(change: Partial<AnimationSettings>): void {
    this.settings = { ...this.settings, ...change };
    window.clearInterval(this.timer);
    if (this.settings.playing) {
      this.timer = window.setInterval(() => {
        this.tick++;
        this.element.requestUpdate();
      }, 1000 / this.settings.framesPerSecond);
    }
    this.element.requestUpdate();
  }

  hostDisconnected(): void {
    this.set({ playing: false });
  }

  private get frames(): (readonly DesignerGlyph[])[] {
    const { run } = this;
    const size = this.drawing.selection.keys.length;
    return Array.from({ length: Math.ceil(run.length / size) }, (_, frame) =>
      run.slice(frame * size, (frame + 1) * size),
    );
  }
}
