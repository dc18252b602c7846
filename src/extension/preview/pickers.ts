import { MODULES } from '../../core/modules/catalogue';
import { LOOKS } from '../../core/modules/looks';
import { describeModule } from '../../core/modules/module';
import { ROMS } from '../../core/roms/roms';
import { busesFor, createSetup, type Setup } from '../../core/setup';
import type { Choices, Picker, PickerField, Picks } from '../../protocol';
import type { ModuleChange } from '../../script/edit-module-line';
import type { Choice } from './subject';

export function pickersOf({ module, rom, look }: Setup): Picker[] {
  return [
    {
      field: 'module',
      label: 'Module',
      value: module.id,
      options: including(module, MODULES).map((part) => ({
        value: part.id,
        description: describeModule(part),
      })),
    },
    {
      field: 'rom',
      label: 'ROM',
      value: rom.id,
      options: including(module.rom, ROMS).map(({ id, description }) => ({
        value: id,
        description,
      })),
    },
    {
      field: 'look',
      label: 'Look',
      value: look.id,
      options: LOOKS.map(({ id }) => ({ value: id, description: '' })),
    },
  ];
}

/** Undefined if the picker offers no such value. Picking the module's own drops the option. */
export function changeOf(
  setup: Setup,
  field: PickerField,
  value: string,
): ModuleChange | undefined {
  const picker = pickersOf(setup).find((candidate) => candidate.field === field);
  if (!picker?.options.some((option) => option.value === value)) return undefined;
  return { field, value: field !== 'module' && setup.module[field].id === value ? '' : value };
}

/** A set-up with what has been picked in place of its own. */
export function chosenSetup(own: Setup, picks: Picks): Setup {
  const module = MODULES.find(({ id }) => id === picks.module) ?? own.module;
  const bus = busesFor(module, module.controller).find((candidate) => candidate === own.bus);
  const setup = module === own.module ? own : createSetup(module, { bus });
  return {
    ...setup,
    rom: including(module.rom, ROMS).find(({ id }) => id === picks.rom) ?? setup.rom,
    look: LOOKS.find(({ id }) => id === picks.look) ?? setup.look,
  };
}

/** What changes in a preview's choices, where no source is edited. */
export function choicesAfter(
  { picks, inputs = [] }: Choices,
  choice: Choice,
  shown: Setup,
): Choices {
  switch (choice.type) {
    case 'reset':
      return { [choice.what]: undefined };
    case 'pick':
      if (!changeOf(shown, choice.field, choice.value)) return {};
      return { picks: { ...picks, [choice.field]: choice.value } };
    case 'input': {
      const others = inputs.filter(([name]) => name !== choice.name);
      return { inputs: choice.value === '' ? others : [...others, [choice.name, choice.value]] };
    }
  }
}

function including<Item>(item: Item, items: readonly Item[]): readonly Item[] {
  return items.includes(item) ? items : [item, ...items];
}
