import '@vscode-elements/elements/dist/vscode-button/index.js';
import '@vscode-elements/elements/dist/vscode-checkbox/index.js';
import { html, type TemplateResult } from 'lit';
import type { Look } from '../../src/core/modules/looks';
import { stripOf } from '../../src/picture/strip';
import { isChecked } from '../shared/emit';
import { inlinePicture } from '../shared/inline-picture';
import '../shared/lcd-picker';
import type { Animation } from './animation';
import type { Drawing } from './drawing';

const SPEEDS = [1, 2, 4, 8, 15].map((rate) => ({ value: String(rate), label: `${rate} a second` }));

export function animationPanel(animation: Animation, drawing: Drawing, look: Look): TemplateResult {
  const { settings, run } = animation;
  if (drawing.glyphs.length < 2)
    return html`<p class="hint">
      An animation needs two glyphs or more. Duplicate this one to begin.
    </p>`;
  const options = drawing.glyphs.map(({ key, name }) => ({ value: key, label: name }));
  const picture = stripOf(animation.currentCells ?? drawing.cells, look, {
    pitch: 8,
    columns: drawing.tiling.columns,
  });
  type Pick = CustomEvent<string>;
  return html`<div class="stack">
    <div class="row">
      <lcd-picker
        label="From"
        .value=${run[0]?.key ?? ''}
        .options=${options}
        @pick=${({ detail }: Pick) => {
          animation.set({ from: detail });
        }}
      ></lcd-picker>
      <lcd-picker
        label="To"
        .value=${run.at(-1)?.key ?? ''}
        .options=${options}
        @pick=${({ detail }: Pick) => {
          animation.set({ to: detail });
        }}
      ></lcd-picker>
      <lcd-picker
        label="Frames"
        .value=${String(settings.framesPerSecond)}
        .options=${SPEEDS}
        @pick=${({ detail }: Pick) => {
          animation.set({ framesPerSecond: Number(detail) });
        }}
      ></lcd-picker>
    </div>
    <div class="row">
      ${inlinePicture(picture)}
      <div class="stack">
        <vscode-checkbox
          label="Onion skin: show the frame before"
          .checked=${settings.onionSkin}
          @change=${(event: Event) => {
            animation.set({ onionSkin: isChecked(event) });
          }}
        ></vscode-checkbox>
        <div class="row">
          <vscode-button
            icon=${settings.playing ? 'debug-pause' : 'play'}
            @click=${() => {
              animation.set({ playing: !settings.playing });
            }}
            >${settings.playing ? 'Pause' : 'Play'}</vscode-button
          >
        </div>
      </div>
    </div>
  </div>`;
}
