/** `open`. What a file holds is an input, but for two cases in which a program leans on more. */

import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, native } from '../../machine/natives';
import { joinTexts, textOf } from '../../machine/text';
import { askedBy } from '../../machine/unknowns';
import { type Class, instanceOf, listOf, type Text, type Value } from '../../machine/values';
import { isCaught, raise } from '../errors';

/** A DS18B20's reading under Linux, which programs ask for again until its first line ends so. */
const THERMOMETER = 'w1_slave';
const SCRATCHPAD = '00 00 4b 46 7f ff 0c 10 00';

const thermometerClass = (machine: Machine): Class =>
  defineClass<Text[]>(machine, {
    name: 'file',
    create: () => [],
    methods: {
      read: (lines) => joinTexts(lines.splice(0)),
      readline: (lines) => joinTexts(lines.splice(0, 1)),
      readlines: (lines) => listOf(lines.splice(0)),
      __iter__: (lines) => listOf(lines.splice(0)),
      close: () => undefined,
    },
  });

function thermometer({ machine, site }: Call): Value {
  const reading = machine.inputs.read({ name: 'w1_slave', source: site }, '0');
  const digits = reading.kind === 'text' ? reading : textOf(String(reading.value), reading.taint);
  return instanceOf(machine.once(thermometerClass), [
    textOf(`${SCRATCHPAD} : crc=00 YES\n`),
    joinTexts([textOf(`${SCRATCHPAD} t=`), digits, textOf('\n')]),
  ]);
}

const writtenFiles = (): Set<string> => new Set();

/** A program that is ready for its settings to be missing goes on with its defaults if they are. */
export function openFunction(missing: ReadonlySet<string>): Value {
  return native((call) => {
    const { machine } = call;
    const [path = '', mode = 'r'] = [call.value([0, 'file']), call.value([1, 'mode'])].map(
      (value) => (value.kind === 'text' ? value.chars : undefined),
    );
    const written = machine.once(writtenFiles);
    if (path.endsWith(THERMOMETER)) return thermometer(call);
    if (!mode.startsWith('r')) written.add(path);
    if (missing.has(path) && !written.has(path) && isCaught('FileNotFoundError', machine))
      raise('FileNotFoundError', `no such file: ${path}`, call);
    return askedBy(call, 'open');
  });
}
