import type { ReactiveController, ReactiveControllerHost } from 'lit';

const api = acquireVsCodeApi();

/** A page's line to the extension host. It says `ready` once it can take messages. */
export class HostChannel<Incoming, Outgoing> implements ReactiveController {
  constructor(
    element: ReactiveControllerHost,
    private readonly receive: (message: Incoming) => void,
  ) {
    element.addController(this);
  }

  hostConnected(): void {
    window.addEventListener('message', this.onMessage);
    api.postMessage({ type: 'ready' });
  }

  hostDisconnected(): void {
    window.removeEventListener('message', this.onMessage);
  }

  send(message: Outgoing): void {
    api.postMessage(message);
  }

  /** VS Code hands this back to the extension after a reload. */
  remember(state: unknown): void {
    api.setState(state);
  }

  private readonly onMessage = ({ data }: MessageEvent<Incoming>): void => {
    this.receive(data);
  };
}
