import * as vscode from 'vscode';
import type { Choices, SavedChoices } from '../protocol';

const MOST_KEPT = 20;

/** What the user has picked and typed in previews, by the URI of each program's main file. */
export class ChoiceStore implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<string>();
  readonly onDidChange = this.emitter.event;
  private readonly byKey = new Map<string, Choices>();

  get saved(): SavedChoices {
    return [...this.byKey].slice(-MOST_KEPT);
  }

  get(key: string): Choices {
    return this.byKey.get(key) ?? {};
  }

  change(key: string, change: Choices): void {
    const choices = { ...this.get(key), ...change };
    this.byKey.delete(key);
    this.byKey.set(key, choices);
    this.emitter.fire(key);
  }

  /** A preview that comes back late must not undo what has been chosen since. */
  restore(saved: SavedChoices): void {
    for (const [key, choices] of saved) if (!this.byKey.has(key)) this.change(key, choices);
  }

  clear(): void {
    const keys = [...this.byKey.keys()];
    this.byKey.clear();
    for (const key of keys) this.emitter.fire(key);
  }

  dispose(): void {
    this.emitter.dispose();
  }
}
