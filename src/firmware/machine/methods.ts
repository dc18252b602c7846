/** The methods of values that are not objects, such as texts and lists. */

import { type Method, native } from './natives';
import { type Slot, slotOf } from './values';

export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

export function methodOf<Self>(methods: Methods<Self>, self: Self, name: string): Slot | undefined {
  const method = Object.hasOwn(methods, name) ? methods[name] : undefined;
  return method && slotOf(native((call) => method(self, call)));
}
