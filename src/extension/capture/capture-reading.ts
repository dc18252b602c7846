import * as vscode from 'vscode';
import type { CaptureFormat } from '../../capture/formats';
import { bytesSource } from '../../capture/read/capture-file';
import {
  type Capture,
  readCapture,
  type ReadOptions,
  type Refusal,
} from '../../capture/read/read-capture';
import type { Task } from '../../core/task';

const IS_NODE = typeof process === 'object' && 'versions' in process;
const MOST_UNSTREAMED_BYTES = 500e6;

/** VS Code hands a file over in one piece, so one on the host's own disk is streamed by Node. */
export async function readingOf(
  uri: vscode.Uri,
  format: CaptureFormat,
  options: ReadOptions,
): Promise<Task<Capture | Refusal> | Refusal> {
  if (IS_NODE && uri.scheme === 'file') {
    const { streamCapture } = await import('../../disk/stream-capture');
    return streamCapture(uri.fsPath, format, options);
  }
  try {
    if ((await vscode.workspace.fs.stat(uri)).size > MOST_UNSTREAMED_BYTES)
      return { cause: `it is larger than ${MOST_UNSTREAMED_BYTES / 1e6} MB, and not on a disk` };
    return readCapture(bytesSource(await vscode.workspace.fs.readFile(uri)), format, options);
  } catch (error) {
    const isMissing = error instanceof vscode.FileSystemError && error.code === 'FileNotFound';
    return { cause: isMissing ? 'there is no such file' : String(error) };
  }
}
