/** python_lcd's `LcdApi`, which keeps the cursor itself and leaves the wires to a subclass. */

import { DISPLAY, ENTRY, OPCODE } from '../../../core/controller/instructions';
import { SECOND_LINE_ADDRESS } from '../../../core/controller/memory';
import { numbered } from '../../display/arguments';
import type { Size } from '../../display/choose-setup';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { callMethod, classMember } from '../../machine/members';
import type { Method } from '../../machine/natives';
import { type Job, settle } from '../../machine/outcome';
import { splitText } from '../../machine/text';
import { boolOf, type Instance, slotOf, type Taint, valueIn } from '../../machine/values';
import { linesOf, mapValues, pointsOf } from '../hosted';
import { bitmapIn, stringIn } from './arguments';
import type { Hal } from './lcd-hal';

type Attribute = 'num_lines' | 'num_columns' | 'cursor_x' | 'cursor_y';

const SHOWN = OPCODE.displayControl | DISPLAY.on;

export class LcdApi {
  private hasWrapped = false;

  /** `keepsWrap`: in older copies, every line feed after a wrap is dropped, and not just one. */
  constructor(
    readonly hal: Hal,
    private readonly self: Instance,
    private readonly machine: Machine,
    private readonly keepsWrap: boolean,
  ) {}

  *start({ columns, rows }: Size): Job<undefined> {
    this.set('num_lines', Math.min(rows, 4));
    this.set('num_columns', Math.min(columns, 40));
    this.self.fields.set('backlight', slotOf(boolOf(true)));
    yield* this.command(OPCODE.displayControl);
    yield* this.light(true);
    yield* this.clear();
    return yield* this.command(OPCODE.entryMode | ENTRY.increment, SHOWN, SHOWN);
  }

  *command(...bytes: number[]): Job<undefined> {
    for (const byte of bytes) yield* settle(this.hal.command(byte));
    return undefined;
  }

  *light(on: boolean): Job<undefined> {
    this.self.fields.set('backlight', slotOf(boolOf(on)));
    yield* settle(this.hal.light(on));
    return undefined;
  }

  clear(): Job<undefined> {
    this.set('cursor_x', 0);
    this.set('cursor_y', 0);
    return this.command(OPCODE.clear, OPCODE.home);
  }

  *moveTo(column: number, row: number, taint: Taint): Job<undefined> {
    this.set('cursor_x', column);
    this.set('cursor_y', row);
    yield* settle(this.hal.command((OPCODE.ddramAddress | this.address) & 0xff, taint));
    return undefined;
  }

  *put(call: Call, name: string): Job<undefined> {
    const { text, source } = yield* settle(stringIn(call, [0, name]));
    for (const { line, end } of linesOf(text, /\n/g)) {
      const write = this.hal.pen(line, source);
      for (const { index, point } of pointsOf(line)) {
        yield* settle(write(index, point));
        yield* this.advance(this.get('cursor_x') + 1, true);
      }
      if (!end) break;
      const isImplied = this.hasWrapped;
      this.hasWrapped &&= this.keepsWrap;
      yield* this.advance(this.get(isImplied ? 'cursor_x' : 'num_columns'), false);
    }
    return undefined;
  }

  /** The library's own goes through `putchar`, which a subclass may replace to change characters. */
  *putString(call: Call): Job<undefined> {
    const putchar = yield* settle(classMember(this.self.class, 'putchar'));
    if (!putchar || valueIn(putchar).kind !== 'closure') return yield* this.put(call, 'string');
    const { text } = yield* settle(stringIn(call, [0, 'string']));
    for (const character of splitText(text, ''))
      yield* settle(callMethod(this.self, 'putchar', [character], call.scope));
    return undefined;
  }

  *loadGlyph(call: Call): Job<undefined> {
    const rows = yield* settle(bitmapIn(call, [1, 'charmap']));
    yield* settle(this.hal.loadGlyph(numbered(call, [0, 'location']), rows));
    return yield* this.moveTo(this.get('cursor_x'), this.get('cursor_y'), 0);
  }

  private get address(): number {
    const row = this.get('cursor_y');
    const start = (row & 1 ? SECOND_LINE_ADDRESS : 0) + (row & 2 ? this.get('num_columns') : 0);
    return start + (this.get('cursor_x') & 0x3f);
  }

  private *advance(column: number, isCharacter: boolean): Job<void> {
    const wraps = column >= this.get('num_columns');
    const row = this.get('cursor_y') + Number(wraps);
    if (wraps) this.hasWrapped = isCharacter;
    this.set('cursor_x', wraps ? 0 : column);
    this.set('cursor_y', row >= this.get('num_lines') ? 0 : row);
    yield* settle(this.hal.carryOnAt(this.address));
  }

  /** They are kept in the object, since firmware reads and sets them too. */
  private get(name: Attribute): number {
    const slot = this.self.fields.get(name);
    const value = slot && valueIn(slot);
    return value?.kind === 'number' ? value.value : 0;
  }

  private set(name: Attribute, value: number): void {
    this.self.fields.set(name, slotOf(this.machine.language.number(value, false, 0)));
  }
}

const METHODS: Readonly<Record<string, Method<LcdApi>>> = {
  clear: (lcd) => lcd.clear(),
  show_cursor: (lcd) => lcd.command(SHOWN | DISPLAY.cursor),
  hide_cursor: (lcd) => lcd.command(SHOWN),
  blink_cursor_on: (lcd) => lcd.command(SHOWN | DISPLAY.cursor | DISPLAY.blink),
  blink_cursor_off: (lcd) => lcd.command(SHOWN | DISPLAY.cursor),
  display_on: (lcd) => lcd.command(SHOWN),
  display_off: (lcd) => lcd.command(OPCODE.displayControl),
  backlight_on: (lcd) => lcd.light(true),
  backlight_off: (lcd) => lcd.light(false),
  move_to(lcd, call) {
    const [column, row] = [numbered(call, [0, 'cursor_x']), numbered(call, [1, 'cursor_y'])];
    return lcd.moveTo(column.value, row.value, column.taint | row.taint);
  },
  putchar: (lcd, call) => lcd.put(call, 'char'),
  putstr: (lcd, call) => lcd.putString(call),
  custom_char: (lcd, call) => lcd.loadGlyph(call),
};

export const LCD_API_METHODS = mapValues(METHODS, (body): Method<LcdApi> => (lcd, call) => {
  lcd.hal.enter(call);
  return body(lcd, call);
});

export const LCD_API_CONSTANTS: Readonly<Record<string, number>> = {
  LCD_CLR: 0x01,
  LCD_HOME: 0x02,
  LCD_ENTRY_MODE: 0x04,
  LCD_ENTRY_INC: 0x02,
  LCD_ENTRY_SHIFT: 0x01,
  LCD_ON_CTRL: 0x08,
  LCD_ON_DISPLAY: 0x04,
  LCD_ON_CURSOR: 0x02,
  LCD_ON_BLINK: 0x01,
  LCD_MOVE: 0x10,
  LCD_MOVE_DISP: 0x08,
  LCD_MOVE_RIGHT: 0x04,
  LCD_FUNCTION: 0x20,
  LCD_FUNCTION_8BIT: 0x10,
  LCD_FUNCTION_2LINES: 0x08,
  LCD_FUNCTION_10DOTS: 0x04,
  LCD_FUNCTION_RESET: 0x30,
  LCD_CGRAM: 0x40,
  LCD_DDRAM: 0x80,
  LCD_RS_CMD: 0,
  LCD_RS_DATA: 1,
  LCD_RW_WRITE: 0,
  LCD_RW_READ: 1,
};
