import { MICROSECOND, type Nanoseconds } from '../time';

/** How long a controller takes, at one oscillator frequency (fosc). */
export interface Timing {
  readonly clearOrHome: Nanoseconds;
  readonly instruction: Nanoseconds;
  readonly data: Nanoseconds;
  /** tADD: from the fall of the busy flag to the move of the address counter. */
  readonly addressUpdate: Nanoseconds;
  readonly powerOn: Nanoseconds;
  /** One phase of the blink: the block, or the character. */
  readonly blink: Nanoseconds;
}

export type HostInterface = 'parallel' | 'i2c' | 'spi';

export interface ControllerModel {
  readonly id: string;
  readonly aliases: readonly string[];
  readonly interfaces: readonly HostInterface[];
  readonly kHz: { readonly default: number; readonly min: number; readonly max: number };
  /** At the default frequency. */
  readonly microseconds: Readonly<Record<Exclude<keyof Timing, 'addressUpdate'>, number>>;
  /** Seiko's restrictions on Clear and Home apply. */
  readonly restrictsHome?: true;
}

export const HD44780U: ControllerModel = {
  id: 'HD44780U',
  aliases: ['HD44780'],
  interfaces: ['parallel'],
  kHz: { default: 270, min: 190, max: 350 },
  microseconds: { clearOrHome: 1520, instruction: 37, data: 37, powerOn: 10_000, blink: 379_000 },
};

export const KS0066: ControllerModel = {
  id: 'KS0066',
  aliases: ['KS0066U'],
  interfaces: ['parallel'],
  kHz: { default: 250, min: 190, max: 350 },
  microseconds: { clearOrHome: 1640, instruction: 40, data: 40, powerOn: 20_000, blink: 409_600 },
  restrictsHome: true,
};

// Where the sheets of the remaining controllers are silent, they take the HD44780U's figures.

const ST7066U: ControllerModel = { ...HD44780U, id: 'ST7066U', aliases: ['ST7066'] };

const SPLC780D: ControllerModel = {
  ...HD44780U,
  id: 'SPLC780D',
  aliases: ['SPLC780'],
  microseconds: { ...HD44780U.microseconds, instruction: 38, data: 38 },
};

export const AIP31068: ControllerModel = {
  ...HD44780U,
  id: 'AiP31068',
  aliases: ['AiP31068L'],
  interfaces: ['i2c'],
  microseconds: { ...HD44780U.microseconds, clearOrHome: 1530, instruction: 39, data: 43 },
};

export const RW1063: ControllerModel = {
  id: 'RW1063',
  aliases: [],
  interfaces: ['parallel', 'i2c', 'spi'],
  kHz: { default: 540, min: 380, max: 700 },
  microseconds: {
    clearOrHome: 760,
    instruction: 18.5,
    data: 18.5,
    powerOn: 10_000,
    blink: 185_000,
  },
};

export const CONTROLLERS: readonly ControllerModel[] = [
  HD44780U,
  KS0066,
  ST7066U,
  SPLC780D,
  AIP31068,
  RW1063,
];

export function timingOf(model: ControllerModel, kHz: number = model.kHz.default): Timing {
  const scaled = (microseconds: number): Nanoseconds =>
    Math.round((microseconds * MICROSECOND * model.kHz.default) / kHz);
  const { clearOrHome, instruction, data, powerOn, blink } = model.microseconds;
  return {
    clearOrHome: scaled(clearOrHome),
    instruction: scaled(instruction),
    data: scaled(data),
    addressUpdate: Math.round(1.5e6 / kHz),
    powerOn: scaled(powerOn),
    blink: scaled(blink),
  };
}
