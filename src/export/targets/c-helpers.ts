/** The functions that exported C brings with it. Without an `lcd_` prefix, the preview runs them as written. */

import { describeInstruction } from '../../core/controller/describe';
import { FUNCTION, OPCODE } from '../../core/controller/instructions';
import { SECOND_LINE_ADDRESS } from '../../core/controller/memory';
import { hex } from '../../core/format';
import { type Job, microsecondsIn } from '../target';
import { DISPLAY_ON, INCREMENTING } from '../writer';

/** The usual margins over the datasheets' 37 µs and 1.52 ms. A slow oscillator needs more. */
const USUAL_MICROSECONDS = { byte: 50, clear: 2000 };

export function delayCall(microseconds: number): string {
  return `lcd_delay_us(${microseconds});`;
}

export function driverContract({ setup: { bus, timing } }: Job): string {
  const needed = microsecondsIn(Math.max(timing.instruction, timing.data));
  const pause = `${Math.max(USUAL_MICROSECONDS.byte, needed)} us`;
  const sending =
    bus.width === 4
      ? `They send the high nibble, then the low one, and wait ${pause} after each.`
      : `They send the byte, then wait ${pause}.`;
  return [
    `/* Supply these for your board. The first two drive ${bus.description.replace('²', '2')}.`,
    `   ${sending} */`,
    'void lcd_command(uint8_t byte); /* RS low */',
    'void lcd_data(uint8_t byte);    /* RS high */',
    'void lcd_delay_us(uint32_t microseconds);',
  ].join('\n');
}

export const HELPERS = {
  init_display: (job) => define('init_display(void)', initialisation(job)),
  clear_display: (job) => define('clear_display(void)', slowCommand(OPCODE.clear, job)),
  return_home: (job) => define('return_home(void)', slowCommand(OPCODE.home, job)),
  move_to({ columns, rows }) {
    const starts = [0, SECOND_LINE_ADDRESS, columns, SECOND_LINE_ADDRESS + columns].slice(0, rows);
    return define('move_to(uint8_t column, uint8_t row)', [
      `static const uint8_t row_start[] = {${starts.map(hex).join(', ')}};`,
      'lcd_command((uint8_t)(0x80 | (row_start[row] + column)));',
    ]);
  },
  print_text: () =>
    define('print_text(const char *text)', ['while (*text) lcd_data((uint8_t)*text++);']),
  load_glyph: () =>
    '/* Leaves the counter in CG RAM: move or clear before more text. */\n' +
    define('load_glyph(uint8_t slot, const uint8_t rows[8])', [
      'lcd_command((uint8_t)(0x40 | (slot << 3)));',
      'for (int row = 0; row < 8; row++) lcd_data(rows[row]);',
    ]),
} as const satisfies Record<string, (job: Job) => string>;

export type Helper = keyof typeof HELPERS;

function define(signature: string, lines: readonly string[]): string {
  return [`static void ${signature} {`, ...lines.map((line) => `  ${line}`), '}'].join('\n');
}

function command(byte: number, note = describeInstruction(byte).meaning): string {
  return `lcd_command(${hex(byte)});${note && ` /* ${note} */`}`;
}

function slowCommand(byte: number, { setup }: Job): string[] {
  const needed = microsecondsIn(setup.timing.clearOrHome);
  return [command(byte), delayCall(Math.max(USUAL_MICROSECONDS.clear, needed))];
}

function initialisation(job: Job): string[] {
  const { needs, width } = job.setup.bus;
  const functionSet =
    OPCODE.functionSet |
    (width === 8 ? FUNCTION.eightBit : 0) |
    (job.rows > 1 ? FUNCTION.twoLines : 0);
  const wakeUp = width === 8 ? 0x30 : 0x33;
  const waking = [
    command(wakeUp, 'wake up, from any state'),
    delayCall(4100),
    command(wakeUp, ''),
    delayCall(100),
    width === 8 ? command(wakeUp, '') : command(0x32, 'change to 4 bits'),
  ];
  return [
    `${delayCall(40_000)} /* power-on */`,
    ...(needs === 'parallel' ? waking : []),
    command(functionSet),
    command(OPCODE.displayControl),
    ...slowCommand(OPCODE.clear, job),
    command(INCREMENTING),
    command(DISPLAY_ON),
  ];
}
