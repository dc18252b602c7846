import type * as vscode from 'vscode';
import type { Parsers } from '../../firmware/syntax/parsers';
import type { ChoiceStore } from '../choice-store';
import { LivePrograms } from './live-programs';
import { registerFirmwareFeatures } from './providers';

export function startFirmware(
  subscriptions: vscode.ExtensionContext['subscriptions'],
  parsers: Parsers,
  choices: ChoiceStore,
): LivePrograms {
  const programs = new LivePrograms(parsers, choices);
  subscriptions.push(programs, registerFirmwareFeatures(programs));
  programs.start();
  return programs;
}
