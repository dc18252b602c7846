import * as vscode from 'vscode';
import type { CaptureFormat } from '../../capture/formats';
import type { Capture, Refusal } from '../../capture/read/read-capture';
import { type CaptureOptions, type CaptureRun, runCapture } from '../../capture/run-capture';
import { fileNameOf } from '../documents';
import { withoutLinks } from '../plain-text';
import { runInSlices } from '../slices';
import type { CaptureChoices } from './capture-choices';
import { readingOf } from './capture-reading';

/** Quicker work is over before a notification could be read. */
const QUIET_MS = 300;
/** The rest is the replay. */
const READING_PERCENT = 80;

export interface CaptureJob {
  readonly uri: vscode.Uri;
  readonly format: CaptureFormat;
  readonly choices: CaptureChoices;
  readonly options: CaptureOptions;
  /** If the file and its channels are as they were. */
  readonly known: Capture | undefined;
  readonly isStale: () => boolean;
}

/** Undefined if it is cancelled or goes out of date. */
export async function loadCapture(job: CaptureJob): Promise<CaptureRun | Refusal | undefined> {
  let notification:
    | {
        readonly progress: vscode.Progress<{ increment: number }>;
        readonly token: vscode.CancellationToken;
      }
    | undefined;
  let shownPercent = 0;
  const report = (share: number): void => {
    const increment = Math.floor(share * READING_PERCENT) - shownPercent;
    if (!notification || increment <= 0) return;
    shownPercent += increment;
    notification.progress.report({ increment });
  };
  const work = readAndRun(
    job,
    report,
    () => job.isStale() || notification?.token.isCancellationRequested === true,
  );
  const timer = setTimeout(() => {
    const title = `Reading ${withoutLinks(fileNameOf(job.uri))}`;
    const location = vscode.ProgressLocation.Notification;
    void vscode.window.withProgress({ location, title, cancellable: true }, (progress, token) => {
      notification = { progress, token };
      return work;
    });
  }, QUIET_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}

async function readAndRun(
  { uri, format, choices, options, known }: CaptureJob,
  progress: (share: number) => void,
  isOver: () => boolean,
): Promise<CaptureRun | Refusal | undefined> {
  if (known) return runInSlices(runCapture(known, options), isOver);

  const reading = { pins: choices.pins, bus: choices.bus, isBusCertain: true, progress };
  const task = await readingOf(uri, format, reading);
  const capture = 'cause' in task ? task : await runInSlices(task, isOver);
  if (!capture || 'cause' in capture) return capture;
  return runInSlices(runCapture(capture, options), isOver);
}
