import { hex } from '../format';
import { DISPLAY, ENTRY, FUNCTION, OPCODE, opcodeOf, SHIFT } from './instructions';

export interface InstructionDescription {
  /** As in the datasheets. */
  readonly name: string;
  /** What each bit is, from DB7 down; `*` is ignored. */
  readonly bits: readonly string[];
  /** What this byte does. */
  readonly meaning: string;
}

export function describeInstruction(byte: number): InstructionDescription {
  const either = (mask: number, set: string, clear = ''): string => (byte & mask ? set : clear);
  const described = (
    name: string,
    bits: string,
    ...meanings: string[]
  ): InstructionDescription => ({
    name,
    bits: bits.split(' '),
    meaning: meanings.filter(Boolean).join(', '),
  });
  switch (opcodeOf(byte)) {
    case OPCODE.clear:
      return described('Display Clear', '0 0 0 0 0 0 0 1', 'clear');
    case OPCODE.home:
      return described('Cursor Home', '0 0 0 0 0 0 1 *', 'home');
    case OPCODE.entryMode:
      return described(
        'Entry Mode Set',
        '0 0 0 0 0 1 I/D S',
        either(ENTRY.increment, 'increment', 'decrement'),
        either(ENTRY.shift, 'shift on write'),
      );
    case OPCODE.displayControl:
      return described(
        'Display ON/OFF Control',
        '0 0 0 0 1 D C B',
        either(DISPLAY.on, 'display on', 'display off'),
        either(DISPLAY.cursor, 'cursor'),
        either(DISPLAY.blink, 'blink'),
      );
    case OPCODE.shift:
      return described(
        'Cursor/Display Shift',
        '0 0 0 1 S/C R/L * *',
        `shift ${either(SHIFT.display, 'display', 'cursor')} ${either(SHIFT.right, 'right', 'left')}`,
      );
    case OPCODE.functionSet:
      return described(
        'Function Set',
        '0 0 1 DL N F * *',
        either(FUNCTION.eightBit, '8-bit', '4-bit'),
        either(FUNCTION.twoLines, '2 lines', `1 line, ${either(FUNCTION.tallFont, '5x10', '5x8')}`),
      );
    case OPCODE.cgramAddress:
      return described(
        'CG RAM Address Set',
        '0 1 A5 A4 A3 A2 A1 A0',
        `CG RAM address ${hex(byte - OPCODE.cgramAddress)}`,
      );
    case OPCODE.ddramAddress:
      return described(
        'DD RAM Address Set',
        '1 A6 A5 A4 A3 A2 A1 A0',
        `DD RAM address ${hex(byte - OPCODE.ddramAddress)}`,
      );
    default:
      return described('No instruction', '0 0 0 0 0 0 0 0', 'nothing');
  }
}
