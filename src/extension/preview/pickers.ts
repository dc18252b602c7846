import { MODULES } from '../../core/modules/catalogue';
import { LOOKS } from '../../core/modules/looks';
import { describeModule } from '../../core/modules/module';
import { ROMS } from '../../core/roms/roms';
import type { Setup } from '../../core/setup';
import type { Picker, PickerField } from '../../protocol';
import type { ModuleChange } from '../../script/edit-module-line';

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

function including<Item>(item: Item, items: readonly Item[]): readonly Item[] {
  return items.includes(item) ? items : [item, ...items];
}
