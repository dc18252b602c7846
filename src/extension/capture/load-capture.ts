import * as vscode from 'vscode';
import type { CaptureFormat } from '../../capture/formats';
import { bytesSource } from '../../capture/read/capture-file';
import { type Capture, readCapture, type Refusal } from '../../capture/read/read-capture';
import { type CaptureOptions, type CaptureRun, runCapture } from '../../capture/run-capture';
import { fileNameOf } from '../documents';
import { runInSlices } from '../slices';
import type { CaptureChoices } from './capture-choices';

/** VS Code hands a file over in one piece. */
const MOST_BYTES = 500e6;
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
    // A notification would make a link of a name such as [a](command:b).
    const title = `Reading ${fileNameOf(job.uri).replaceAll('](', '] (')}`;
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
  const bytes = await readBytes(uri);
  if ('cause' in bytes) return bytes;
  const reading = { pins: choices.pins, bus: choices.bus, isBusCertain: true, progress };
  const capture = await runInSlices(readCapture(bytesSource(bytes), format, reading), isOver);
  if (!capture || 'cause' in capture) return capture;
  return runInSlices(runCapture(capture, options), isOver);
}

async function readBytes(uri: vscode.Uri): Promise<Uint8Array | Refusal> {
  try {
    if ((await vscode.workspace.fs.stat(uri)).size <= MOST_BYTES)
      return await vscode.workspace.fs.readFile(uri);
    return {
      cause: `it is larger than ${MOST_BYTES / 1e6} MB; the command "lcd-studio run" can stream it`,
    };
  } catch (error) {
    const isMissing = error instanceof vscode.FileSystemError && error.code === 'FileNotFound';
    return { cause: isMissing ? 'there is no such file' : String(error) };
  }
}
