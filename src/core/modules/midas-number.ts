/** The parts of a Midas part number, by the scheme in the MC41605A12W-VNMLG sheet. */

import type { Fact } from './datasheet';

type Meanings = Readonly<Record<string, string>>;
type Fields = Readonly<Partial<Record<string, string>>>;

const PREFIX = /^MC(?<cog>COG)?(?<digits>\d{5,6})/;
const REST = new RegExp(
  [
    '^(?<series>[A-Z]{1,2}\\d??)',
    '(?<direction>3|6|9|12)',
    '(?<temperature>[SWX])',
    '(?<characterSet>CB|[CHKLMRWUJ])?',
    '(?<bezel>[2-9ABD-G])?',
    '-(?<fluid>F2|[TSBGFVZ])',
    '(?<polarity>[PN])',
    '(?<polariser>[RMT])',
    '(?<backlight>L?(?<colour>RGB|YPB|WB|GB|YB|[YWBRAOG])|L)?',
    '(?<driver>[ITAR])?',
    '(?<volts>\\d(?:\\.\\d)?)?',
    '(?:-V\\d+)?$', // revision, which shops add
  ].join(''),
);

export const TEMPERATURES: Meanings = { S: '0 to 50 °C', W: '-20 to 70 °C', X: '-30 to 80 °C' };

export const FLUIDS: Meanings = {
  T: 'TN',
  S: 'STN',
  B: 'blue STN',
  G: 'grey STN',
  F: 'FSTN',
  F2: 'FFSTN',
  V: 'VATN',
  Z: 'bistable',
};

export const CHARACTER_SETS: Meanings = {
  H: 'Hebrew',
  K: 'English/German/French/Greek',
  L: 'special English/Japanese',
  M: 'English/Scandinavian',
  R: 'Cyrillic',
  W: 'English/Greek',
  U: 'English/Scandinavian/Icelandic',
  J: 'Asian/Arabic',
};

const BEZELS: Meanings = {
  2: '8.9 mm, array backlight on pins 1 and 2',
  3: '7.8 mm, array backlight on its own pins',
  4: '7.8 mm, array backlight on pins 1 and 2',
  5: '9.5 mm, array backlight on its own pins',
  6: '7 mm, array backlight on pins 1 and 2',
  7: '7 mm, array backlight on its own pins',
  8: '6.4 mm, edge backlight on pins 1 and 2',
  9: '6.4 mm, edge backlight on its own pins',
  A: '5.5 mm, edge backlight on pins 1 and 2',
  B: '5.5 mm, edge backlight on its own pins',
  D: '6 mm, edge backlight on its own pins',
  E: '5 mm, edge backlight on its own pins',
  F: '4.7 mm, edge backlight on pins 1 and 2',
  G: '3.7 mm, EL backlight on its own pins',
};

const POLARISERS: Meanings = { R: 'reflective', M: 'transmissive', T: 'transflective' };

const LED_COLOURS: Meanings = {
  Y: 'yellow-green',
  W: 'white',
  B: 'blue',
  R: 'red',
  A: 'amber',
  O: 'orange',
  G: 'green',
  RGB: 'RGB',
};

const BISTABLE_COLOURS: Meanings = {
  WB: 'white on blue',
  GB: 'green on black',
  YB: 'yellow on black',
  YPB: 'yellow on pink or blue',
};

export interface MidasNumber {
  readonly cog: string | undefined;
  readonly digits: string;
  readonly rows: number;
  readonly columns: number;
  readonly characterHeight: number;
  /** Undefined if what follows the digits does not fit the scheme. */
  readonly fields: Fields | undefined;
}

/** Undefined if it does not even begin as a Midas part number. */
export function splitMidas(number: string): MidasNumber | undefined {
  const prefix = PREFIX.exec(number);
  if (!prefix) return undefined;
  const { digits = '', cog } = prefix.groups ?? {};
  return {
    cog,
    digits,
    rows: Number(digits.slice(0, 1)),
    columns: Number(digits.slice(1, 3)),
    characterHeight: Number(digits.slice(3)),
    fields: REST.exec(number.slice(prefix[0].length))?.groups,
  };
}

/** Each part that the number has, in order, with its meaning. */
export function explainMidas(number: string): Fact[] {
  const parts = splitMidas(number);
  if (!parts?.fields) return [];
  const { cog, digits, rows, columns, characterHeight, fields } = parts;
  const part = (
    label: string | undefined,
    meaning: (code: string) => string | undefined,
  ): Fact[] => (label ? [{ label, value: meaning(label) ?? '' }] : []);
  return [
    ...part('MC', () => 'Midas Components'),
    ...part(cog, () => 'chip on glass'),
    ...part(digits, () => `${columns}x${rows}, characters ${characterHeight} mm high`),
    ...part(fields.series, () => 'series'),
    ...part(fields.direction, (hour) => `viewed from ${hour} o’clock`),
    ...part(fields.temperature, (code) => TEMPERATURES[code]),
    ...part(fields.characterSet, (code) => `${CHARACTER_SETS[code] ?? code} characters`),
    ...part(fields.bezel, (code) => `bezel ${BEZELS[code] ?? code}`),
    ...part(fields.fluid, (code) => `${FLUIDS[code] ?? code} glass`),
    ...part(fields.polarity, (code) => (code === 'N' ? 'negative' : 'positive')),
    ...part(fields.polariser, (code) => POLARISERS[code]),
    ...part(fields.backlight, () => BISTABLE_COLOURS[fields.colour ?? ''] ?? backlightOf(fields)),
    ...part(fields.driver, () => 'I²C'),
    ...part(fields.volts, (volts) => `${volts} V supply`),
  ];
}

export function backlightOf({ backlight, colour = '' }: Fields): string | undefined {
  if (!backlight || colour in BISTABLE_COLOURS) return undefined;
  return `${LED_COLOURS[colour] ?? ''} LED backlight`.trim();
}
