import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { responseAt, ROOM_CELSIUS } from '../../src/core/modules/optics';
import { MILLISECOND, type Nanoseconds, SECOND } from '../../src/core/time';
import type { Moment } from '../../src/core/timeline/moment';
import { dotLevels } from '../../src/picture/glass';
import { Smear } from '../../src/picture/smear';
import type { FromPreview, PreviewContent } from '../../src/protocol';

const FRAME_TIME = SECOND / 60;
const FRAMES_IN_A_CLIP = 30;
const READOUT_INTERVAL = 100 * MILLISECOND;
/** The longest step in real time, so that a stalled page does not skip ahead. */
const LONGEST_STEP = 100 * MILLISECOND;
/** In slow motion the glass would take minutes to catch up, so it is never slowed below this. */
const SLOWEST_GLASS = 0.25;

/** Plays a run in real time from clips that the host samples a little ahead. */
export class Playback implements ReactiveController {
  loop = false;
  celsius = ROOM_CELSIUS;
  private speed = 1;
  /** These are undefined unless it is playing. */
  moment: Moment | undefined;
  time: Nanoseconds = 0;
  private inspecting = false;
  private smear: Smear | undefined;
  private content: PreviewContent | undefined;
  private ahead: Moment[] = [];
  /** Clips reach up to here; `askedUntil` is further while one is on its way. */
  private bufferedUntil: Nanoseconds = 0;
  private askedUntil: Nanoseconds = 0;
  private clipId = 0;
  private lastTick: number | undefined;
  private request = 0;

  constructor(
    private readonly element: ReactiveControllerHost,
    private readonly send: (message: FromPreview) => void,
    private readonly onEnd: () => void,
  ) {
    element.addController(this);
  }

  get levels(): Float32Array | undefined {
    return this.smear?.levels;
  }

  /** The time to show. Digits that changed every frame could not be read, and would cost a layout. */
  get readableTime(): Nanoseconds {
    const step = READOUT_INTERVAL * this.speed;
    return Math.floor(this.time / step) * step;
  }

  /** `shown` stays on the glass until the first clip comes. */
  play(shown: Moment, content: PreviewContent, from: Nanoseconds): void {
    this.stop();
    this.content = content;
    this.moment = shown;
    this.rewindTo(Math.min(from, content.duration));
    this.request = requestAnimationFrame(this.tick);
  }

  stop(): void {
    cancelAnimationFrame(this.request);
    this.moment = this.smear = this.lastTick = undefined;
    this.element.requestUpdate();
  }

  /** Goes on from the same time, with clips that suit the change. */
  resample(change: { speed?: number; content?: PreviewContent; inspecting?: boolean }): void {
    this.inspecting = change.inspecting ?? this.inspecting;
    this.speed = change.speed ?? this.speed;
    this.content = change.content ?? this.content;
    if (this.moment) this.rewindTo(Math.min(this.time, this.content?.duration ?? 0));
    this.element.requestUpdate();
  }

  receiveClip(id: number, moments: readonly Moment[]): void {
    if (id !== this.clipId) return;
    this.ahead.push(...moments);
    this.bufferedUntil = this.askedUntil;
  }

  hostDisconnected(): void {
    this.stop();
  }

  private rewindTo(time: Nanoseconds): void {
    this.time = this.bufferedUntil = this.askedUntil = time;
    this.ahead = [];
    this.askForClip();
  }

  private askForClip(): void {
    const interval = Math.ceil(FRAME_TIME * this.speed);
    this.send({
      type: 'clip',
      id: ++this.clipId,
      range: {
        from: this.askedUntil,
        interval,
        count: FRAMES_IN_A_CLIP,
        inspecting: this.inspecting,
      },
    });
    this.askedUntil += interval * FRAMES_IN_A_CLIP;
  }

  private readonly tick = (now: number): void => {
    this.request = requestAnimationFrame(this.tick);
    const elapsed = Math.min(LONGEST_STEP, (now - (this.lastTick ?? now)) * MILLISECOND);
    this.lastTick = now;
    const { content, speed } = this;
    const waiting = this.askedUntil > this.bufferedUntil;
    if (!content || (waiting && this.time >= this.bufferedUntil)) return;

    this.time = Math.min(this.bufferedUntil, this.time + Math.round(elapsed * speed));
    if (!waiting && this.bufferedUntil - this.time < FRAME_TIME * FRAMES_IN_A_CLIP * speed)
      this.askForClip();
    while ((this.ahead[0]?.time ?? Infinity) <= this.time) this.moment = this.ahead.shift();
    if (!this.moment) return;

    const { frame, transfers } = this.moment;
    const ended = this.time >= content.duration && transfers === content.transferCount;
    // Past the end the blink rests, so that the glass can settle.
    const targets = dotLevels(
      frame,
      Math.floor(Math.min(this.time, content.duration) / frame.blinkPhase) % 2 === 0,
    );
    const smear = (this.smear ??= new Smear(targets));
    const response = responseAt(content.optics, this.celsius);
    smear.advance(targets, elapsed * Math.max(speed, SLOWEST_GLASS), response);
    this.element.requestUpdate();
    if (!ended || !smear.settled) return;
    if (this.loop) this.rewindTo(0);
    else this.onEnd();
  };
}
