import type { ReactiveController, ReactiveElement } from 'lit';

/** Updates an element when its width, the window's height or the pixel ratio changes. */
export class Room implements ReactiveController {
  private readonly observer = new ResizeObserver(() => {
    this.update();
  });
  private pixelRatio: MediaQueryList | undefined;

  constructor(private readonly element: ReactiveElement) {
    element.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.element);
    window.addEventListener('resize', this.update);
    this.watchPixelRatio();
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    window.removeEventListener('resize', this.update);
    this.pixelRatio?.removeEventListener('change', this.watchPixelRatio);
  }

  private readonly update = (): void => {
    this.element.requestUpdate();
  };

  private readonly watchPixelRatio = (): void => {
    this.pixelRatio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.pixelRatio.addEventListener('change', this.watchPixelRatio, { once: true });
    this.update();
  };
}
