/** The settings that name a module or a driver. Reading them takes the catalogue. */

import * as v from 'valibot';
import * as vscode from 'vscode';
import { DEFAULT_MODULE } from '../core/modules/commodity';
import { createSetup, type Setup } from '../core/setup';

import type { FirmwareOptions } from '../firmware/run';
import { parseSetup } from '../script/module-line';
import { SECTION } from './settings';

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

export interface FirmwareSettings {
  readonly options: Pick<FirmwareOptions, 'fallback' | 'configured' | 'functions'>;
  readonly problem: string | undefined;
}

const FUNCTIONS = v.record(v.string(), v.string());

export function firmwareSettings(uri: vscode.Uri): FirmwareSettings {
  const settings = vscode.workspace.getConfiguration(`${SECTION}.firmware`, uri);
  const [words, functions] = [settings.get('module'), settings.get('functions')];
  const parsed = typeof words === 'string' && words.trim() ? parseSetup(words) : undefined;
  const fallback = defaultModule(uri);
  return {
    options: {
      fallback: fallback.setup,
      configured: parsed && 'setup' in parsed ? parsed.setup : undefined,
      functions: v.is(FUNCTIONS, functions) ? functions : undefined,
    },
    problem:
      parsed && 'error' in parsed
        ? `The setting ${SECTION}.firmware.module is ignored. ${parsed.error}`
        : fallback.problem,
  };
}
