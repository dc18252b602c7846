import type { Geometry } from '../core/modules/geometry';
import type { Look } from '../core/modules/looks';
import { type Response, responseAt, ROOM_CELSIUS } from '../core/modules/optics';
import type { Setup } from '../core/setup';

/** What a picture needs to know of a module, as plain data. */
export interface Face {
  readonly columns: number;
  readonly rows: number;
  readonly geometry: Geometry;
  readonly look: Look;
  /** At room temperature. */
  readonly response: Response;
}

export function faceOf({ module, look }: Setup): Face {
  const { columns, rows } = module.glass;
  const response = responseAt(module.optics, ROOM_CELSIUS);
  return { columns, rows, geometry: module.geometry, look, response };
}
