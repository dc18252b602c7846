/** The messages between the extension host and its webviews. */

import type { Frame } from './core/frame';
import type { Face } from './picture/face';

export const PICKER_FIELDS = ['module', 'rom', 'look'] as const;
export type PickerField = (typeof PICKER_FIELDS)[number];

export interface Picker {
  readonly field: PickerField;
  readonly label: string;
  readonly value: string;
  readonly options: readonly { readonly value: string; readonly description: string }[];
}

/** What a preview keeps across a reload. Released versions have stored it: only add to it. */
export interface PreviewState {
  readonly uri: string;
  readonly locked: boolean;
}

export interface PreviewContent {
  readonly frame: Frame;
  readonly face: Face;
  readonly pickers: readonly Picker[];
  /** Short facts about the run: controller, bus, time. */
  readonly facts: readonly string[];
  readonly errors: number;
  readonly warnings: number;
  readonly notes: readonly string[];
}

export type ToPreview =
  | { readonly type: 'state'; readonly state: PreviewState }
  | { readonly type: 'content'; readonly content: PreviewContent }
  | { readonly type: 'unavailable'; readonly reason: string };

export type FromPreview =
  | { readonly type: 'ready' | 'showProblems' | 'toggleLock' }
  | { readonly type: 'pick'; readonly field: PickerField; readonly value: string };

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

export function isPreviewState(state: unknown): state is PreviewState {
  return isRecord(state) && typeof state.uri === 'string' && typeof state.locked === 'boolean';
}

export function isFromPreview(message: unknown): message is FromPreview {
  if (!isRecord(message)) return false;
  if (message.type !== 'pick')
    return ['ready', 'showProblems', 'toggleLock'].some((type) => type === message.type);
  return (
    PICKER_FIELDS.some((field) => field === message.field) && typeof message.value === 'string'
  );
}
