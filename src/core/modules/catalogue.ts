import { KS0066, RW1063 } from '../controller/models';
import { A00 } from '../roms/roms';
import { busTiming, CONTROLLER_BUS_TIMING } from './bus-timing';
import { COMMODITY_MODULES } from './commodity';
import { facts, TEMPERATURE_RANGE } from './datasheet';
import { size } from './geometry';
import { createGlass } from './glass';
import { LOOK } from './looks';
import { decodeMidas } from './midas';
import { explainMidas } from './midas-number';
import type { Module, Refusal } from './module';
import { MIDAS_16X4_OPTICS, UNNUMBERED_24X2_OPTICS } from './optics';
import { MIDAS_16X4_PINOUT, UNNUMBERED_24X2_PINOUT } from './pinouts';
import { SEIKO_MODULES, seikoOrderCodes } from './seiko';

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
  optics: MIDAS_16X4_OPTICS,
  datasheet: () => ({
    pinout: MIDAS_16X4_PINOUT,
    dimensions: facts({
      Character: '2.95 x 4.75 mm',
      'Active area': '56.2 x 20.8 mm',
      Thickness: '13.6 mm at most',
    }),
    supply: facts({
      'Logic supply': '5 V (4.5 to 5.5)',
      'Logic current': '3 mA typical',
      'Drive range': '6.2 to 6.8 V at 25 °C, never over 7 V',
      'Input levels': 'high from 2.5 V, low up to 0.6 V',
    }),
    backlight: facts({
      LED: '128 mA at 5 V typical',
      'LED limit': '160 mA',
      Colour: 'green, 520 to 532 nm',
    }),
    temperature: facts(TEMPERATURE_RANGE.wide),
    code: explainMidas('MC41605A12W-VNMLG'),
  }),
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
  optics: UNNUMBERED_24X2_OPTICS,
  datasheet: () => ({
    pinout: UNNUMBERED_24X2_PINOUT,
    dimensions: facts({
      Character: '3.2 x 5.55 mm',
      'Active area': '88.3 x 11.5 mm',
      Thickness: '13.6 mm at most',
    }),
    supply: facts({
      'Logic supply': '5 V (4.5 to 5.5)',
      'Logic current': '1.2 mA typical',
      'Input levels': 'high from 2.2 V, low up to 0.6 V',
    }),
    backlight: facts({ LED: '5 V through 10 Ω, never directly', Colour: 'yellow-green' }),
    temperature: facts(TEMPERATURE_RANGE.wide),
  }),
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

export function moduleNames(): string[] {
  return [...MODULES, ...seikoOrderCodes()].flatMap(({ id, aliases }) => [id, ...aliases]);
}

/** A revision suffix, as in `-V2`, names the same module. */
export function findModule(id: string): Module | Refusal | undefined {
  const wanted = id.toUpperCase().replace(/-V\d+$/, '');
  const isWanted = (module: Module): boolean =>
    [module.id, ...module.aliases].some((name) => name.toUpperCase() === wanted);
  return MODULES.find(isWanted) ?? seikoOrderCodes().find(isWanted) ?? decodeMidas(id, MODULES);
}
