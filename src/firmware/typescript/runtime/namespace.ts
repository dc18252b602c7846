/** A global such as `Math` or `String`, made of our own functions. */

import type { Machine } from '../../machine/machine';
import { moduleOf } from '../../machine/modules';
import { type Body, byName, native } from '../../machine/natives';
import type { Value } from '../../machine/values';
import { number } from '../values';

/** The member that is called when a namespace such as `String` is. */
export const AS_FUNCTION = '#call';

export type Make = (machine: Machine) => Value;

export function namespace(
  name: string,
  bodies: Readonly<Record<string, Body>>,
  constants: Readonly<Record<string, number>> = {},
): Make {
  const members: (readonly [string, Value])[] = [
    ...Array.from(byName(bodies), ([key, body]) => [key, native(body)] as const),
    ...Object.entries(constants).map(([key, value]) => [key, number(value)] as const),
  ];
  return (machine) => moduleOf(name, Object.fromEntries(members), machine);
}
