import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Moment } from '../../src/core/timeline/moment';
import { type Conditions, excessVolts, USUAL_CONDITIONS } from '../../src/picture/conditions';
import type { Point } from '../../src/picture/layout';
import type {
  FromPreview,
  PreviewContent,
  PreviewState,
  Shown,
  ToPreview,
  TransferRow,
  Unavailable,
} from '../../src/protocol';
import { HostChannel } from '../shared/host';
import { iconButtonStyles } from '../shared/icon-button';
import { baseStyles, formStyles } from '../shared/styles';
import './channel-map';
import { describeConditions } from './conditions-panel';
import { footer } from './footer';
import './input-list';
import './lcd-inspector';
import './lcd-timeline';
import './note-list';
import { Playback } from './playback';
import './pointable-module';
import { cellStatus, runStatus } from './status-line';
import { linkStyles, pageStyles } from './styles';
import { toolbar } from './toolbar';
import { unavailablePage } from './unavailable';
import './wave-form';

/** The host's state, and the page's own. */
interface PageState extends PreviewState {
  readonly inspecting?: boolean;
  readonly tab?: string;
  readonly speed?: number;
  readonly loop?: boolean;
  readonly adjusting?: boolean;
  readonly conditions?: Conditions;
}

const MOST_PAGES = 16;

/** The preview page. */
@customElement('lcd-preview')
export class LcdPreview extends LitElement {
  static override styles = [baseStyles, formStyles, iconButtonStyles, linkStyles, pageStyles];

  private readonly host = new HostChannel<ToPreview, FromPreview, PageState>(this, (message) => {
    this.receive(message);
  });
  private readonly send = (message: FromPreview): void => {
    this.host.send(message);
  };
  private readonly playback = new Playback(this, this.send, () => {
    this.intend({ type: 'follow' });
  });

  private playFrom = 0;
  private played: Shown | undefined;

  @state() private hostState?: PreviewState;
  @state() private content?: PreviewContent;
  @state() private shown?: Shown;
  @state() private unavailable: Unavailable = { reason: '' };
  @state() private mapping = false;
  @state() private pointed?: Point;
  @state() private inspecting = this.host.recalled?.inspecting ?? false;
  @state() private tab = this.host.recalled?.tab ?? 'Memory';
  @state() private pages: ReadonlyMap<number, readonly TransferRow[] | undefined> = new Map();

  @state() private speed = this.host.recalled?.speed ?? 1;
  @state() private loop = this.host.recalled?.loop ?? false;
  @state() private adjusting = this.host.recalled?.adjusting ?? false;
  @state() private conditions = this.host.recalled?.conditions ?? USUAL_CONDITIONS;

  protected override willUpdate(changed: Map<string, unknown>): void {
    const { hostState, inspecting, tab, speed, loop, adjusting, conditions, playback } = this;
    playback.loop = loop;
    playback.celsius = conditions.celsius;
    if (changed.has('inspecting') || changed.has('speed')) playback.resample({ inspecting, speed });
    const own = { inspecting, tab, speed, loop, adjusting, conditions };
    const worthKeeping = ['hostState', ...Object.keys(own)].some((name) => changed.has(name));
    if (hostState && worthKeeping) this.host.remember({ ...hostState, ...own });
  }

  protected override render(): TemplateResult {
    const { content, playback, pointed } = this;
    if (!content || !this.shown) return unavailablePage(this.unavailable, this.send);
    const shown = playback.moment ? this.playing(playback.moment, this.shown) : this.shown;
    const { frame } = shown.moment;
    return html`<main class="stack">
      <h1 class="for-screen-readers">LCD preview</h1>
      ${toolbar(content, this.hostState?.locked === true, this.send)}
      <pointable-module
        class=${content.kind}
        .frame=${frame}
        .face=${content.face}
        .excessVolts=${excessVolts(content.optics, this.conditions)}
        .levels=${playback.levels}
        @point=${({ detail }: CustomEvent<Point | null>) => (this.pointed = detail ?? undefined)}
        @choose=${({ detail }: CustomEvent<Point>) => {
          this.intend({ type: 'revealCell', column: detail.x, row: detail.y });
        }}
      ></pointable-module>
      <p class="hint" aria-live="polite">
        ${
          pointed
            ? cellStatus(frame, pointed)
            : runStatus(content, () => {
                this.host.send({ type: 'showProblems' });
              })
        }
      </p>
      ${content.kind === 'string' ? nothing : this.renderTimeline(content, shown)}
      <wave-form ?hidden=${!shown.waveform} .waveform=${shown.waveform}></wave-form>
      <note-list
        ?hidden=${content.notes.length === 0}
        .notes=${content.notes}
        @intent=${this.onIntent}
      ></note-list>
      <input-list
        ?hidden=${content.inputs.length === 0}
        .inputs=${content.inputs}
        @intent=${({ detail }: CustomEvent<FromPreview>) => {
          // Playback goes on, with the new value.
          this.host.send(detail);
        }}
      ></input-list>
      ${footer({
        kind: content.kind,
        inspecting: this.inspecting,
        onToggle: () => (this.inspecting = !this.inspecting),
        adjusting: this.adjusting,
        adjusted: describeConditions(content.optics, this.conditions),
        onAdjust: () => (this.adjusting = !this.adjusting),
        mapping: this.mapping,
        onMap: () => (this.mapping = !this.mapping),
        onSave: (format) => {
          this.intend({ type: 'save', format });
        },
      })}
      ${
        this.mapping && content.channels
          ? html`<channel-map .map=${content.channels} @intent=${this.onIntent}></channel-map>`
          : nothing
      }
      <conditions-panel
        ?hidden=${!this.adjusting}
        .optics=${content.optics}
        .conditions=${this.conditions}
        @conditions=${({ detail }: CustomEvent<Conditions>) => (this.conditions = detail)}
      ></conditions-panel>
      ${this.inspecting ? this.renderInspector(content, shown) : nothing}
    </main>`;
  }

