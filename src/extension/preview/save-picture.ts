import * as vscode from 'vscode';
import type { Frame } from '../../core/frame';
import type { Run } from '../../core/run';
import type { ImageFormat } from '../../picture/formats';
import { GIF_IS_CUT, imageFile, LONGEST_GIF } from '../../picture/image-file';
import { fileNameOf } from '../documents';
import { saveBeside } from '../save-file';
import { runInSlices } from '../slices';

export function savePicture(
  source: vscode.Uri | undefined,
  format: ImageFormat,
  run: Run,
  frame: Frame,
): Promise<void> {
  const label = format.toUpperCase();
  const name = source ? fileNameOf(source).replace(/\.[^.]*$/, '') : 'lcd';
  const suggestion = { name, label, extension: format };
  const progress = {
    location: vscode.ProgressLocation.Notification,
    title: `Making the ${label}`,
    cancellable: true,
  };
  return saveBeside(source, suggestion, () =>
    vscode.window.withProgress(progress, async (_, token) => {
      if (format === 'gif' && run.duration > LONGEST_GIF)
        void vscode.window.showInformationMessage(GIF_IS_CUT);
      return runInSlices(await imageFile(format, run, frame), () => token.isCancellationRequested);
    }),
  );
}
