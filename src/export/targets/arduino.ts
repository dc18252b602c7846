/** arduino-libraries/LiquidCrystal, or johnrickman/LiquidCrystal_I2C behind a backpack. */

import { DISPLAY, ENTRY, SHIFT } from '../../core/controller/instructions';
import type { CellPosition } from '../../core/modules/glass';
import { C_LOOP, paragraphs, render, type Syntax } from '../code';
import { literalOf, splitAtGlyphs } from '../strings';
import { hasBackpack, type Job, libraryObjection, objectNames, type Target } from '../target';
import { FIXED_WIDTH, INCREMENTING, type Text, Writer } from '../writer';
import { CURSOR_SWITCHES, methodsFor, type Switch } from './switches';

const HALVES = ['lcdTop', 'lcdBottom'] as const;
/** As in the library's examples. */
const PINS = { rs: 12, en: 11, en2: 10, d0: 9, d1: 8, d2: 7, d3: 6, d4: 5, d5: 4, d6: 3, d7: 2 };
/** The most that `delayMicroseconds` times correctly on an AVR. */
const LONGEST_SHORT_DELAY = 16_383;

const CONTROL: readonly Switch[] = [[DISPLAY.on, 'display', 'noDisplay'], ...CURSOR_SWITCHES];
const ENTRY_MODE: readonly Switch[] = [
  [ENTRY.increment, 'leftToRight', 'rightToLeft'],
  [ENTRY.shift, 'autoscroll', 'noAutoscroll'],
];

const SYNTAX: Syntax = {
  indent: '  ',
  gap: '  ',
  // A backslash at the end, or its trigraph, would take the next line into the comment.
  comment: (text) => `// ${text.replace(/(?:\\|\?\?\/)$/, '$&.')}`,
  loop: C_LOOP,
};

class ArduinoWriter extends Writer {
  protected readonly isEightBit = this.job.asksForEightWires;
  protected readonly assumedWidth = hasBackpack(this.job) ? FIXED_WIDTH : this.job.columns;
  /** The library's copy, which a clear leaves behind when it resets the controller's. */
  private rememberedEntry = INCREMENTING;

  protected begin(): void {
    const { columns, rows } = this.job;
    if (hasBackpack(this.job)) this.call('init', 'backlight');
    else this.emit(`${this.name}.begin(${columns}, ${rows});`);
  }

  protected clear(): void {
    this.call('clear');
  }

  protected home(): void {
    this.call('home');
  }

  protected override entry(byte: number): void {
    this.call(...methodsFor(ENTRY_MODE, this.rememberedEntry, byte));
    this.rememberedEntry = byte;
  }

  protected override control(byte: number): void {
    this.call(...methodsFor(CONTROL, this.modes.control, byte));
  }

  protected override shift(byte: number): void {
    if (!(byte & SHIFT.display)) this.command(byte);
    else this.call(byte & SHIFT.right ? 'scrollDisplayRight' : 'scrollDisplayLeft');
  }

  protected print({ cells }: Text): void {
    for (const part of splitAtGlyphs(cells)) {
      if (Array.isArray(part)) {
        const { source, reading } = literalOf(part, this.job.setup.rom, 'cpp');
        this.emit(`${this.name}.print(${source});`, reading);
      } else this.emit(this.dataCall(String(part.code)), part.glyph);
    }
  }

  protected commandCall(byte: string): string {
    return `${this.name}.command(${byte});`;
  }

  /** A bare 0 would be as good a pointer as a byte, and not compile. */
  protected dataCall(byte: string): string {
    return `${this.name}.write(${Number(byte) === 0 ? `byte(${byte})` : byte});`;
  }

  protected moveCall({ column, row }: CellPosition): string {
    return `${this.name}.setCursor(${column}, ${row});`;
  }

  protected createCharCall(slot: number, rows: string): string {
    return `${this.name}.createChar(${slot}, ${rows});`;
  }

  protected rowsCall(rows: string): string {
    return `for (byte row : ${rows}) ${this.name}.write(row);`;
  }

  private call(...methods: readonly string[]): void {
    for (const method of methods) this.emit(`${this.name}.${method}();`);
  }
}

function construction(job: Job): string {
  if (hasBackpack(job))
    return `// Change the address to suit your backpack.\nLiquidCrystal_I2C lcd(0x27, ${job.columns}, ${job.rows});`;
  const names = objectNames(job, HALVES);
  const enables = ['en', 'en2'].slice(0, names.length);
  const data = Object.keys(PINS).slice(job.asksForEightWires ? -8 : -4);
  const used = Object.entries(PINS).filter(([pin]) => ['rs', ...enables, ...data].includes(pin));
  return [
    '// Change the pins to suit your wiring. R/W goes to ground.',
    `const int ${used.map(([pin, number]) => `${pin} = ${number}`).join(', ')};`,
    ...names.map(
      (name, at) => `LiquidCrystal ${name}(${['rs', enables[at], ...data].join(', ')});`,
    ),
  ].join('\n');
}

export const ARDUINO: Target = {
  label: 'Arduino',
  language: 'arduino',
  syntax: SYNTAX,
  // LiquidCrystal_I2C's header defines the last three as macros.
  reserved: [
    ...HALVES,
    ...Object.keys(PINS),
    'LiquidCrystal',
    'delayMicroseconds',
    'En',
    'Rw',
    'Rs',
  ],
  objection: (setup) => libraryObjection('LiquidCrystal', setup),
  writers: (job) => objectNames(job, HALVES).map((name) => new ArduinoWriter(job, name)),
  wait(microseconds) {
    const isShort = microseconds % 1000 !== 0 && microseconds <= LONGEST_SHORT_DELAY;
    const rest = isShort ? microseconds : microseconds % 1000;
    return [
      ...(isShort ? [] : [{ code: `delay(${Math.floor(microseconds / 1000)});` }]),
      ...(rest > 0 ? [{ code: `delayMicroseconds(${rest});` }] : []),
    ];
  },
  file: ({ heading, module, glyphs, body }, job) =>
    paragraphs(
      heading,
      `#include <LiquidCrystal${hasBackpack(job) ? '_I2C' : ''}.h>`,
      !module.isImplied && module.comment,
      construction(job),
      glyphs,
      ['void setup() {', render(body, SYNTAX, 1), '}'].filter(Boolean).join('\n'),
      'void loop() {}',
    ),
};
