import { COMMODITY_MODULES } from '../core/modules/commodity';
import { hasSeam } from '../core/modules/glass';
import type { Setup } from '../core/setup';
import type { ModuleLine } from '../script/syntax/tree';

/** The words of the `lcd:` comment, and whether a constructor's size says as much. */
export function moduleWords(
  { module, rom, controller, look }: Setup,
  line: ModuleLine | undefined,
): { readonly words: string; readonly isImplied: boolean } {
  const fosc = optionIn(line, 'fosc');
  const options = [
    rom !== module.rom && `rom=${rom.id}`,
    controller !== module.controller && `controller=${controller.id}`,
    fosc && `fosc=${fosc}`,
    look !== module.look && `look=${look.id}`,
  ].filter(Boolean);
  const { glass } = module;
  const isUsual = COMMODITY_MODULES.includes(module) && !hasSeam(glass) && glass.controllers === 1;
  return { words: [module.id, ...options].join(' '), isImplied: isUsual && options.length === 0 };
}

export function optionIn(line: ModuleLine | undefined, option: string): string | undefined {
  return line?.options.findLast(({ name }) => name.value.toLowerCase() === option)?.value.value;
}
