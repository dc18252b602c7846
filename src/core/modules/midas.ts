/** The module that a Midas part number names. */

import { AIP31068, HD44780U } from '../controller/models';
import type { Rom } from '../roms/rom';
import { A00, asciiHalf, CYRILLIC } from '../roms/roms';
import { commodityGeometry } from './commodity';
import { facts } from './datasheet';
import { borrowed, cellSize, type Geometry } from './geometry';
import { createGlass, type Glass } from './glass';
import { type Look, LOOK } from './looks';
import {
  backlightOf,
  CHARACTER_SETS,
  explainMidas,
  FLUIDS,
  splitMidas,
  TEMPERATURES,
} from './midas-number';
import type { Module, Refusal } from './module';
import { USUAL_OPTICS } from './optics';
import { borrowedPinout } from './pinouts';

/** By backlight colour. The two-letter and YPB codes are the colours of bistable glass. */
const LOOKS: Readonly<Record<string, { P: Look; N: Look }>> = {
  Y: { P: LOOK.yellowGreen, N: LOOK.yellowOnBlack },
  W: { P: LOOK.white, N: LOOK.whiteOnBlack },
  RGB: { P: LOOK.white, N: LOOK.whiteOnBlack },
  B: { P: LOOK.skyBlue, N: LOOK.blueOnBlack },
  R: { P: LOOK.red, N: LOOK.redOnBlack },
  A: { P: LOOK.amber, N: LOOK.amberOnBlack },
  O: { P: LOOK.orange, N: LOOK.orangeOnBlack },
  G: { P: LOOK.green, N: LOOK.greenOnBlack },
  WB: { P: LOOK.blue, N: LOOK.blue },
  GB: { P: LOOK.greenOnBlack, N: LOOK.greenOnBlack },
  YB: { P: LOOK.yellowOnBlack, N: LOOK.yellowOnBlack },
  YPB: { P: LOOK.blue, N: LOOK.blue },
};

/** Undefined if `id` does not even begin as a Midas part number. `known` lends its geometry. */
export function decodeMidas(id: string, known: readonly Module[]): Module | Refusal | undefined {
  const number = id.toUpperCase();
  const parts = splitMidas(number);
  if (!parts) return undefined;
  const { cog, digits, rows, columns, characterHeight, fields } = parts;
  const {
    temperature = '',
    characterSet = '',
    fluid = '',
    polarity,
    colour,
    driver,
  } = fields ?? {};

  // A graphic part's digits are its dots (128064, or 12864), and only it has these ROMs and drivers.
  const graphic =
    digits.length > 5 ||
    characterHeight >= 32 ||
    characterSet.startsWith('C') ||
    (driver !== undefined && driver !== 'I');
  if (graphic)
    return { refusal: 'is a Midas graphic display; only character modules are emulated' };
  if (![1, 2, 4].includes(rows) || columns < 1 || columns > 40) {
    return { refusal: `would be ${columns}x${rows}, which no character module is` };
  }
  if (!fields) return { refusal: 'is not a whole Midas part number, such as MC21605A6W-SPTLY' };
  const glass = createGlass(columns, rows);
  if (driver === 'I' && glass.controllers > 1) {
    return { refusal: 'would need two controllers on one I²C address, which is not emulated' };
  }

  const negative = polarity === 'N';
  const traits = [
    `${FLUIDS[fluid] ?? fluid} ${negative ? 'negative' : 'positive'}`,
    TEMPERATURES[temperature],
    cog && 'chip on glass',
    driver && 'I²C',
  ];
  return {
    id: number,
    aliases: [],
    description: `Midas, ${traits.filter(Boolean).join(', ')}`,
    glass,
    geometry: nearestGeometry(glass, characterHeight, known),
    optics: USUAL_OPTICS,
    datasheet: () => ({
      // Serial and chip-on-glass parts have pins of their own, which no sheet here gives.
      ...(driver === undefined && cog === undefined && { pinout: borrowedPinout(glass) }),
      supply: facts({ 'Logic supply': fields.volts && `${fields.volts} V` }),
      backlight: facts({ Type: fields.backlight ? backlightOf(fields) : 'none' }),
      temperature: facts({ Operating: TEMPERATURES[temperature] }),
      code: explainMidas(number),
    }),
    controller: driver === 'I' ? AIP31068 : HD44780U,
    rom: romOf(characterSet),
    look: lookOf(fluid, negative, colour),
  };
}

function romOf(characterSet: string): Rom {
  if (characterSet === 'R') return CYRILLIC;
  // The dot patterns of the other sets are not known here.
  const name = CHARACTER_SETS[characterSet];
  return name ? asciiHalf(name) : A00;
}

function lookOf(fluid: string, negative: boolean, colour: string | undefined): Look {
  if (fluid === 'B' && negative) return LOOK.blue;
  const looks = LOOKS[colour ?? ''] ?? { P: LOOK.grey, N: LOOK.whiteOnBlack };
  return negative ? looks.N : looks.P;
}

/** A part number gives no dimensions but the height of a character. */
function nearestGeometry(glass: Glass, height: number, known: readonly Module[]): Geometry {
  // The number holds whole millimetres: 05 stands for anything from 5 to 6.
  const distance = ({ geometry }: Module): number =>
    Math.abs(cellSize(geometry).height - (height + 0.5));
  const [nearest] = known
    .filter((module) => module.glass.columns === glass.columns && module.glass.rows === glass.rows)
    .sort((a, b) => distance(a) - distance(b));
  return nearest ? borrowed(nearest.geometry) : commodityGeometry(glass);
}
