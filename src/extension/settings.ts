import * as vscode from 'vscode';
import { DEFAULT_MODULE } from '../core/modules/commodity';
import { createSetup, type Setup } from '../core/setup';
import { parseSetup } from '../script/module-line';

export const SECTION = 'lcdStudio';

export interface DefaultModule {
  /** As they would stand on a `module` line. */
  readonly words: string;
  readonly setup: Setup;
  /** Why the setting could not be used. */
  readonly problem?: string;
}

export function defaultModule(uri: vscode.Uri | undefined): DefaultModule {
  const value = vscode.workspace.getConfiguration(SECTION, uri).get<unknown>('defaultModule');
  const words = (typeof value === 'string' && value.trim()) || DEFAULT_MODULE.id;
  const parsed = parseSetup(words);
  if ('setup' in parsed) return { words, setup: parsed.setup };
  return {
    words: DEFAULT_MODULE.id,
    setup: createSetup(DEFAULT_MODULE),
    problem: `The setting ${SECTION}.defaultModule is ignored. ${parsed.error}`,
  };
}

export function isEnabled(
  setting: 'inlayHints' | 'preview.openAutomatically' | 'glyphs.gutter' | 'glyphs.codeLens',
  uri: vscode.Uri,
): boolean {
  return vscode.workspace.getConfiguration(SECTION, uri).get(setting) === true;
}
