/** dhylands/python_lcd, on MicroPython. */

import { DISPLAY, ENTRY, OPCODE } from '../../core/controller/instructions';
import { SECOND_LINE_ADDRESS } from '../../core/controller/memory';
import type { CellPosition } from '../../core/modules/glass';
import { MILLISECOND } from '../../core/time';
import { paragraphs, render, type Syntax } from '../code';
import { literalOf } from '../strings';
import { hasBackpack, type Job, libraryObjection, objectNames, type Target } from '../target';
import { DISPLAY_ON, type Text, Writer } from '../writer';

const HALVES = ['lcd_top', 'lcd_bottom'] as const;
const SLEEPS = ['sleep_ms', 'sleep_us'] as const;
/** Free outputs of an ESP32. */
const PINS = { rs: 4, enables: [17, 16], data: [25, 26, 27, 32, 5, 18, 21, 22] };

const CONTROL_METHODS: ReadonlyMap<number, string> = new Map([
  [OPCODE.displayControl, 'display_off'],
  [DISPLAY_ON, 'display_on'],
  [DISPLAY_ON | DISPLAY.cursor, 'show_cursor'],
  [DISPLAY_ON | DISPLAY.cursor | DISPLAY.blink, 'blink_cursor_on'],
]);

const PUT_UNWRAPPED = `
def put_unwrapped(lcd, text):
    """Unlike putstr, leaves the cursor to the controller. Call move_to after it."""
    for char in text:
        lcd.hal_write_data(ord(char))
`;

const SYNTAX: Syntax = {
  indent: '    ',
  gap: '  ',
  comment: (text) => `# ${text}`,
  loop: (times) => ({ open: `for _ in range(${times}):` }),
};

class PythonWriter extends Writer {
  protected readonly isEightBit = this.job.asksForEightWires;
  protected readonly assumedWidth = this.job.columns;
  /** The library's own cursor, to which it moves the counter after each character and glyph. */
  private cursor: CellPosition = { column: 0, row: 0 };

  protected begin(): void {
    // The constructor has done it.
  }

  protected clear(): void {
    this.emit(`${this.name}.clear()`);
    this.cursor = { column: 0, row: 0 };
  }

  /** `move_to(0, 0)` would not undo a shift. */
  protected home(): void {
    this.command(OPCODE.home);
  }

  protected override control(byte: number): void {
    const hidesCursor = byte === DISPLAY_ON && this.modes.control > DISPLAY_ON;
    const method = hidesCursor ? 'hide_cursor' : CONTROL_METHODS.get(byte);
    if (method) this.emit(`${this.name}.${method}()`);
    else this.command(byte);
  }

  protected override createChar(slot: number, rows: string): void {
    super.createChar(slot, rows);
    this.counter = this.counterAtCursor();
  }

  protected override moveTo(counter: number): void {
    super.moveTo(counter);
    this.cursor = this.cellAt(counter) ?? this.cursor;
  }

  protected print({ cells, before, after }: Text): void {
    const { columns, rows, setup, uses } = this.job;
    const { source, reading } = literalOf(cells, setup.rom, 'python');
    const cell = this.cellAt(before.counter);
    if (!cell || cell.column + cells.length > columns || !(before.entry & ENTRY.increment)) {
      uses.add('put_unwrapped');
      this.emit(`put_unwrapped(${this.name}, ${source})`, reading);
      this.counter = after.counter;
      return;
    }
    if (this.counterAtCursor() !== before.counter || this.cursor.row !== cell.row)
      this.moveTo(before.counter);
    this.emit(`${this.name}.putstr(${source})`, reading);
    const column = cell.column + cells.length;
    this.cursor =
      column < columns ? { ...cell, column } : { column: 0, row: (cell.row + 1) % rows };
    this.counter = this.counterAtCursor();
  }

  protected commandCall(byte: string): string {
    return `${this.name}.hal_write_command(${byte})`;
  }

  protected dataCall(byte: string): string {
    return `${this.name}.hal_write_data(${byte})`;
  }

  protected moveCall({ column, row }: CellPosition): string {
    return `${this.name}.move_to(${column}, ${row})`;
  }

  protected createCharCall(slot: number, rows: string): string {
    return `${this.name}.custom_char(${slot}, ${rows})`;
  }

  protected rowsCall(rows: string): string {
    return `for row in ${rows}: ${this.dataCall('row')}`;
  }

  private counterAtCursor(): number {
    const { column, row } = this.cursor;
    const start = (row & 1 ? SECOND_LINE_ADDRESS : 0) + (row & 2 ? this.job.columns : 0);
    return OPCODE.ddramAddress | (start + column);
  }
}

function imports(job: Job): string {
  const sleeps = SLEEPS.filter((name) => job.uses.has(name));
  return [
    ...(sleeps.length > 0 ? [`from time import ${sleeps.join(', ')}`] : []),
    ...(hasBackpack(job)
      ? ['from machine import I2C, Pin', 'from machine_i2c_lcd import I2cLcd']
      : ['from machine import Pin', 'from esp32_gpio_lcd import GpioLcd']),
  ].join('\n');
}

function construction(job: Job): string {
  const size = [`num_lines=${job.rows}`, `num_columns=${job.columns}`];
  if (hasBackpack(job)) {
    return [
      '# Change the pins and the address to suit your backpack.',
      'i2c = I2C(0, scl=Pin(22), sda=Pin(21), freq=100000)',
      `lcd = I2cLcd(i2c, 0x27, ${size.join(', ')})`,
    ].join('\n');
  }
  const data = PINS.data
    .map((pin, bit) => `d${bit}_pin=Pin(${pin})`)
    .slice(job.asksForEightWires ? 0 : 4);
  const objects = objectNames(job, HALVES).flatMap((name, at) => {
    const control = [`rs_pin=Pin(${PINS.rs})`, `enable_pin=Pin(${PINS.enables[at] ?? ''})`];
    const values = [...control, ...data, ...size].map((value) => `    ${value},`);
    return [`${name} = GpioLcd(`, ...values, ')'];
  });
  return ['# Change the pins to suit your wiring. R/W goes to ground.', ...objects].join('\n');
}

export const PYTHON_LCD: Target = {
  label: 'Python',
  language: 'python',
  syntax: SYNTAX,
  reserved: [...HALVES, ...SLEEPS, ...'Pin I2C I2cLcd GpioLcd i2c ord put_unwrapped _'.split(' ')],
  // CPython allows 20 blocks, and a statement may bring a loop of its own.
  deepestNesting: 19,
  objection: (setup) => libraryObjection('python_lcd', setup, 5 * MILLISECOND),
  writers: (job) => objectNames(job, HALVES).map((name) => new PythonWriter(job, name)),
  wait(microseconds, { uses }) {
    const calls = [Math.floor(microseconds / 1000), microseconds % 1000];
    const amounts = microseconds < 10_000 && calls[1] ? [0, microseconds] : calls;
    return SLEEPS.flatMap((sleep, at) => {
      if (!amounts[at]) return [];
      uses.add(sleep);
      return { code: `${sleep}(${amounts[at]})` };
    });
  },
  file: ({ heading, module, glyphs, body }, job) =>
    paragraphs(
      // In the first two lines, Python would take such a comment for the file's encoding.
      heading.replace(/coding(?=[:=])/g, '$& '),
      imports(job),
      !module.isImplied && module.comment,
      construction(job),
      glyphs,
      job.uses.has('put_unwrapped') && PUT_UNWRAPPED,
      render(body, SYNTAX),
    ),
};
