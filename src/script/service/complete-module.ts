import { CONTROLLERS } from '../../core/controller/models';
import { findModule, MODULES } from '../../core/modules/catalogue';
import { LOOKS } from '../../core/modules/looks';
import { describeModule, type Module } from '../../core/modules/module';
import { seikoOrderCodes } from '../../core/modules/seiko';
import { ROMS } from '../../core/roms/roms';
import { busesFor, type Setup } from '../../core/setup';
import { OPTION_NAMES } from '../module-line';
import type { Token } from '../syntax/scanner';
import { WORD_HELP } from './reference';
import type { Suggestion } from './suggestion';

/** `tokens` are those after the keyword. */
export function completeModuleLine(
  tokens: readonly Token[],
  typed: string,
  fallback: Setup,
): Suggestion[] {
  const [id] = tokens;
  if (!id) {
    // An alias or a part number that is typed in full must not give way to a near match.
    const named = findModule(typed);
    if (
      named &&
      !('refusal' in named) &&
      !MODULES.some((module) => module.id.toLowerCase().startsWith(typed.toLowerCase()))
    )
      return [];
    return [...MODULES, ...seikoOrderCodes()].map((module) => ({
      label: module.id,
      kind: 'module',
      detail: describeModule(module),
    }));
  }
  const words = tokens.map(({ text }) => text.toLowerCase());
  if (words.at(-1) !== '=') {
    return OPTION_NAMES.filter((name) => !words.includes(name)).map((label) => ({
      label,
      kind: 'option',
      detail: WORD_HELP[`module ${label}`],
      insert: `${label}=`,
      continues: true,
    }));
  }
  if (words.at(-2) === 'fosc' && typed) return [];
  const found = findModule(id.text);
  const module = found && !('refusal' in found) ? found : fallback.module;
  return valuesOf(words.at(-2), module, words).map(([label, detail]) => ({
    label,
    kind: 'value',
    detail,
  }));
}

function valuesOf(
  option: string | undefined,
  module: Module,
  words: readonly string[],
): (readonly [string, string])[] {
  const controller =
    CONTROLLERS.find(({ id }) => words.includes(id.toLowerCase())) ?? module.controller;
  const { min, default: usual, max } = controller.kHz;
  switch (option) {
    case 'bus':
      return busesFor(module, controller).map(({ id, description }) => [id, description]);
    case 'rom':
      return ROMS.map(({ id, description }) => [id, description]);
    case 'look':
      return LOOKS.map(({ id, polarity }) => [
        id,
        polarity === 'positive' ? 'dark dots' : 'light dots',
      ]);
    case 'controller':
      return CONTROLLERS.filter((model) => busesFor(module, model).length > 0).map(
        ({ id, interfaces }) => [id, interfaces.join(', ')],
      );
    case 'fosc':
      return [
        [`${min}kHz`, 'the slowest part'],
        [`${usual}kHz`, 'the default'],
        [`${max}kHz`, 'the fastest part'],
      ];
    default:
      return [];
  }
}
