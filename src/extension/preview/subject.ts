import type * as vscode from 'vscode';
import type { Waveform } from '../../capture/waveform';
import type { Run } from '../../core/run';
import type { Span } from '../../core/source';
import type { Point } from '../../core/timeline/moment';
import type {
  CaptureChoice,
  Follow,
  FromPreview,
  PreviewContent,
  Unavailable,
} from '../../protocol';
import type { ChoiceStore } from '../choice-store';
import type { LivePrograms } from '../firmware/live-programs';
import type { LiveRuns } from '../live-runs';

export interface Services {
  readonly runs: LiveRuns;
  readonly programs: LivePrograms;
  readonly choices: ChoiceStore;
  /** What the workspace keeps. */
  readonly memory: vscode.Memento;
}

/** A run, and the point in it that shows when nobody is moving through its timeline. */
export interface View {
  readonly run: Run;
  readonly content: PreviewContent;
  readonly rest: Point;
  /** The line that `rest` follows, if it follows one. */
  readonly caretLine?: number | undefined;
}

export type Choice = Extract<FromPreview, { type: 'pick' | 'input' | 'reset' }>;

export interface Viewer {
  readonly follow: Follow;
  readonly isPlaying: boolean;
  /** Says why, if there is nothing to show. */
  show(view: View | Unavailable | string): void;
}

/** What a preview shows: a script, a program, a string or a capture. It tells its viewer of each new view. */
export interface Subject {
  readonly kind: PreviewContent['kind'];
  /** The file to name the preview and its pictures after. */
  readonly uri: vscode.Uri | undefined;
  /** Whether a file is part of it, so that the preview need not move on. */
  includes(uri: vscode.Uri): boolean;
  /** Shows the view again, for what the viewer now follows or plays. */
  refresh(): void;
  /** Takes note of the caret, and tells whether it has moved far enough to matter. */
  moveCaret(editor: vscode.TextEditor): boolean;
  choose(choice: Choice): void;
  insert(code: number): Promise<void>;
  /** Where a span of the run on view lies. */
  locate(span: Span): vscode.Location | undefined;
  /** Where a span lies on the timeline, for a subject that has no text to go to. */
  pointOf?(span: Span): Point | undefined;
  waveformAt?(point: Point): Waveform | undefined;
  configure?(choice: CaptureChoice): void;
  dispose(): void;
}
