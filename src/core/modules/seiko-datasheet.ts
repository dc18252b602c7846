/** Seiko's electrical and mechanical figures: the selection tables, and three models' own pages. */

import { type Datasheet, facts, type Fact, type Pinout, TEMPERATURE_RANGE } from './datasheet';
import type { Glass } from './glass';
import { borrowedPinout, L1652_PINOUT, M1641_PINOUT, M4024_PINOUT } from './pinouts';

export interface Variant {
  readonly backlight: 'reflective' | 'EL' | 'LED';
  readonly range: keyof typeof TEMPERATURE_RANGE;
}

interface Figures {
  /** Millimetres. An EL backlight adds nothing. */
  readonly thickness: readonly [reflective: number, led: number];
  readonly grams: Readonly<Partial<Record<Variant['backlight'], number>>>;
  /** Typical. */
  readonly milliamps: readonly [logic: number, glass: number, led: number];
  readonly inverter?: readonly [model: string, milliamps: number];
}

// prettier-ignore
const FIGURES = {
  M1641: { thickness: [11.3, 15.8], grams: { reflective: 25, EL: 30, LED: 35 },   milliamps: [1.5, 0.2, 100], inverter: ['5S', 10] },
  M1632: { thickness: [10.1, 15.8], grams: { reflective: 25, EL: 30, LED: 40 },   milliamps: [2, 0.2, 112],   inverter: ['5S', 10] },
  L1642: { thickness: [11.3, 15.8], grams: { reflective: 25, EL: 30, LED: 35 },   milliamps: [1.6, 0.3, 100], inverter: ['5S', 10] },
  L1652: { thickness: [11.3, 15.8], grams: { reflective: 50, EL: 55, LED: 65 },   milliamps: [2, 0.4, 240],   inverter: ['5C', 35] },
  L1614: { thickness: [11.6, 15.8], grams: { reflective: 50, EL: 55, LED: 65 },   milliamps: [2.7, 1.1, 200], inverter: ['5A', 45] },
  L2012: { thickness: [11.3, 15.8], grams: { reflective: 40, EL: 45, LED: 60 },   milliamps: [2, 0.4, 154],   inverter: ['5A', 45] },
  L2022: { thickness: [10.5, 14.8], grams: { reflective: 80, LED: 110 },          milliamps: [4.2, 2.6, 320] },
  L2014: { thickness: [11.6, 15.8], grams: { reflective: 55, EL: 60, LED: 70 },   milliamps: [2.9, 1.2, 240], inverter: ['5A', 45] },
  L2432: { thickness: [11.3, 15.8], grams: { reflective: 40, EL: 45, LED: 60 },   milliamps: [2.5, 0.5, 150], inverter: ['5A', 45] },
  L4042: { thickness: [11.3, 16.3], grams: { reflective: 70, EL: 75, LED: 95 },   milliamps: [3, 1, 260],     inverter: ['5C', 25] },
  M4024: { thickness: [10.1, 16.3], grams: { reflective: 90, EL: 105, LED: 140 }, milliamps: [8, 3, 480],     inverter: ['5D', 80] },
} as const satisfies Record<string, Figures>;

export type SeikoId = keyof typeof FIGURES;

interface OwnPages {
  readonly pinout: Pinout;
  readonly mostDriveVolts: number;
  readonly holes?: string;
  readonly mostLedMilliamps?: number;
}

// prettier-ignore
const OWN_PAGES: Readonly<Partial<Record<SeikoId, OwnPages>>> = {
  M1641: { pinout: M1641_PINOUT, mostDriveVolts: 6.3, holes: '75 x 31 mm', mostLedMilliamps: 240 },
  L1652: { pinout: L1652_PINOUT, mostDriveVolts: 6.3, holes: '115 x 37 mm', mostLedMilliamps: 640 },
  M4024: { pinout: M4024_PINOUT, mostDriveVolts: 6 },
};

export function describeVariant({ backlight, range }: Variant): string {
  const light = backlight === 'reflective' ? backlight : `${backlight} backlight`;
  return `${light}, ${TEMPERATURE_RANGE[range].Operating}`;
}

/** For one order code, given its variant, or for a model, given all that it comes in. */
export function seikoDatasheet(id: SeikoId, glass: Glass, variants: readonly Variant[]): Datasheet {
  const { thickness, grams, milliamps, inverter }: Figures = FIGURES[id];
  const [logic, liquidCrystal, led] = milliamps;
  const own = OWN_PAGES[id];
  const backlights = [...new Set(variants.map(({ backlight }) => backlight))];
  const ranges = [...new Set(variants.map(({ range }) => range))];
  const when = (backlight: Variant['backlight'], text: string | undefined): string | undefined =>
    backlights.includes(backlight) ? text : undefined;
  return {
    pinout: own?.pinout ?? borrowedPinout(glass),
    dimensions: facts({
      Thickness: each(backlights, (light) => `${thickness[light === 'LED' ? 1 : 0]} mm`),
      'Mounting holes': own?.holes,
      Weight: each(backlights, (light) => `${grams[light] ?? '?'} g`),
    }),
    supply: facts({
      'Logic supply': own ? '5 V (4.75 to 5.25)' : '5 V',
      'Logic current': `${logic} mA typical`,
      'Drive range': own && `3 to ${own.mostDriveVolts} V`,
      'Drive current': `${liquidCrystal} mA typical`,
      'Input levels': own && 'high from 2.2 V, low up to 0.6 V',
    }),
    backlight: facts({
      Type: backlights.length === 1 ? when('reflective', 'none') : undefined,
      LED: when('LED', `${led} mA at 4.1 V typical`),
      'LED limit': when('LED', own?.mostLedMilliamps ? `${own.mostLedMilliamps} mA` : undefined),
      EL: when('EL', inverter && `inverter ${inverter[0]}, ${inverter[1]} mA at 5 V`),
    }),
    temperature: (['Operating', 'Storage'] as const).map((label): Fact => ({
      label,
      value: each(ranges, (range) => TEMPERATURE_RANGE[range][label]),
    })),
  };
}

/** Says which figure is for which kind, unless there is only one. */
function each<Kind extends string>(kinds: readonly Kind[], figure: (kind: Kind) => string): string {
  return kinds
    .map((kind) => (kinds.length > 1 ? `${figure(kind)} ${kind}` : figure(kind)))
    .join(', ');
}
