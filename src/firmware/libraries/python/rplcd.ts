/** dbrgn/RPLCD, as Python sees it. */

import { DISPLAY, ENTRY, OPCODE, SHIFT } from '../../../core/controller/instructions';
import { quote } from '../../../core/format';
import { MICROSECOND } from '../../../core/time';
import { characterOf, identityOf, numbered, sourceOf } from '../../display/arguments';
import type { Wiring } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { moduleOf } from '../../machine/modules';
import { defineClass, type Method, native } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { Unsupported } from '../../machine/signals';
import { textOf } from '../../machine/text';
import { type Class, instanceOf, listOf, type Value } from '../../machine/values';
import { i2cWrite } from '../arduino/wirings';
import { mapValues, numbersOf, openDisplay, sending } from '../hosted';
import { withBit } from '../lineage';
import { bitmapIn, sizeIn, stringIn, wordIn } from './arguments';
import { charmapCodes } from './charmaps';
import { Rplcd } from './rplcd-lcd';

type Variant = 'i2c' | 'gpio' | 'pigpio';

/** Where each constructor takes `cols`, which the other shared parameters follow. */
const COLS_AT = { i2c: 4, gpio: 8, pigpio: 14 };
const CURSOR_MODES = { hide: 0, line: DISPLAY.cursor, blink: DISPLAY.blink };
const CURSOR_BITS = DISPLAY.cursor | DISPLAY.blink;

export function rplcd(name: string, machine: Machine): Record<string, Value> | undefined {
  const [, part = ''] = name.split('.');
  if (part === 'i2c' || part === 'gpio' || part === 'pigpio')
    return { CharLCD: charLcd(part, machine) };
  if (part === 'contextmanagers') return contextManagers(machine);
  return part ? undefined : { CharLCD: charLcd('gpio', machine), ...contextManagers(machine) };
}

function create(variant: Variant, call: Call): Rplcd {
  const at = COLS_AT[variant];
  const id = wordIn(call, [at + 3, 'charmap']) ?? 'A02';
  const codes = charmapCodes(id);
  if (!codes) throw new Unsupported(`RPLCD has no charmap ${quote(id)}`);
  const size = sizeIn(call, [at, 'cols'], [at + 1, 'rows'], { columns: 20, rows: 4 });
  const wiring = variant === 'i2c' ? backpackIn(call) : pinsIn(call, variant);
  const lcd = new Rplcd(openDisplay(call, wiring, size), size, { id, codes, chosenAt: call.site });
  lcd.wraps = call.flag([at + 4, 'auto_linebreaks'], true);
  lcd.begin(wiring.bus === '8bit', call.number([at + 2, 'dotsize']) === 10);
  const hasLight = variant === 'i2c' || call.has([variant === 'gpio' ? 5 : 6, 'pin_backlight']);
  lcd.isLit = !hasLight || call.flag([variant === 'gpio' ? 7 : 9, 'backlight_enabled'], true);
  lcd.display.setBacklight(lcd.isLit);
  return lcd;
}

function backpackIn(call: Call): Wiring {
  const hasRegisters = wordIn(call, [0, 'i2c_expander'])?.startsWith('MCP');
  const before = hasRegisters ? 3 * i2cWrite(2) : 4 * i2cWrite(1);
  return {
    identity: `address ${identityOf(call, [1, 'address'])}`,
    bus: hasRegisters ? 'mcp23008' : 'pcf8574',
    rhythm: { perByte: 0, before, after: 100 * MICROSECOND },
  };
}

function pinsIn(call: Call, variant: Variant): Wiring {
  const pins = call.value([variant === 'gpio' ? 4 : 5, 'pins_data']);
  return {
    identity: `pin ${identityOf(call, [3, 'pin_e'])}`,
    bus: pins.kind === 'list' && pins.items.length === 8 ? '8bit' : '4bit',
    // Linux oversleeps each of the two pauses of 1 µs.
    rhythm: { perByte: 0, before: 120 * MICROSECOND, after: 100 * MICROSECOND },
  };
}

function moveTo(lcd: Rplcd, call: Call, first: number): void {
  const [row, column] = [numbered(call, [first, 'row']), numbered(call, [first + 1, 'col'])];
  lcd.moveTo(row.value, column.value, row.taint | column.taint);
}

