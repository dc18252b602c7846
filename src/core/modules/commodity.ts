/** The nameless HD44780 modules that every shop sells. */

import { HD44780U } from '../controller/models';
import { A00 } from '../roms/roms';
import { type Geometry, resized, size } from './geometry';
import { createGlass, type Glass, hasSeam } from './glass';
import { LOOK } from './looks';
import type { Module } from './module';
import { USUAL_OPTICS } from './optics';
import { borrowedPinout } from './pinouts';

const GEOMETRY_16X2: Geometry = {
  board: size(80, 36),
  view: size(66, 16),
  dot: size(0.55, 0.65),
  dotPitch: size(0.6, 0.7),
  cellPitch: size(3.55, 5.95),
};

const GEOMETRY_20X4: Geometry = {
  board: size(98, 60),
  view: size(76, 25.2),
  dot: size(0.55, 0.55),
  dotPitch: size(0.6, 0.6),
  cellPitch: size(3.55, 5.35),
};

/** Only two sizes have figures of their own. The others are those, stretched. */
export function commodityGeometry(glass: Glass): Geometry {
  const [geometry, own] =
    glass.rows > 2 ? [GEOMETRY_20X4, createGlass(20, 4)] : [GEOMETRY_16X2, createGlass(16, 2)];
  const same = glass.columns === own.columns && glass.rows === own.rows;
  return same ? geometry : resized(geometry, own, glass);
}

function commodity(columns: number, rows: number, wiring?: 'linear'): Module {
  const glass = createGlass(columns, rows, wiring);
  const shopNumber = `${String(columns).padStart(2, '0')}0${rows}`;
  const remark = hasSeam(glass) ? ', wired as 8x2' : wiring ? ', wired as one line' : '';
  return {
    id: `${columns}x${rows}${wiring ? '-linear' : ''}`,
    aliases: wiring ? [] : [shopNumber, `${shopNumber}A`, `LCD${shopNumber}`],
    description: `Commodity module${remark}`,
    glass,
    geometry: commodityGeometry(glass),
    optics: USUAL_OPTICS,
    datasheet: () => ({ pinout: borrowedPinout(glass) }),
    controller: HD44780U,
    rom: A00,
    look: LOOK.yellowGreen,
  };
}

export const DEFAULT_MODULE: Module = commodity(16, 2);

export const COMMODITY_MODULES: readonly Module[] = [
  commodity(8, 1),
  commodity(8, 2),
  commodity(12, 2),
  commodity(16, 1),
  commodity(16, 1, 'linear'),
  DEFAULT_MODULE,
  commodity(16, 4),
  commodity(20, 1),
  commodity(20, 2),
  commodity(20, 4),
  commodity(24, 2),
  commodity(40, 1),
  commodity(40, 2),
  commodity(40, 4),
];
