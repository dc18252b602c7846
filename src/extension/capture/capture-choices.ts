import * as v from 'valibot';
import type * as vscode from 'vscode';
import { BUS_KINDS, type Pins, type Signal, SIGNALS } from '../../capture/signals';
import { PICKS, VOLTS } from '../messages';

const CHOICES = v.object({
  picks: v.optional(PICKS),
  pins: v.optional(v.record(v.picklist(SIGNALS), v.string())),
  bus: v.optional(v.picklist(BUS_KINDS)),
  volts: v.optional(VOLTS),
});

/** What the user has said of a capture. Its file cannot hold that, so the workspace does. */
export type CaptureChoices = v.InferOutput<typeof CHOICES>;

const keyOf = (uri: vscode.Uri): string => `capture:${uri.toString()}`;

export function recallChoices(memory: vscode.Memento, uri: vscode.Uri): CaptureChoices {
  const stored = memory.get(keyOf(uri));
  return v.is(CHOICES, stored) ? stored : {};
}

export function rememberChoices(
  memory: vscode.Memento,
  uri: vscode.Uri,
  choices: CaptureChoices,
): void {
  void memory.update(keyOf(uri), choices);
}

/** A channel carries one signal, so it leaves the one that had it. */
export function withPin(pins: Pins | undefined, signal: Signal, channel: string): Pins {
  const others = Object.entries(pins ?? {}).filter(([, name]) => !name || name !== channel);
  return { ...Object.fromEntries(others), [signal]: channel };
}
