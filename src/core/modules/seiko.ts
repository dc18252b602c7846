/** Seiko's standard character modules, from the selection tables of their application notes. */

import { KS0066 } from '../controller/models';
import { A00 } from '../roms/roms';
import { busTiming } from './bus-timing';
import type { Datasheet, Fact } from './datasheet';
import { borrowed, cellSize, derived, type Geometry, size } from './geometry';
import { createGlass, hasSeam } from './glass';
import { type Look, LOOK } from './looks';
import type { Module } from './module';
import {
  borrowedOptics,
  M4024_OPTICS,
  type Optics,
  SEIKO_OPTICS,
  SEIKO_WIDE_OPTICS,
} from './optics';
import { borrowedPinout } from './pinouts';
import { describeVariant, seikoDatasheet, type SeikoId, type Variant } from './seiko-datasheet';

type Pair = readonly [width: number, height: number];

interface Model {
  readonly id: SeikoId;
  readonly cells: Pair;
  readonly board: Pair;
  readonly ledBoard?: Pair;
  readonly view: Pair;
  readonly character: Pair;
  /** Dot rows in `character`. The tables leave out the cursor row, except the L2022's. */
  readonly characterRows?: 8;
  readonly dot: Pair;
  /** What follows the id in each order code, in the order of `VARIANTS`. */
  readonly suffixes: readonly (string | undefined)[];
}

const VARIANTS: readonly Variant[] = [
  { backlight: 'reflective', range: 'normal' },
  { backlight: 'EL', range: 'normal' },
  { backlight: 'LED', range: 'normal' },
  { backlight: 'reflective', range: 'wide' },
  { backlight: 'LED', range: 'wide' },
];

const LOOKS: Readonly<Record<Variant['backlight'], Look>> = {
  reflective: LOOK.grey,
  EL: LOOK.aqua,
  LED: LOOK.yellowGreen,
};

const M_SERIES = ['0AS', '9DWS', '7DYS', '0CS', '7JYS'];
const L_SERIES = ['00J000S', '21J000S', 'B1J000S', '00L000S', 'B1L000S'];
const L1652_SERIES = ['00J200S', '21J200S', 'B1J200S', '00L200S', 'B1L200S'];
const L2022_SERIES = [undefined, undefined, undefined, '00P000S', 'B1P000S'];

// prettier-ignore
const MODELS: readonly Model[] = [
  { id: 'M1641', cells: [16, 1], board: [80, 36],    view: [64.5, 13.8],  character: [3.07, 5.73], dot: [0.55, 0.75], suffixes: M_SERIES },
  { id: 'M1632', cells: [16, 2], board: [85, 30],    view: [62, 16],      character: [2.78, 4.27], dot: [0.5, 0.55],  suffixes: M_SERIES, ledBoard: [80, 30] },
  { id: 'L1642', cells: [16, 2], board: [80, 36],    view: [64.5, 13.8],  character: [2.95, 3.8],  dot: [0.55, 0.5],  suffixes: L_SERIES },
  { id: 'L1652', cells: [16, 2], board: [122, 44],   view: [99, 24],      character: [4.84, 8.06], dot: [0.92, 1.1],  suffixes: L1652_SERIES },
  { id: 'L1614', cells: [16, 4], board: [87, 60],    view: [61.8, 25.2],  character: [2.95, 4.15], dot: [0.55, 0.55], suffixes: L_SERIES },
  { id: 'L2012', cells: [20, 2], board: [116, 37],   view: [83, 18.6],    character: [3.2, 4.85],  dot: [0.6, 0.65],  suffixes: L_SERIES },
  { id: 'L2022', cells: [20, 2], board: [180, 40],   view: [149, 23],     character: [6, 9.66],    dot: [1.12, 1.12], suffixes: L2022_SERIES, characterRows: 8 },
  { id: 'L2014', cells: [20, 4], board: [98, 60],    view: [76, 25.2],    character: [2.95, 4.15], dot: [0.55, 0.55], suffixes: L_SERIES },
  { id: 'L2432', cells: [24, 2], board: [118, 36],   view: [94.5, 17.8],  character: [3.2, 4.85],  dot: [0.6, 0.65],  suffixes: L_SERIES },
  { id: 'L4042', cells: [40, 2], board: [182, 33.5], view: [154.4, 15.8], character: [3.2, 4.85],  dot: [0.6, 0.65],  suffixes: L_SERIES },
  { id: 'M4024', cells: [40, 4], board: [190, 54],   view: [147, 29.5],   character: [2.78, 4.27], dot: [0.5, 0.55],  suffixes: M_SERIES },
];

/** Models that the 24x2 sheet only names, by the tabulated model whose figures they borrow. */
const RELATIVES: ReadonlyMap<string, string> = new Map([
  ['M1641', 'L1671'],
  ['L4042', 'L4052'],
  ['M4024', 'L4044'],
]);

