import type { Call } from '../../machine/call';
import { fail } from '../errors';
import { entriesOf } from '../values';
import { plainOf } from './json';

/** From a call's first two arguments. The locale is American English unless the firmware names one. */
export function localised(call: Call, show: (locale: string, options: object) => string): string {
  const locale = call.value(0);
  const options = entriesOf(call.value(1)).map(([name, value]) => [
    name,
    plainOf(value, call.machine),
  ]);
  call.machine.work(STEPS_FOR_A_LOCALE);
  try {
    return show(
      locale.kind === 'text' ? locale.chars : 'en-US',
      Object.fromEntries(options) as object,
    ).replace(NARROW_SPACE_BEFORE_PM, ' ');
  } catch {
    return fail('a locale or an option that does not exist', call);
  }
}

/** The engine takes long to set one up. */
const STEPS_FOR_A_LOCALE = 100;

/** Some engines have it, where Node has a plain space. */
const NARROW_SPACE_BEFORE_PM = /\u202f(?=[ap])/gi;
