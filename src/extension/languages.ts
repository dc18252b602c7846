/** Our readers for VS Code's language ids. */

import type * as vscode from 'vscode';
import type { StringLanguage } from '../firmware/strings/dialects';
import { type FirmwareLanguage, languageOfExtension } from '../firmware/syntax/languages';

/** A sketch is `cpp`, `ino` or `arduino`, depending on other extensions. */
const FIRMWARE: ReadonlyMap<string, FirmwareLanguage> = new Map([
  ...['c', 'cpp', 'ino', 'arduino'].map((id) => [id, 'cpp'] as const),
  ['python', 'python'],
  ...['typescript', 'typescriptreact', 'javascript', 'javascriptreact'].map(
    (id) => [id, 'typescript'] as const,
  ),
]);

const STRINGS: ReadonlyMap<string, StringLanguage> = new Map([
  ...(['lcd', 'rust', 'go'] as const).map((id) => [id, id] as const),
  ...['objective-c', 'objective-cpp', 'cuda-cpp'].map((id) => [id, 'cpp'] as const),
  ...['java', 'csharp', 'kotlin', 'scala', 'groovy'].map((id) => [id, 'java'] as const),
]);

export const FIRMWARE_DOCUMENTS: readonly (string | vscode.DocumentFilter)[] = [
  ...FIRMWARE.keys(),
  { language: 'plaintext', pattern: '**/*.{ino,pde}' },
];

export function firmwareLanguageOf({
  languageId,
  uri,
}: vscode.TextDocument): FirmwareLanguage | undefined {
  return languageId === 'plaintext'
    ? languageOfExtension(uri.path.replace(/.*\./, ''))
    : FIRMWARE.get(languageId);
}

export function stringLanguageOf(document: vscode.TextDocument): StringLanguage {
  return firmwareLanguageOf(document) ?? STRINGS.get(document.languageId) ?? 'text';
}
