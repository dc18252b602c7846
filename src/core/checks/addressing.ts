/** Accesses made with the address counter somewhere other than intended. */

import { OPCODE } from '../controller/instructions';
import { hex } from '../format';
import type { Check } from './check';

export const invalidAddress: Check = ({ state, report }) => ({
  instruction({ byte, origin }) {
    const address = byte - OPCODE.ddramAddress;
    if (address < 0 || address === state.address) return;
    report('invalid-address', origin, () => {
      const valid = state.twoLines
        ? '2-line mode, which has 0x00-0x27 and 0x40-0x67'
        : '1-line mode, which has 0x00-0x4F';
      return (
        `DD RAM has no address ${hex(address)} in ${valid}. ` +
        `It acts as ${hex(state.address)} here, but real controllers differ: use that address.`
      );
    });
  },
});

export const staleRead: Check = ({ report }) => ({
  read({ byte, dataRegisterFresh, origin }) {
    if (dataRegisterFresh) return;
    report(
      'stale-read',
      origin,
      () =>
        `This read returns ${hex(byte)}, left over in the data register, and not the byte at the ` +
        'counter. Set the address just before reading.',
    );
  },
});

export const textInCgram: Check = ({ report }) => ({
  write({ target, origin }) {
    if (target !== 'cgram' || origin.action.intent !== 'text') return;
    report(
      'text-in-cgram',
      origin,
      'The counter points into CG RAM, so this text overwrites glyph rows and never reaches the ' +
        'glass. Set the cursor position first.',
    );
  },
});
