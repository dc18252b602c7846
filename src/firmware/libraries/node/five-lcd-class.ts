/** The methods of johnny-five's LCD, nearly all of which can be chained. */

import { DISPLAY, ENTRY, OPCODE } from '../../../core/controller/instructions';
import { quote } from '../../../core/format';
import { characterOf, glyphRows, numbered, sourceOf } from '../../display/arguments';
import type { Numbered } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import { Unsupported } from '../../machine/signals';
import type { Class } from '../../machine/values';
import { mapValues, pointsOf, sending } from '../hosted';
import { numberOption } from './conventions';
import { predefinedGlyph } from './five-glyphs';
import { FiveLcd } from './five-lcd';

type Operation = (lcd: FiveLcd, call: Call) => Outcome<unknown>;

/** The `mode` with which `command` sends data. On pins there is none. */
const DATA_MODES: Readonly<Record<string, number>> = { pcf8574: 0x01, mjkdz: 0x06, i2c: 0x40 };

function nameIn(call: Call): string {
  const name = call.value(0);
  return name.kind === 'text' ? name.chars : String(call.number(0));
}

function createChar(lcd: FiveLcd, call: Call, rows: readonly Numbered[]): number {
  const slot =
    call.value(0).kind === 'number'
      ? numbered(call, 0)
      : { value: lcd.takeSlot(), taint: 0, source: sourceOf(call, 0) };
  lcd.display.loadGlyph(slot, rows);
  lcd.slots.set(nameIn(call), slot.value & 7);
  return slot.value & 7;
}

const CHAINED: Readonly<Record<string, Operation>> = {
  print: (lcd, call) =>
    andThen(call.text(0), (given) => {
      const isPlain = numberOption(call.value(1), 'dontProcessSpecials') !== undefined;
      const text = isPlain ? given : lcd.withGlyphs(given);
      const pen = lcd.display.pen(text, sourceOf(call, 0));
      for (const { index } of pointsOf(text)) pen(index);
    }),
  write: ({ display }, call) => {
    display.write(characterOf(call, 0), sourceOf(call, 0));
  },
  command({ display, bus }, call) {
    const at = call.has(1) ? 1 : 0;
    if (at && call.number(0) === DATA_MODES[bus])
      display.write(characterOf(call, 1), sourceOf(call, 1));
    else display.instruct(call.number(at) & 0xff, call.taint);
  },
  clear: (lcd) => {
    lcd.restart(OPCODE.clear);
  },
  home: (lcd) => {
    lcd.restart(OPCODE.home);
  },
  setCursor: (lcd, call) => {
    lcd.moveTo(numbered(call, 0), numbered(call, 1), call);
  },
  cursor(lcd, call) {
    if (call.has(0) && call.has(1)) lcd.moveTo(numbered(call, 1), numbered(call, 0), call);
    else lcd.switch(DISPLAY.cursor, true);
  },
  noCursor: (lcd) => {
    lcd.switch(DISPLAY.cursor, false);
  },
  blink: (lcd) => {
    lcd.switch(DISPLAY.blink, true);
  },
  noBlink: (lcd) => {
    lcd.switch(DISPLAY.blink, false);
  },
  on: (lcd) => {
    lcd.power(true);
  },
  off: (lcd) => {
    lcd.power(false);
  },
  backlight: (lcd, call) => {
    lcd.light(!call.has(0) || (lcd.hasBackpack && call.number(0) > 0));
  },
  noBacklight: (lcd) => {
    lcd.light(false);
  },
  autoscroll(lcd) {
    if (lcd.bus === 'i2c') lcd.bits = ENTRY.increment;
    lcd.switch(ENTRY.shift, true, OPCODE.entryMode);
  },
  noAutoscroll: (lcd) => {
    lcd.switch(ENTRY.shift, false, OPCODE.entryMode);
  },
  bgColor: () => undefined,
  bgOn: ({ display }) => {
    display.setBacklight(true);
  },
  bgOff: ({ display }) => {
    display.setBacklight(false);
  },
  useChar(lcd, call) {
    const name = nameIn(call);
    if (lcd.slots.has(name)) return;
    const rows = predefinedGlyph(name)?.map((value) => ({ value, taint: 0, source: call.site }));
    if (!rows) throw new Unsupported(`johnny-five has no character ${quote(name)}`);
    const slot = createChar(lcd, call, rows);
    const [evicted] = [...lcd.slots].find(([other, held]) => other !== name && held === slot) ?? [];
    if (evicted !== undefined) lcd.slots.delete(evicted);
  },
};

export function fiveLcdClass(machine: Machine): Class {
  const chained = (operation: Operation): Method<FiveLcd> =>
    sending((lcd, call) => andThen(operation(lcd, call), () => call.self));
  return defineClass<FiveLcd>(machine, {
    name: 'LCD',
    create: (call) => new FiveLcd(call),
    methods: {
      ...mapValues(CHAINED, chained),
      createChar: sending((lcd, call) =>
        andThen(glyphRows(call, 1), (rows) => createChar(lcd, call, rows)),
      ),
    },
    properties: { rows: { get: ({ rows }) => rows }, cols: { get: ({ columns }) => columns } },
    constants: { POSITIVE: 0, NEGATIVE: 1 },
  });
}
