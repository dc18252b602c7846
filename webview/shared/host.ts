import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isTyping } from './keys';

const api = acquireVsCodeApi();

/** A page's line to the extension host. It says `ready` once it can take messages. */
export class HostChannel<Incoming, Outgoing, State> implements ReactiveController {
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

  get recalled(): State | undefined {
    return api.getState() as State | undefined;
  }

  /** VS Code keeps this while the page is hidden, and across a reload. */
  remember(state: State): void {
    api.setState(state);
  }

  private readonly onMessage = ({ data }: MessageEvent<Incoming>): void => {
    this.receive(data);
  };
}

// VS Code would take undo and redo from a text field and give them to the document.
document.addEventListener('keydown', (event) => {
  if ((event.ctrlKey || event.metaKey) && /^[yz]$/i.test(event.key) && isTyping(event))
    event.stopPropagation();
});
