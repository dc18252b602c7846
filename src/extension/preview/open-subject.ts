import type * as vscode from 'vscode';
import { captureFormatOf } from '../../capture/formats';
import { isScript, reopen } from '../documents';
import { firmwareLanguageOf } from '../languages';
import { FirmwareSubject } from './firmware-subject';
import { ScriptSubject } from './script-subject';
import { StringSubject } from './string-subject';
import type { Services, Subject, Viewer } from './subject';

/** Opens a file, and gives a way to make its subject. Without a file, that is the caret's string. */
export async function openSubject(
  uri: vscode.Uri | undefined,
  services: Services,
  /** The panel is the file's own editor, as only a capture's is. */
  isEditor: boolean,
): Promise<((viewer: Viewer) => Subject) | undefined> {
  if (!uri) return (viewer) => new StringSubject(services, viewer);
  const format = isEditor ? captureFormatOf(uri.path) : undefined;
  if (format) {
    const { CaptureSubject } = await import('../capture/capture-subject');
    return (viewer) => new CaptureSubject(uri, format, services.memory, viewer);
  }
  const document = await reopen(uri);
  if (!document) return undefined;
  if (isScript(document)) return (viewer) => new ScriptSubject(document, services.runs, viewer);
  return firmwareLanguageOf(document) && ((viewer) => new FirmwareSubject(uri, services, viewer));
}
