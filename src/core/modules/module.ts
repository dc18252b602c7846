import type { ControllerModel } from '../controller/models';
import type { Rom } from '../roms/rom';
import type { BusTiming, SupplyVolts } from './bus-timing';
import type { Datasheet } from './datasheet';
import type { Geometry } from './geometry';
import type { Glass } from './glass';
import type { Look } from './looks';
import type { Optics } from './optics';

/** A part that can be bought. Its controller, ROM and look are defaults that a script may change. */
export interface Module {
  readonly id: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly glass: Glass;
  readonly geometry: Geometry;
  readonly optics: Optics;
  /** Worded on demand, since doing so for every module would slow each start. */
  readonly datasheet: () => Datasheet;
  /** What its own sheet gives. Read it through `busTimingOf`. */
  readonly busTiming?: Readonly<Partial<Record<SupplyVolts, BusTiming>>>;
  readonly controller: ControllerModel;
  readonly rom: Rom;
  readonly look: Look;
}

/** Why an id that has the form of a part number names no module that can be emulated. */
export interface Refusal {
  readonly refusal: string;
}

export function describeControllers({ controllers }: Glass, { id }: ControllerModel): string {
  return controllers > 1 ? `${controllers} x ${id}` : id;
}

export function describeModule({ glass, controller, description }: Module): string {
  return `${glass.columns}x${glass.rows}, ${controller.id}. ${description}.`;
}
