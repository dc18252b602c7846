import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Alternates `showsBlock`. No timer runs unless something blinks. */
export class Blink implements ReactiveController {
  showsBlock = true;
  private phaseMs: number | undefined;
  private timer: number | undefined;

  constructor(private readonly element: ReactiveControllerHost) {
    element.addController(this);
  }

  /** Undefined stops it. With reduced motion the block stands still. */
  setPhase(wantedMs: number | undefined): void {
    const phaseMs = document.body.classList.contains('vscode-reduce-motion') ? undefined : wantedMs;
    if (phaseMs === this.phaseMs) return;
    window.clearInterval(this.timer);
    this.phaseMs = phaseMs;
    this.showsBlock = true;
    if (phaseMs === undefined) return;
    this.timer = window.setInterval(() => {
      this.showsBlock = !this.showsBlock;
      this.element.requestUpdate();
    }, phaseMs);
  }

  hostDisconnected(): void {
    this.setPhase(undefined);
  }
}
