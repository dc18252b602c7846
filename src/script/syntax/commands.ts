/** The statements that fit on a line: how each is written, and what it reads into. */

import type { Register } from '../../core/controller/controller';
import { DISPLAY, ENTRY, FUNCTION, OPCODE, SHIFT } from '../../core/controller/instructions';
import type { Arguments } from './arguments';
import type { Command } from './tree';

export interface CommandSyntax {
  readonly usage: string;
  read(args: Arguments): Command;
}

function instruction(args: Arguments, value: number, times = 1): Command {
  return { kind: 'send', register: 'instruction', bytes: [{ value, ...args.span }], times };
}

function addressSet(args: Arguments, opcode: number): Command {
  const address = args.integer('an address', opcode - 1);
  const bytes = [{ ...address, value: opcode | address.value }];
  return { kind: 'send', register: 'instruction', bytes, times: 1 };
}

function rawBytes(args: Arguments, register: Register): Command {
  return { kind: 'send', register, bytes: args.bytes(), times: 1 };
}

function bit(condition: unknown, mask: number): number {
  return condition ? mask : 0;
}

function readEntry(args: Arguments): Command {
  const increment = bit(
    args.choice('increment', 'decrement').value === 'increment',
    ENTRY.increment,
  );
  return instruction(args, OPCODE.entryMode | increment | bit(args.option('shift'), ENTRY.shift));
}

function readDisplay(args: Arguments): Command {
  let byte = OPCODE.displayControl | bit(args.choice('on', 'off').value === 'on', DISPLAY.on);
  const first = args.option('cursor', 'blink');
  const second = first && args.option(first === 'cursor' ? 'blink' : 'cursor');
  for (const flag of [first, second]) if (flag) byte |= DISPLAY[flag];
  return instruction(args, byte);
}

function readShift(args: Arguments): Command {
  const display = bit(args.choice('cursor', 'display').value === 'display', SHIFT.display);
  const right = bit(args.choice('left', 'right').value === 'right', SHIFT.right);
  return instruction(args, OPCODE.shift | display | right, args.count());
}

function readFunction(args: Arguments): Command {
  const eightBit = bit(args.choice('8bit', '4bit').value === '8bit', FUNCTION.eightBit);
  const twoLines = bit(args.choice('1line', '2line').value === '2line', FUNCTION.twoLines);
  const tallFont = bit(args.option('5x8', '5x10') === '5x10', FUNCTION.tallFont);
  return instruction(args, OPCODE.functionSet | eightBit | twoLines | tallFont);
}

function readNibble(args: Arguments): Command {
  const register = args.choice('cmd', 'data').value === 'cmd' ? 'instruction' : 'data';
  return { kind: 'nibble', register, value: args.integer('a nibble', 0x0f).value };
}

function readPace(args: Arguments): Command {
  const word = args.option('auto', 'manual');
  return { kind: 'pace', pace: word === 'manual' ? 0 : (word ?? args.duration()) };
}

function readWait(args: Arguments): Command {
  return args.option('ready') ? { kind: 'waitReady' } : { kind: 'wait', duration: args.duration() };
}

function readCell(args: Arguments, kind: 'goto' | 'expectCursor'): Command {
  return { kind, column: args.integer('a column'), row: args.integer('a row') };
}

function readLoad(args: Arguments): Command {
  const name = args.glyphName();
  return { kind: 'load', name, slot: args.atEnd ? undefined : args.integer('a slot', 7) };
}

function readExpect(args: Arguments): Command {
  switch (args.choice('row', 'cursor', 'display', 'read').value) {
    case 'row':
      return { kind: 'expectRow', row: args.integer('a row'), pieces: args.string() };
    case 'cursor':
      return readCell(args, 'expectCursor');
    case 'display':
      return { kind: 'expectDisplay', on: args.choice('on', 'off').value === 'on' };
    case 'read':
      return { kind: 'expectRead', bytes: args.bytes() };
  }
}

const TABLE: readonly (readonly [usage: string, read: CommandSyntax['read']])[] = [
  ['init', () => ({ kind: 'init' })],
  ['print STRING-OR-BYTE...', (args) => ({ kind: 'print', pieces: args.text() })],
  ['goto COLUMN, ROW', (args) => readCell(args, 'goto')],
  ['load NAME [SLOT]', readLoad],
  ['expect row R STRING | cursor COLUMN, ROW | display on|off | read BYTE...', readExpect],
  ['clear', (args) => instruction(args, OPCODE.clear)],
  ['home', (args) => instruction(args, OPCODE.home)],
  ['entry increment|decrement [shift]', readEntry],
  ['display on|off [cursor] [blink]', readDisplay],
  ['shift cursor|display left|right [N]', readShift],
  ['function 8bit|4bit 1line|2line [5x8|5x10]', readFunction],
  ['cgram ADDRESS', (args) => addressSet(args, OPCODE.cgramAddress)],
  ['ddram ADDRESS', (args) => addressSet(args, OPCODE.ddramAddress)],
  ['write BYTE...', (args) => rawBytes(args, 'data')],
  ['read [N]', (args) => ({ kind: 'read', times: args.count() })],
  ['status', () => ({ kind: 'status' })],
  ['cmd BYTE...', (args) => rawBytes(args, 'instruction')],
  ['nibble cmd|data VALUE', readNibble],
  ['i2c BYTE...', (args) => ({ kind: 'i2c', bytes: args.bytes() })],
  ['select e1|e2|both', (args) => ({ kind: 'select', selection: args.choice('e1', 'e2', 'both') })],
  ['pace auto|manual|TIME', readPace],
  ['wait TIME|ready', readWait],
];

/** By keyword, which is the first word of the usage. */
export const COMMANDS: ReadonlyMap<string, CommandSyntax> = new Map(
  TABLE.map(([usage, read]) => [usage.replace(/ .*/, ''), { usage, read }]),
);
