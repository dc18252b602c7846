import { cppLibraryName } from '../../libraries/cpp-libraries';
import { driverFunction } from '../../libraries/plain-c';
import type { Machine } from '../../machine/machine';
import { byName, native } from '../../machine/natives';
import type { Value } from '../../machine/values';
import { targetOf } from '../language';
import { builtInType } from '../types';
import { BOARD, BOARD_CONSTANTS } from './board';
import { C_LIBRARY } from './c-library';
import { C_SEARCHING } from './c-searching';
import { eeprom } from './eeprom';
import { MATHS, MATHS_CONSTANTS } from './maths';
import { printClass } from './print';
import { stringClass } from './string-class';

const FUNCTIONS = byName(C_LIBRARY, C_SEARCHING, MATHS, BOARD);
const CONSTANTS = byName(MATHS_CONSTANTS, BOARD_CONSTANTS);
const OBJECTS = byName<(machine: Machine) => Value>({
  'String string to_string': stringClass,
  'Print Stream': printClass,
  EEPROM: eeprom,
});
/** The Arduino core's `B01010`. */
const BINARY = /^B([01]{1,8})$/;

/** What the toolchain, the Arduino core or a modelled library gives this name. */
export function builtinName(name: string, machine: Machine): Value | undefined {
  const digits = BINARY.exec(name)?.[1];
  const constant = digits ? parseInt(digits, 2) : CONSTANTS.get(name);
  if (constant !== undefined)
    return machine.language.number(constant, !Number.isInteger(constant), 0);
  const [body, make] = [FUNCTIONS.get(name.replace(/_P$/, '')), OBJECTS.get(name)];
  return (
    (body && native(body)) ??
    (make && machine.once(make)) ??
    builtInType(name, targetOf({ machine })) ??
    cppLibraryName(name, machine) ??
    driverFunction(name, [], machine)?.model
  );
}
