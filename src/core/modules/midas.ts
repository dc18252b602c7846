/** Decodes Midas part numbers by the scheme in the MC41605A12W-VNMLG sheet. */

import { AIP31068, HD44780U } from '../controller/models';
import type { Rom } from '../roms/rom';
import { A00, asciiHalf, CYRILLIC } from '../roms/roms';
import { commodityGeometry } from './commodity';
import { borrowed, cellSize, type Geometry } from './geometry';
import { createGlass, type Glass } from './glass';
import { type Look, LOOK } from './looks';
import { type Module, type Refusal, USUAL_RESPONSE } from './module';

const PREFIX = /^MC(?<cog>COG)?(?<digits>\d{5,6})/;
const REST = new RegExp(
  [
    '^[A-Z]{1,2}\\d??', // series and variant
    '(?:3|6|9|12)', // viewing direction
    '(?<temperature>[SWX])',
    '(?<characterSet>CB|[CHKLMRWUJ])?',
    '[2-9ABD-G]?', // bezel height
    '-(?<fluid>F2|[TSBGFVZ])',
    '(?<polarity>[PN])',
    '[RMT]', // reflective, transmissive or transflective
    '(?:L?(?<colour>RGB|YPB|WB|GB|YB|[YWBRAOG])|L)?',
    '(?<driver>[ITAR])?',
    '(?:\\d(?:\\.\\d)?)?', // supply voltage
    '(?:-V\\d+)?$', // revision, which shops add
  ].join(''),
);

const TEMPERATURES: Readonly<Record<string, string>> = {
  S: '0 to 50 °C',
  W: '-20 to 70 °C',
  X: '-30 to 80 °C',
};

const FLUIDS: Readonly<Record<string, string>> = {
  T: 'TN',
  S: 'STN',
  B: 'blue STN',
  G: 'grey STN',
  F: 'FSTN',
  F2: 'FFSTN',
  V: 'VATN',
  Z: 'bistable',
};

/** Character sets whose dot patterns are not known here. */
const UNKNOWN_SETS: Readonly<Record<string, string>> = {
  H: 'Hebrew',
  K: 'English/German/French/Greek',
  L: 'special English/Japanese',
  M: 'English/Scandinavian',
  W: 'English/Greek',
  U: 'English/Scandinavian/Icelandic',
  J: 'Asian/Arabic',
};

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
  const prefix = PREFIX.exec(number);
  if (!prefix) return undefined;
  const { digits = '', cog } = prefix.groups ?? {};
  const fields = REST.exec(number.slice(prefix[0].length))?.groups;
  const {
    temperature = '',
    characterSet = '',
    fluid = '',
    polarity,
    colour,
    driver,
  } = fields ?? {};
  const rows = Number(digits.slice(0, 1));
  const columns = Number(digits.slice(1, 3));
  const characterHeight = Number(digits.slice(3));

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
    response: USUAL_RESPONSE,
    controller: driver === 'I' ? AIP31068 : HD44780U,
    rom: romOf(characterSet),
    look: lookOf(fluid, negative, colour),
  };
}

function romOf(characterSet: string): Rom {
  const unknown = UNKNOWN_SETS[characterSet];
  if (unknown) return asciiHalf(unknown);
  return characterSet === 'R' ? CYRILLIC : A00;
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
