import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { formatTime } from '../../src/core/time';
import { FOLLOWS, type FromPreview, type Shown } from '../../src/protocol';
import { emit, valueOf } from '../shared/emit';
import { iconButton, iconButtonStyles } from '../shared/icon-button';
import '../shared/lcd-picker';
import { baseStyles, formStyles } from '../shared/styles';

const SPEEDS = [0.001, 0.01, 0.1, 0.25, 0.5, 1, 2, 4, 10].map((speed) => ({
  value: String(speed),
  label: `${speed}×`,
}));
const NUMBERS = new Intl.NumberFormat('en');
const FOLLOW_LABELS = { end: 'End of run', caret: 'At caret' } as const;

/** The transport under the glass. Fires `intent` for the host, and `toggle`, `loop` and `speed`. */
@customElement('lcd-timeline')
export class LcdTimeline extends LitElement {
  static override styles = [
    baseStyles,
    formStyles,
    iconButtonStyles,
    css`
      .stack {
        gap: 8px;
      }

      .row {
        align-items: center;
        gap: 4px 10px;
      }

      [role='group'] {
        display: flex;
        align-items: center;
      }

      .follow button {
        padding: 3px 10px;
        border: 1px solid var(--vscode-button-border, var(--vscode-dropdown-border));
        border-radius: 4px 0 0 4px;
        background: var(--vscode-dropdown-background);
        color: var(--vscode-foreground);
        font: inherit;
        cursor: pointer;
      }

      .follow button + button {
        border-left: 0;
        border-radius: 0 4px 4px 0;
      }

      .follow button:only-child {
        border-radius: 4px;
      }

      .follow button[aria-pressed='true'] {
        background: var(--vscode-button-background);
        color: var(--vscode-button-foreground);
        box-shadow: inset 0 0 0 2px var(--vscode-contrastActiveBorder, transparent);
      }

      .where {
        flex: 1 1 200px;
        overflow: hidden;
        font-variant-numeric: tabular-nums;
        text-overflow: ellipsis;
        white-space: nowrap;
      }

      input {
        flex: 1 1 60px;
      }

      lcd-picker {
        width: 76px;
        margin-right: 2px;
      }
    `,
  ];

  @property({ attribute: false }) shown?: Shown;
  @property({ type: Number }) transferCount = 0;
  @property({ type: Number }) time = 0;
  @property({ type: Boolean }) playing = false;
  /** There is no text, and so no caret and no line. */
  @property({ type: Boolean }) isCapture = false;
  @property({ type: Boolean }) loop = false;
  @property({ type: Number }) speed = 1;
  /** Where the thumb was put. Until the host catches up, its older answers must not pull it back. */
  @state() private held: string | undefined;

  protected override render(): TemplateResult {
    const { shown, transferCount, playing } = this;
    const transfers = shown?.moment.transfers ?? 0;
    const step = (
      unit: 'statement' | 'transfer',
      direction: 1 | -1,
      icon: string,
    ): TemplateResult =>
      iconButton({
        icon,
        label: `${direction > 0 ? 'Next' : 'Previous'} ${unit}`,
        onClick: () => {
          this.send({ type: 'step', unit, direction });
        },
      });
    return html`<div class="stack">
      <div class="row">
        <div class="follow" role="group" aria-label="What to show">
          ${FOLLOWS.filter((follow) => follow === 'end' || !this.isCapture).map(
            (follow) =>
              html`<button
                aria-pressed=${shown?.because === follow}
                @click=${() => {
                  this.send({ type: 'follow', follow });
                }}
              >
                ${FOLLOW_LABELS[follow]}
              </button>`,
          )}
        </div>
        <span class="where">${this.caption}</span>
      </div>
      <div class="row">
        <div role="group" aria-label="Transport">
          ${step('statement', -1, 'debug-reverse-continue')} ${step('transfer', -1, 'chevron-left')}
          ${iconButton({
            icon: playing ? 'debug-pause' : 'play',
            label: playing ? 'Pause' : 'Play',
            onClick: () => {
              emit(this, 'toggle');
            },
          })}
          ${step('transfer', 1, 'chevron-right')} ${step('statement', 1, 'debug-continue')}
        </div>
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext="Transfer ${transfers} of ${transferCount}"
          max=${transferCount}
          .value=${live(this.held ?? String(transfers))}
          @input=${this.onScrub}
        />
        <div role="group" aria-label="Playback">
          <lcd-picker
            bare
            label="Speed"
            .value=${String(this.speed)}
            .options=${SPEEDS}
            @pick=${({ detail }: CustomEvent<string>) => {
              emit(this, 'speed', Number(detail));
            }}
          ></lcd-picker>
          ${iconButton({
            icon: 'sync',
            label: 'Loop',
            pressed: this.loop,
            onClick: () => {
              emit(this, 'loop', !this.loop);
            },
          })}
        </div>
      </div>
    </div>`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const caughtUp =
      this.shown?.because !== 'sought' || String(this.shown.moment.transfers) === this.held;
    if (changed.has('shown') && caughtUp) this.held = undefined;
  }

  private get caption(): string {
    const { shown, transferCount } = this;
    if (!shown) return '';
    const { transfers, source } = shown.moment;
    const time = formatTime(this.time);
    if (shown.because !== 'sought') {
      return shown.caretLine === undefined
        ? `${NUMBERS.format(transferCount)} transfers · ${time}`
        : `After line ${shown.caretLine + 1} · ${time}`;
    }
    const file = source?.path?.replace(/.*\/(.*)/, '$1:') ?? 'Line ';
    const place = source ? `${file}${source.line + 1}` : 'Power-on';
    return `${this.isCapture ? 'Transfer' : `${place} ·`} ${NUMBERS.format(transfers)} of ${NUMBERS.format(transferCount)} · ${time}`;
  }

  private readonly onScrub = (event: Event): void => {
    this.held = valueOf(event);

    this.send({ type: 'seek', transfers: Number(this.held) });
  };

  private send(intent: FromPreview): void {
    emit(this, 'intent', intent);
  }
}
