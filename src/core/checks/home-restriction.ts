import { OPCODE, opcodeOf } from '../controller/instructions';
import { lineLength } from '../controller/memory';
import { hex } from '../format';
import type { Origin } from '../origin';
import type { Check } from './check';

const FRAGILE_ADDRESSES: ReadonlySet<number> = new Set([0x23, 0x27, 0x63, 0x67]);

/** Table 6 of the M4024 manual. */
export const homeRestriction: Check = ({ setup, report }) => {
  if (!setup.controller.restrictsHome) return {};
  let needsHome: Origin | undefined;
  const homeDidNotFollow = (): void => {
    if (!needsHome) return;
    report(
      'home-restriction',
      needsHome,
      'On a KS0066, Clear or Home is unreliable while the display is shifted. ' +
        'Send Home straight after it.',
    );
    needsHome = undefined;
  };
  return {
    instruction({ byte, origin, address, target, shift, twoLines }) {
      const opcode = opcodeOf(byte);
      if (opcode === OPCODE.home) needsHome = undefined;
      homeDidNotFollow();
      if (opcode === OPCODE.home && target === 'ddram' && FRAGILE_ADDRESSES.has(address)) {
        report(
          'home-restriction',
          origin,
          () =>
            `On a KS0066, Home with the counter at ${hex(address)} can destroy the characters at ` +
            '0x23, 0x27, 0x63 and 0x67. Set another address first.',
        );
      }
      const goesHome = opcode === OPCODE.home || opcode === OPCODE.clear;
      if (goesHome && shift % lineLength(twoLines) !== 0) needsHome = origin;
    },
    write: homeDidNotFollow,
    read: homeDidNotFollow,
    finish: homeDidNotFollow,
  };
};
