import * as vscode from 'vscode';
import { isScript } from '../documents';
import { firmwareLanguageOf } from '../languages';
import { FirmwareSubject } from './firmware-subject';
import { ScriptSubject } from './script-subject';
import { StringSubject } from './string-subject';
import type { Services, Subject, Viewer } from './subject';

/** Opens a file, and gives a way to make its subject. Without a file, that is the caret's string. */
export async function openSubject(
  uri: vscode.Uri | undefined,
  services: Services,
): Promise<((viewer: Viewer) => Subject) | undefined> {
  if (!uri) return (viewer) => new StringSubject(services, viewer);
  const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
  if (!document) return undefined;
  if (isScript(document)) return (viewer) => new ScriptSubject(document, services.runs, viewer);
  return firmwareLanguageOf(document) && ((viewer) => new FirmwareSubject(uri, services, viewer));
}
