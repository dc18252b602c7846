/** The bit of each signal in a trace's levels. A trace holds one bus, so the buses share bits. */
export const BIT = {
  RS: 1 << 8,
  RW: 1 << 9,
  E: 1 << 10,
  E2: 1 << 11,
  D0: 1 << 0,
  D1: 1 << 1,
  D2: 1 << 2,
  D3: 1 << 3,
  D4: 1 << 4,
  D5: 1 << 5,
  D6: 1 << 6,
  D7: 1 << 7,
  SCL: 1 << 0,
  SDA: 1 << 1,
  CS: 1 << 2,
  SCK: 1 << 0,
  MOSI: 1 << 1,
} as const;

export type Signal = keyof typeof BIT;
export const SIGNALS = Object.keys(BIT) as Signal[];

export const ENABLE_BITS = BIT.E | BIT.E2;
export const LOW_DATA = ['D0', 'D1', 'D2', 'D3'] as const;
export const HIGH_DATA = ['D4', 'D5', 'D6', 'D7'] as const;

export const BUS_KINDS = ['parallel', 'spi', 'i2c'] as const;
export type BusKind = (typeof BUS_KINDS)[number];

export const BUS_SIGNALS: Readonly<
  Record<BusKind, Readonly<Record<'needed' | 'optional', readonly Signal[]>>>
> = {
  parallel: { needed: ['RS', 'E', ...HIGH_DATA], optional: ['RW', 'E2', ...LOW_DATA] },
  spi: { needed: ['SCK', 'MOSI', 'RS'], optional: ['CS'] },
  i2c: { needed: ['SCL', 'SDA'], optional: [] },
};

/** A channel's name for each signal that the user has mapped. An empty name leaves it unwired. */
export type Pins = Readonly<Partial<Record<Signal, string>>>;

const USUAL_NAMES: readonly (readonly [Signal, RegExp])[] = [
  ['E', /^(?:e|en|ena|enable)1?$/],
  ['E2', /^(?:e|en|ena|enable)2$/],
  ['RS', /^(?:rs|di|dc|regsel|registerselect)$/],
  ['RW', /^(?:rw|rnw|rwn|readwrite)$/],
  ['SCL', /^scl\d?$/],
  ['SDA', /^sda\d?$/],
  ['SCK', /^(?:sck|sclk|clk|clock)$/],
  ['MOSI', /^(?:mosi|copi|sid|sdi|si|din)$/],
  ['CS', /^n?(?:cs|ss)[bn]?$/],
];

/** The signal that a name usually means, as in `EN`, `R/W`, `LCD_DB4` or `top.data[7]`. */
export function signalNamed(name: string): Signal | undefined {
  const plain = name
    .toLowerCase()
    .replace(/^.*\.(?=[a-z])/, '')
    .replace(/[^a-z0-9]/g, '')
    .replace(/^(?:lcd|i2c|spi)|pin$/g, '');
  const digit = /^(?:d|db|dat|data)([0-7])$/.exec(plain)?.[1];
  if (digit !== undefined) return [...LOW_DATA, ...HIGH_DATA][Number(digit)];
  return USUAL_NAMES.find(([, pattern]) => pattern.test(plain))?.[0];
}
