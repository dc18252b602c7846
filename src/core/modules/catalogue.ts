import { KS0066, RW1063 } from '../controller/models';
import { A00 } from '../roms/roms';
import { busTiming, CONTROLLER_BUS_TIMING } from './bus-timing';
import { COMMODITY_MODULES } from './commodity';
import { size } from './geometry';
import { createGlass } from './glass';
import { LOOK } from './looks';
import { decodeMidas } from './midas';
import type { Module, Refusal } from './module';
import { SEIKO_MODULES, SEIKO_ORDER_CODES } from './seiko';

const MIDAS_16X4: Module = {
  id: 'MC41605A12W-VNMLG',
  aliases: [],
  description: 'Midas, VA negative, green backlight',
  glass: createGlass(16, 4),
  geometry: {
    board: size(87, 60),
    view: size(62, 26),
    dot: size(0.55, 0.55),
    dotPitch: size(0.6, 0.6),
    cellPitch: size(3.55, 5.35),
  },
  response: { riseMs: 300, fallMs: 300 },
  busTiming: CONTROLLER_BUS_TIMING,
  controller: RW1063,
  rom: A00,
  look: LOOK.greenOnBlack,
};

const UNNUMBERED_24X2: Module = {
  id: '24x2-ks0066',
  aliases: [],
  description: 'STN module whose sheet gives no part number',
  glass: createGlass(24, 2),
  geometry: {
    board: size(118, 36),
    view: size(94.5, 16),
    dot: size(0.6, 0.65),
    dotPitch: size(0.65, 0.7),
    cellPitch: size(3.7, 5.95),
  },
  response: { riseMs: 200, fallMs: 200 },
  busTiming: { 5: busTiming([400, 150], [30, 10], [40, 10]) },
  controller: KS0066,
  rom: A00,
  look: LOOK.yellowGreen,
};

/** The modules that are listed. Order codes and Midas part numbers name many more. */
export const MODULES: readonly Module[] = [
  ...COMMODITY_MODULES,
  ...SEIKO_MODULES,
  MIDAS_16X4,
  UNNUMBERED_24X2,
];

const BY_NAME: ReadonlyMap<string, Module> = new Map(
  [...MODULES, ...SEIKO_ORDER_CODES].flatMap((module) =>
    [module.id, ...module.aliases].map((name) => [name.toUpperCase(), module] as const),
  ),
);

export const MODULE_NAMES: readonly string[] = [...MODULES, ...SEIKO_ORDER_CODES].flatMap(
  (module) => [module.id, ...module.aliases],
);

/** A revision suffix, as in `-V2`, names the same module. */
export function findModule(id: string): Module | Refusal | undefined {
  return BY_NAME.get(id.toUpperCase().replace(/-V\d+$/, '')) ?? decodeMidas(id, MODULES);
}
