import { currentMoment } from '../../machine/calendar';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { moduleOf } from '../../machine/modules';
import { defineClass } from '../../machine/natives';
import { textOf } from '../../machine/text';
import type { Class, NumberValue, Text, Value } from '../../machine/values';
import { number, toNumber } from '../values';
import { localised } from './locales';

/** `Intl`'s formats for dates and numbers. */
export function intl(machine: Machine): Value {
  const formatter = (name: string, format: (made: Call, call: Call) => Text): Class =>
    defineClass<Call>(machine, { name, create: (call) => call, methods: { format } });
  return moduleOf(
    'Intl',
    {
      NumberFormat: formatter('NumberFormat', (made, call) => {
        const { value, taint } = toNumber(call.value(0), call);
        return textOf(
          localised(made, (locale, options) => value.toLocaleString(locale, options)),
          taint,
        );
      }),
      DateTimeFormat: formatter('DateTimeFormat', (made, call) => {
        const { value, taint } = call.has(0) ? toNumber(call.value(0), call) : now(machine);
        return textOf(
          localised(made, (locale, options) =>
            new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(value),
          ),
          taint,
        );
      }),
    },
    machine,
  );
}

function now(machine: Machine): NumberValue {
  const { date, taint } = currentMoment(machine);
  return number(date.getTime(), taint);
}
