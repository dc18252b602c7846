import type { Size } from './geometry';

export interface Fact {
  readonly label: string;
  readonly value: string;
  /** Absent if a datasheet gives the figure for this very module. */
  readonly basis?: Size['basis'] | undefined;
}

export interface Pinout {
  /** From pin 1. */
  readonly pins: readonly (readonly [name: string, purpose: string])[];
  readonly borrowedFrom?: string;
  readonly note?: string;
}

/** What a module's sheet says that the emulator has no use for. What it lacks is left out. */
export interface Datasheet {
  readonly pinout?: Pinout;
  readonly dimensions?: readonly Fact[];
  readonly supply?: readonly Fact[];
  readonly backlight?: readonly Fact[];
  readonly temperature?: readonly Fact[];
  /** The parts of an order code or part number, each with its meaning. */
  readonly code?: readonly Fact[];
}

/** In the order given, without those that are undefined. */
export function facts(values: Readonly<Record<string, string | undefined>>): Fact[] {
  return Object.entries(values).flatMap(([label, value]) => (value ? { label, value } : []));
}

export const TEMPERATURE_RANGE = {
  normal: { Operating: '0 to 50 °C', Storage: '-20 to 60 °C' },
  wide: { Operating: '-20 to 70 °C', Storage: '-30 to 80 °C' },
} as const;
