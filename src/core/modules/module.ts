import type { ControllerModel } from '../controller/models';
import type { Rom } from '../roms/rom';
import type { BusTiming, SupplyVolts } from './bus-timing';
import type { Geometry } from './geometry';
import type { Glass } from './glass';
import type { Look } from './looks';

/** How long a dot takes to come on and go off, typically, at room temperature. */
export interface Response {
  readonly riseMs: number;
  readonly fallMs: number;
  readonly basis?: 'borrowed';
}

/** The 24x2 sheet's ordinary STN glass, for modules whose own is not known. */
export const USUAL_RESPONSE: Response = { riseMs: 200, fallMs: 200, basis: 'borrowed' };

/** A part that can be bought. Its controller, ROM and look are defaults that a script may change. */
export interface Module {
  readonly id: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly glass: Glass;
  readonly geometry: Geometry;
  readonly response: Response;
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

export function describeModule({ glass, controller, description }: Module): string {
  return `${glass.columns}x${glass.rows}, ${controller.id}. ${description}.`;
}
