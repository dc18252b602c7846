/** The methods of values that are not objects, such as texts and lists. */

import { type Method, native } from './natives';
import { type Slot, slotOf, type Value } from './values';

export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

export function methodOf<Self extends Value>(
  methods: Methods<Self>,
  self: Self,
  name: string,
): Slot | undefined {
  const method = Object.hasOwn(methods, name) ? methods[name] : undefined;
  if (!method) return undefined;
  // Nearly every method of a text goes through all of it.
  const steps = self.kind === 'text' ? self.chars.length >> 3 : 0;
  return slotOf(
    native((call) => {
      call.machine.work(steps);
      return method(self, call);
    }),
  );
}