const METHODS: Readonly<Record<string, Method<Rplcd>>> = {
  write_string: (lcd, call) =>
    andThen(stringIn(call, [0, 'value']), ({ text, source }) => {
      lcd.writeString(text, source);
      return undefined;
    }),
  write(lcd, call) {
    const text = characterOf(call, [0, 'value']);
    lcd.write(text.chars.charCodeAt(0), lcd.display.pen(text, sourceOf(call, 0)), 0);
  },
  command: (lcd, call) => {
    lcd.display.instruct(call.number([0, 'value']) & 0xff, call.taint);
  },
  clear: (lcd) => {
    lcd.restart(OPCODE.clear);
  },
  home: (lcd) => {
    lcd.restart(OPCODE.home);
  },
  close(lcd, call) {
    if (call.flag([0, 'clear'])) lcd.restart(OPCODE.clear);
  },
  cr: (lcd, call) => {
    lcd.writeString(textOf('\r'), call.site);
  },
  lf: (lcd, call) => {
    lcd.writeString(textOf('\n'), call.site);
  },
  crlf: (lcd, call) => {
    lcd.writeString(textOf('\r\n'), call.site);
  },
  shift_display(lcd, call) {
    const { value, taint } = numbered(call, [0, 'amount']);
    const byte = OPCODE.shift | SHIFT.display | (value > 0 ? SHIFT.right : 0);
    for (let left = Math.abs(value); left > 0; left--) lcd.command(byte, taint);
  },
  create_char(lcd, call) {
    const slot = numbered(call, [0, 'location']);
    if (slot.value < 0 || slot.value > 7) throw new Unsupported('RPLCD takes only slots 0 to 7');
    return andThen(bitmapIn(call, [1, 'bitmap']), (rows) => {
      lcd.display.loadGlyph(slot, rows);
      lcd.moveTo(lcd.row, lcd.column);
      return undefined;
    });
  },
};

/** A property whose value is a word, which stands for some bits of an instruction. */
function mode(
  register: 'control' | 'entry',
  mask: number,
  words: Readonly<Record<string, number>>,
): { get: Method<Rplcd>; set: Method<Rplcd> } {
  const names = Object.keys(words);
  return {
    get: (lcd) => textOf(names.find((word) => words[word] === (lcd[register] & mask)) ?? ''),
    set: sending((lcd, call) => {
      const word = names.find((each) => each === wordIn(call, 0));
      if (!word) throw new Unsupported(`RPLCD takes ${names.map(quote).join(' or ')} here`);
      const bits = (lcd[register] & ~mask) | (words[word] ?? 0);
      if (register === 'control') lcd.setControl(bits);
      else lcd.setEntry(bits);
    }),
  };
}

function charLcd(variant: Variant, machine: Machine): Class {
  const number = (value: number): Value => machine.language.number(value, false, 0);
  return defineClass<Rplcd>(machine, {
    name: 'CharLCD',
    create: (call) => create(variant, call),
    methods: mapValues(METHODS, sending),
    properties: {
      cursor_pos: {
        get: ({ row, column }) => listOf([number(row), number(column)], 'tuple'),
        set: sending((lcd, call) => {
          const pair = call.value(0);
          if (pair.kind !== 'list' || pair.items.length !== 2)
            throw new Unsupported('cursor_pos takes a row and a column');
          moveTo(lcd, call.with(pair.items), 0);
        }),
      },
      cursor_mode: mode('control', CURSOR_BITS, CURSOR_MODES),
      text_align_mode: mode('entry', ENTRY.increment, { left: ENTRY.increment, right: 0 }),
      write_shift_mode: mode('entry', ENTRY.shift, { cursor: 0, display: ENTRY.shift }),
      display_enabled: {
        get: ({ control }) => (control & DISPLAY.on) !== 0,
        set: sending((lcd, call) => {
          lcd.setControl(withBit(lcd.control, DISPLAY.on, call.flag(0)));
        }),
      },
      backlight_enabled: {
        get: ({ isLit }) => isLit,
        set: sending((lcd, call) => {
          lcd.display.setBacklight((lcd.isLit = call.flag(0)));
        }),
      },
      auto_linebreaks: {
        get: ({ wraps }) => wraps,
        set: (lcd, call) => {
          lcd.wraps = call.flag(0);
        },
      },
      lcd: {
        get: ({ size }) =>
          moduleOf('lcd', numbersOf({ rows: size.rows, cols: size.columns }, machine), machine),
      },
    },
  });
}

/** Each does its work on the way in, and nothing on the way out. */
function contextManagers(machine: Machine): Record<string, Value> {
  const context = defineClass(machine, {
    name: 'context',
    create: () => true,
    methods: { __enter__: () => undefined, __exit__: () => undefined },
  });
  const manager = (enter: (lcd: Rplcd, call: Call) => void): Value =>
    native((call) => {
      const lcd = call.value([0, 'lcd']);
      if (lcd.kind !== 'instance' || !(lcd.state instanceof Rplcd))
        throw new Unsupported('this needs a CharLCD');
      lcd.state.display.enter(call);
      enter(lcd.state, call);
      return instanceOf(context, true);
    });
  return {
    cursor: manager((lcd, call) => {
      moveTo(lcd, call, 1);
    }),
    cleared: manager((lcd) => {
      lcd.restart(OPCODE.clear);
    }),
  };
}
