import type { Pinout } from './datasheet';
import type { Glass } from './glass';

type Pin = Pinout['pins'][number];

const GROUND: Pin = ['VSS', 'ground'];
const SUPPLY: Pin = ['VDD', 'supply, 5 V'];
const CONTRAST: Pin = ['VLC', 'contrast'];
const SELECT: Pin = ['RS', 'low: instruction, high: data'];
const DIRECTION: Pin = ['R/W', 'low: write, high: read'];
const CATHODE: Pin = ['K', 'backlight cathode'];
const DATA = Array.from({ length: 8 }, (_, bit): Pin => [
  `DB${bit}`,
  bit < 4 ? 'data, 8-bit bus only' : bit < 7 ? 'data' : 'data, and the busy flag',
]);

function fourteenPins(contrast: Pin): Pin[] {
  return [GROUND, SUPPLY, contrast, SELECT, DIRECTION, ['E', 'enable'], ...DATA];
}

export const M1641_PINOUT: Pinout = { pins: fourteenPins(CONTRAST) };

export const L1652_PINOUT: Pinout = {
  pins: [...M1641_PINOUT.pins, ['A', 'backlight anode'], CATHODE],
  note: 'Pins 15 and 16 are for an LED backlight only.',
};

export const M4024_PINOUT: Pinout = {
  pins: [
    ...DATA.toReversed(),
    ['E1', 'enable, rows 0 and 1'],
    DIRECTION,
    SELECT,
    CONTRAST,
    GROUND,
    SUPPLY,
    ['E2', 'enable, rows 2 and 3'],
    ['NC', 'not connected'],
  ],
  note: 'Not the usual order: the supply is on pins 13 and 14.',
};

export const MIDAS_16X4_PINOUT: Pinout = {
  pins: [...fourteenPins(['VO', 'contrast']), ['Vee', 'negative voltage output'], CATHODE],
  note: 'Pin 15 is an output, not the backlight anode. The backlight is fed from VDD.',
};

export const UNNUMBERED_24X2_PINOUT: Pinout = {
  pins: [
    ...fourteenPins(['VO', 'leave open']),
    ['LED_A', 'backlight anode'],
    ['LED_K', 'backlight cathode'],
  ],
  note: 'The board sets its own contrast.',
};

/** For a module with no pinout of its own, whose backlight pins and supply voltage may differ. */
export function borrowedPinout({ controllers }: Glass): Pinout {
  const [{ pins }, borrowedFrom] =
    controllers > 1 ? [M4024_PINOUT, 'M4024'] : [M1641_PINOUT, 'M1641'];
  return { pins: pins.map((pin) => (pin === SUPPLY ? ['VDD', 'supply'] : pin)), borrowedFrom };
}
