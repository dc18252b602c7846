/** The package lcd. `print`, `clear` and `home` wait their turn, and the other methods do not. */

import { DISPLAY, ENTRY, FUNCTION, OPCODE, SHIFT } from '../../../core/controller/instructions';
import { MICROSECOND, MILLISECOND } from '../../../core/time';
import { numbered, sourceOf } from '../../display/arguments';
import type { Display } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { defineClass, type Method } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { schedulerOf } from '../../machine/scheduler';
import { sliceText } from '../../machine/text';
import { NOTHING, type Value } from '../../machine/values';
import { mapValues, openDisplay, sending } from '../hosted';
import { looselyClamped, ROW_OFFSETS_20, withBit } from '../lineage';
import { callbackIn, Emitter, EMITTER_METHODS, numberOption } from './conventions';

/** Six writes to files under /sys for each nibble. */
const RHYTHM = { perByte: 0, before: 60 * MICROSECOND, after: 43 * MICROSECOND };
const MEMORY = 80;

class Lcd {
  readonly events = new Emitter();
  readonly display: Display;
  readonly rows: number;
  control: number = OPCODE.displayControl | DISPLAY.on;
  entry: number = OPCODE.entryMode | ENTRY.increment;

  constructor(call: Call) {
    const config = call.value(0);
    this.rows = numberOption(config, 'rows') ?? 1;
    const size = { columns: numberOption(config, 'cols') ?? 16, rows: this.rows };
    const identity = `pin ${numberOption(config, 'e') ?? ''}`;
    this.display = openDisplay(call, { identity, bus: '4bit', rhythm: RHYTHM }, size);
    schedulerOf(call.machine).later(16 * MILLISECOND, call.site, () => {
      this.display.enter(call);
      this.display.reset(() => {
        this.initialise(numberOption(config, 'largeFont') !== undefined);
      });
      return this.events.emit('ready');
    });
  }

  /** Runs once the running code has ended, and then tells the callback, or else the listeners. */
  enqueue(call: Call, event: string, work: () => void, ...results: Value[]): void {
    const callback = callbackIn(call);
    schedulerOf(call.machine).soon(() => {
      this.display.enter(call);
      work();
      return callback
        ? callWith(callback, [NOTHING, ...results], call.scope)
        : this.events.emit(event, ...results);
    });
  }

  restart(opcode: number): void {
    this.display.instruct(opcode);
    this.display.wait(3 * MILLISECOND);
  }

  private initialise(hasTallFont: boolean): void {
    const { display } = this;
    for (const pause of [6, 2, 2]) {
      display.instructNibble(3);
      display.wait(pause * MILLISECOND);
    }
    display.instructNibble(2);
    const font = hasTallFont ? FUNCTION.tallFont : 0;
    const functionSet = OPCODE.functionSet | (this.rows > 1 ? FUNCTION.twoLines : font);
    for (const byte of [functionSet, OPCODE.shift, this.control, this.entry])
      display.instruct(byte);
    this.restart(OPCODE.clear);
  }
}

const switching =
  (register: 'control' | 'entry', bit: number, on: boolean): Method<Lcd> =>
  (lcd) => {
    lcd.display.instruct((lcd[register] = withBit(lcd[register], bit, on)));
  };

const AT_ONCE: Readonly<Record<string, Method<Lcd>>> = {
  setCursor({ display, rows }, call) {
    const [column, row] = [numbered(call, 0), numbered(call, 1)];
    const cell = looselyClamped({ column: column.value, row: row.value }, rows);
    const address = cell.column + (ROW_OFFSETS_20[cell.row] ?? -cell.column);
    display.moveTo(cell, address, { column: column.source, row: row.source }, call.taint);
  },
  display: switching('control', DISPLAY.on, true),
  noDisplay: switching('control', DISPLAY.on, false),
  cursor: switching('control', DISPLAY.cursor, true),
  noCursor: switching('control', DISPLAY.cursor, false),
  blink: switching('control', DISPLAY.blink, true),
  noBlink: switching('control', DISPLAY.blink, false),
  leftToRight: switching('entry', ENTRY.increment, true),
  rightToLeft: switching('entry', ENTRY.increment, false),
  autoscroll: switching('entry', ENTRY.shift, true),
  noAutoscroll: switching('entry', ENTRY.shift, false),
  scrollDisplayLeft: ({ display }) => {
    display.instruct(OPCODE.shift | SHIFT.display);
  },
  scrollDisplayRight: ({ display }) => {
    display.instruct(OPCODE.shift | SHIFT.display | SHIFT.right);
  },
};

const QUEUED: Readonly<Record<string, Method<Lcd>>> = {
  print: (lcd, call) =>
    andThen(call.text(0), (text) => {
      // It leaves out whole rounds of DD RAM that later ones would overwrite.
      const first = Math.max(0, Math.floor(text.chars.length / MEMORY) - 1) * MEMORY;
      const write = (): void => {
        lcd.display.write(sliceText(text, first), sourceOf(call, 0));
      };
      lcd.enqueue(call, 'printed', write, text);
      return undefined;
    }),
  clear: (lcd, call) => {
    lcd.enqueue(call, 'clear', () => {
      lcd.restart(OPCODE.clear);
    });
  },
  home: (lcd, call) => {
    lcd.enqueue(call, 'home', () => {
      lcd.restart(OPCODE.home);
    });
  },
};

export function lcdPackage(machine: Machine): Value {
  return defineClass<Lcd>(machine, {
    name: 'Lcd',
    create: (call) => new Lcd(call),
    methods: {
      ...EMITTER_METHODS,
      ...mapValues(AT_ONCE, sending),
      ...QUEUED,
      close: () => undefined,
    },
  });
}
