/** What a board's own modules do with time. */

import { MICROSECOND, MILLISECOND } from '../../../core/time';
import type { Machine } from '../../machine/machine';
import { defineClass, native } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { unknownOf } from '../../machine/unknowns';
import { type Class, listOf, type Value } from '../../machine/values';
import { int } from '../../python/numbers';
import { dateOf, fieldsOf, now, setClock } from '../../python/runtime/calendar';
import { sleep, ticks } from '../../python/runtime/time';

/** The program would start again, with whatever it has drawn still on the glass. */
const restart = native(({ machine }) => machine.stop('The board restarts here, so the run ends.'));

/** Of `machine`, `pyb` and `microcontroller`. */
export const BOARD_FUNCTIONS: Readonly<Record<string, Value>> = {
  delay: native(sleep(MILLISECOND)),
  lightsleep: native(sleep(MILLISECOND)),
  udelay: native(sleep(MICROSECOND)),
  delay_us: native(sleep(MICROSECOND)),
  millis: native(ticks(MILLISECOND)),
  reset: restart,
  soft_reset: restart,
  deepsleep: restart,
};

/** Its tuple has the weekday between the date and the time. */
export function rtcClass(machine: Machine): Class {
  return defineClass(machine, {
    name: 'RTC',
    create: () => null,
    methods: {
      datetime(_, call) {
        if (call.has(0))
          return andThen(call.numbers(0, 7), (fields) => {
            // A date from a server or a clock chip is all zeros until it is given.
            if (fields[0]) setClock(dateOf(fields.toSpliced(3, 1)), machine);
            return undefined;
          });
        const { date, taint } = now(machine);
        const fields = fieldsOf(date);
        const inOrder = [0, 1, 2, 6, 3, 4, 5].map((at) => int(fields[at] ?? 0, taint));
        return listOf([...inOrder, int(0)], 'tuple');
      },
    },
    bases: [unknownOf('RTC', machine.current)],
  });
}
