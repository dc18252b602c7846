import type { ControllerModel } from '../controller/models';
import type { Rom } from '../roms/rom';
import type { Geometry } from './geometry';
import type { Glass } from './glass';
import type { Look } from './looks';

/** A part that can be bought. Its controller, ROM and look are defaults that a script may change. */
export interface Module {
  readonly id: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly glass: Glass;
  readonly geometry: Geometry;
  readonly controller: ControllerModel;
  readonly rom: Rom;
  readonly look: Look;
}

/** Why an id that has the form of a part number names no module that can be emulated. */
export interface Refusal {
  readonly refusal: string;
}
