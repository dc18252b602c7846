/** The package raspberrypi-liquid-crystal, each of whose methods comes in three forms. */

import { DISPLAY, ENTRY, OPCODE, SHIFT } from '../../../core/controller/instructions';
import { MILLISECOND } from '../../../core/time';
import { glyphRows, identityOf, numbered, sourceOf } from '../../display/arguments';
import type { Size } from '../../display/choose-setup';
import type { Display } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method, native } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import { Unsupported } from '../../machine/signals';
import { sliceText, textOf } from '../../machine/text';
import type { Value } from '../../machine/values';
import { i2cWrite } from '../arduino/wirings';
import { openDisplay } from '../hosted';
import { ROW_OFFSETS_20, withBit } from '../lineage';
import { callBackSoon, resolved } from './conventions';

const RHYTHM = { perByte: 0, before: 3 * i2cWrite(1), after: 2 * MILLISECOND };
const SHOWN = OPCODE.displayControl | DISPLAY.on;
/** It means to switch the backlight on with this, but sends it as a character. */
const STRAY_CODE = 0x08;

interface Lcd extends Size {
  readonly display: Display;
  readonly lineStarts: readonly number[];
  cursorBits: number;
  hasBegun: boolean;
}

type Operation = (lcd: Lcd, call: Call) => Outcome<unknown>;

const instructing =
  (byte: number): Operation =>
  ({ display }) => {
    display.instruct(byte);
  };

const switching =
  (bit: number, on: boolean): Operation =>
  (lcd) => {
    lcd.display.instruct(SHOWN | (lcd.cursorBits = withBit(lcd.cursorBits, bit, on)));
  };

const showing =
  (on: boolean): Operation =>
  ({ display }) => {
    display.setBacklight(on);
    display.instruct(withBit(SHOWN, DISPLAY.on, on));
  };

const OPERATIONS: Readonly<Record<string, Operation>> = {
  begin(lcd) {
    const { display } = lcd;
    if (lcd.hasBegun) throw new Unsupported('the library refuses a second begin');
    lcd.hasBegun = true;
    display.reset(() => {
      for (const nibble of [3, 3, 0, 2, 0, 2]) display.instructNibble(nibble);
      for (const byte of [SHOWN, OPCODE.entryMode | ENTRY.increment, OPCODE.clear])
        display.instruct(byte);
      display.sendData(STRAY_CODE);
    });
  },
  close: (lcd) => (lcd.hasBegun = false),
  clear: instructing(OPCODE.clear),
  home: instructing(OPCODE.ddramAddress),
  setCursor({ display }, call) {
    const [column, row] = [numbered(call, 0), numbered(call, 1)];
    const cell = { column: column.value, row: row.value };
    const address = cell.column + (ROW_OFFSETS_20[cell.row] ?? -cell.column);
    display.moveTo(cell, address, { column: column.source, row: row.source }, call.taint);
  },
  print: ({ display }, call) =>
    andThen(call.text(0), (text) => {
      display.write(text, sourceOf(call, 0));
    }),
  printLine: ({ display, lineStarts, columns, rows }, call) =>
    andThen(call.text(1), (text) => {
      const { value: row, taint } = numbered(call, 0);
      if (row < rows) display.instruct(lineStarts[row] ?? 0, taint);
      display.write(sliceText(text, 0, columns), sourceOf(call, 1));
    }),
  createChar: ({ display }, call) =>
    andThen(glyphRows(call, 1), (rows) => {
      display.loadGlyph(numbered(call, 0), rows);
      display.instruct(OPCODE.ddramAddress);
    }),
  cursor: switching(DISPLAY.cursor, true),
  noCursor: switching(DISPLAY.cursor, false),
  blink: switching(DISPLAY.blink, true),
  noBlink: switching(DISPLAY.blink, false),
  display: showing(true),
  noDisplay: showing(false),
  scrollDisplayLeft: instructing(OPCODE.shift | SHIFT.display),
  scrollDisplayRight: instructing(OPCODE.shift | SHIFT.display | SHIFT.right),
  leftToRight: instructing(OPCODE.entryMode | ENTRY.increment),
  rightToLeft: instructing(OPCODE.entryMode),
};

function formsOf(name: string, operation: Operation): [string, Method<Lcd>][] {
  const form =
    (answer: (call: Call) => Value | undefined): Method<Lcd> =>
    (lcd, call) => {
      if (!lcd.hasBegun && name !== 'begin') throw new Unsupported('the library needs begin first');
      lcd.display.enter(call);
      return andThen(operation(lcd, call), () => answer(call));
    };
  const callBack = (call: Call): undefined => {
    callBackSoon(call);
    return undefined;
  };
  return [
    [name, form(resolved)],
    [`${name}Sync`, form(({ self }) => self)],
    [`${name}Async`, form(callBack)],
  ];
}

function create(call: Call): Outcome<Lcd> {
  const { glass } = call.machine.bench.setup.module;
  const size = { columns: call.number(2) || glass.columns, rows: call.number(3) || glass.rows };
  const identity = `address ${identityOf(call, 1)}`;
  const display = openDisplay(call, { identity, bus: 'pcf8574', rhythm: RHYTHM }, size);
  const usual = ROW_OFFSETS_20.map((offset) => OPCODE.ddramAddress | offset);
  return andThen(call.has(4) ? call.numbers(4, 4) : usual, (lineStarts) => ({
    ...size,
    display,
    lineStarts,
    cursorBits: 0,
    hasBegun: false,
  }));
}

export function liquidCrystalPackage(machine: Machine): Value {
  const type = defineClass<Lcd>(machine, {
    name: 'LCD',
    create,
    methods: Object.fromEntries(Object.entries(OPERATIONS).flatMap((entry) => formsOf(...entry))),
    properties: {
      cols: { get: ({ columns }) => columns },
      rows: { get: ({ rows }) => rows },
      began: { get: ({ hasBegun }) => hasBegun },
    },
  });
  type.members.define(
    'getChar',
    native((call) => textOf(String.fromCharCode(call.number(0)), call.taint)),
  );
  return type;
}