const STANDARD_BUS = busTiming([500, 220], [40, 10], [60, 10]);
const M4024_BUS = busTiming([1000, 450], [140, 10], [195, 10]);

/** Millimetres that the derived grid keeps clear of the bezel, on each side. */
const VIEW_MARGIN = 1.5;

/** Seiko gives no pitches. Cells stand one dot apart, or closer where that would not fit. */
function geometryOf(model: Model, board: Pair): Geometry {
  const [columns, rows] = model.cells;
  const view = size(...model.view);
  const dot = size(...model.dot);
  const dotPitch = derived(
    (model.character[0] - dot.width) / 4,
    (model.character[1] - dot.height) / ((model.characterRows ?? 7) - 1),
  );
  const cell = cellSize({ dot, dotPitch });
  const pitch = (axis: 'width' | 'height', count: number): number =>
    Math.min(
      cell[axis] + dotPitch[axis],
      (view[axis] - 2 * VIEW_MARGIN - cell[axis]) / (count - 1),
    );
  const cellPitch = derived(pitch('width', columns), pitch('height', rows));
  return { board: size(...board), view, dot, dotPitch, cellPitch };
}

/** Only the M1641, the L1652 and the M4024 of normal range have their optics in the sheets. */
function opticsOf({ id }: Model, range: Variant['range']): Optics {
  if (id === 'M4024' && range === 'normal') return M4024_OPTICS;
  const optics = range === 'wide' ? SEIKO_WIDE_OPTICS : SEIKO_OPTICS;
  return id === 'M1641' || id === 'L1652' ? optics : borrowedOptics(optics, 'M1641');
}

function variantsOf({ suffixes }: Model): (Variant & { readonly suffix: string })[] {
  return VARIANTS.flatMap((variant, index) => {
    const suffix = suffixes[index];
    return suffix === undefined ? [] : { ...variant, suffix };
  });
}

function datasheetOf(model: Model, variants: ReturnType<typeof variantsOf>): Datasheet {
  const sheet = seikoDatasheet(model.id, createGlass(...model.cells), variants);
  const cursor = model.characterRows ? '' : ' without the cursor row';
  const character: Fact = {
    label: 'Character',
    value: `${model.character.join(' x ')} mm${cursor}`,
  };
  return {
    ...sheet,
    dimensions: [character, ...(sheet.dimensions ?? [])],
    code: [
      { label: model.id, value: `the ${model.cells.join('x')} model` },
      ...variants.map((variant) => ({
        label: `…${variant.suffix}`,
        value: describeVariant(variant),
      })),
    ],
  };
}

function moduleOf(model: Model): Module {
  const glass = createGlass(...model.cells);
  const variants = variantsOf(model);
  return {
    id: model.id,
    aliases: [],
    description: `Seiko ${model.id}${hasSeam(glass) ? ', wired as 8x2' : ''}`,
    glass,
    geometry: geometryOf(model, model.board),
    optics: opticsOf(model, variants[0]?.range ?? 'normal'),
    datasheet: () => datasheetOf(model, variants),
    busTiming: { 5: model.id === 'M4024' ? M4024_BUS : STANDARD_BUS },
    controller: KS0066,
    rom: A00,
    look: LOOK.yellowGreen,
  };
}

function orderCodesOf(model: Model, module: Module): Module[] {
  return variantsOf(model).map((variant) => ({
    ...module,
    id: model.id + variant.suffix,
    description: `${module.description}, ${describeVariant(variant)}`,
    geometry:
      variant.backlight === 'LED' && model.ledBoard
        ? geometryOf(model, model.ledBoard)
        : module.geometry,
    optics: opticsOf(model, variant.range),
    datasheet: () => datasheetOf(model, [variant]),
    look: LOOKS[variant.backlight],
  }));
}

function relativeOf(module: Module): Module[] {
  const id = RELATIVES.get(module.id);
  if (id === undefined) return [];
  const description = `Seiko ${id}, taken to be like the ${module.id}`;
  return [
    {
      ...module,
      id,
      description,
      geometry: borrowed(module.geometry),
      optics: borrowedOptics(module.optics, module.id),
      datasheet: () => ({ pinout: borrowedPinout(module.glass) }),
      busTiming: {},
    },
  ];
}

const TABULATED = MODELS.map((model) => ({ model, module: moduleOf(model) }));

export const SEIKO_MODULES: readonly Module[] = [
  ...TABULATED.map(({ module }) => module),
  ...TABULATED.flatMap(({ module }) => relativeOf(module)),
];

let orderCodes: readonly Module[] | undefined;

/** Made on demand, since few runs name one. */
export function seikoOrderCodes(): readonly Module[] {
  return (orderCodes ??= TABULATED.flatMap(({ model, module }) => orderCodesOf(model, module)));
}