  /** The same object for as long as the moment lasts, so that what shows it need not update. */
  private playing(moment: Moment, shown: Shown): Shown {
    if (this.played?.moment !== moment)
      this.played = { ...shown, moment, because: 'sought', waveform: undefined };
    return this.played;
  }

  private renderTimeline(content: PreviewContent, shown: Shown): TemplateResult {
    const { playback } = this;
    const playing = playback.moment !== undefined;
    return html`<lcd-timeline
      .shown=${shown}
      .transferCount=${content.transferCount}
      .time=${playing ? Math.min(playback.readableTime, content.duration) : shown.moment.time}
      .isCapture=${content.kind === 'capture'}
      .playing=${playing}
      .loop=${this.loop}
      .speed=${this.speed}
      @intent=${this.onIntent}
      @toggle=${() => {
        if (playing) this.pause();
        else this.askToPlay(content, shown);
      }}
      @speed=${({ detail }: CustomEvent<number>) => (this.speed = detail)}
      @loop=${({ detail }: CustomEvent<boolean>) => (this.loop = detail)}
    ></lcd-timeline>`;
  }

  private renderInspector(content: PreviewContent, { moment }: Shown): TemplateResult {
    return html`<lcd-inspector
      .content=${content}
      .moment=${moment}
      .pages=${this.pages}
      .tab=${this.tab}
      @intent=${this.onIntent}
      @need=${this.onNeed}
      @tab=${({ detail }: CustomEvent<string>) => (this.tab = detail)}
    ></lcd-inspector>`;
  }

  private receive(message: ToPreview): void {
    switch (message.type) {
      case 'state':
        if (message.state.uri !== this.hostState?.uri) this.playback.stop();
        this.hostState = message.state;
        break;
      case 'content':
        this.content = message.content;
        this.shown = message.shown;
        this.pages = new Map();
        this.playback.resample({ content: message.content });
        break;
      case 'shown':
        this.shown = message.shown;
        break;
      case 'play':
        if (this.content && this.shown)
          this.playback.play(this.shown.moment, this.content, this.playFrom);
        break;
      case 'clip':
        this.playback.receiveClip(message.id, message.moments);
        break;
      case 'transfers':
        this.pages = new Map([...this.pages].slice(-MOST_PAGES)).set(message.page, message.rows);
        break;
      case 'unavailable':
        this.playback.stop();
        this.content = undefined;
        this.unavailable = message;
        // The last needed signal must not take the optional ones away.
        this.mapping ||= message.channels !== undefined;
    }
  }

  /** What the host is asked to do, it does at the moment that is on the glass. */
  private intend(intent: FromPreview): void {
    this.pause();
    this.host.send(intent);
  }

  /** Firmware plays a longer run than the one on view, which the host must make first. */
  private askToPlay({ kind, duration }: PreviewContent, { moment, because }: Shown): void {
    const fromHere = moment.time < duration && (kind === 'script' || because === 'sought');
    this.playFrom = fromHere ? moment.time : 0;
    this.host.send({ type: 'play' });
  }

  private pause(): void {
    const { moment, time } = this.playback;
    if (!moment || !this.shown) return;
    // Shown at once, or the glass would flash back to where the host last was.
    this.shown = { ...this.shown, moment, because: 'sought' };
    this.host.send({ type: 'seekTime', time });
    this.playback.stop();
  }

  private readonly onIntent = ({ detail }: CustomEvent<FromPreview>): void => {
    this.intend(detail);
  };

  private readonly onNeed = ({ detail: page }: CustomEvent<number>): void => {
    this.pages = new Map(this.pages).set(page, undefined);
    this.host.send({ type: 'transfers', page });
  };
}
