/** Carries out one call of a plain C driver's function. */

import { DISPLAY, OPCODE, SHIFT } from '../../../core/controller/instructions';
import { printedText } from '../../cpp/runtime/print';
import { formattedText } from '../../cpp/runtime/printf';
import { characterOf, glyphRows, numbered, sourceOf } from '../../display/arguments';
import type { Numbered } from '../../display/display';
import type { Call } from '../../machine/call';
import { andThen, type Outcome } from '../../machine/outcome';
import { Unsupported } from '../../machine/signals';
import { padText } from '../../machine/text';
import { numberOf, type Text, type Value } from '../../machine/values';
import type { PlainDriver } from './plain-driver';
import type { Operation, Role, Signature } from './signature';

/** A call, with its arguments known by what they mean. */
class Request {
  constructor(
    readonly call: Call,
    private readonly roles: readonly Role[],
  ) {}

  has(role: Role): boolean {
    return this.call.has(this.roles.indexOf(role));
  }

  at(role: Role): number {
    if (!this.has(role)) throw new Unsupported(`this call of the driver has no ${role}`);
    return this.roles.indexOf(role);
  }

  number(role: Role): number | undefined {
    return this.has(role) ? numbered(this.call, this.at(role)).value : undefined;
  }

  /** A number is one character. */
  text(): Outcome<Text> {
    const at = this.at('text');
    return this.call.value(at).kind === 'number' ? characterOf(this.call, at) : this.call.text(at);
  }
}

type Performer = (driver: PlainDriver, request: Request) => Outcome<unknown>;

const instruction =
  (byte: number): Performer =>
  (driver) => {
    driver.command(byte);
  };

/** With a value, as in `lcd_blink(0)`, that says whether it is on. */
const control =
  (bit: number, on: boolean): Performer =>
  (driver, request) => {
    driver.setControl(bit, on && request.number('value') !== 0);
  };

const backlight =
  (on: boolean): Performer =>
  (driver, request) => {
    driver.display.setBacklight(on && request.number('value') !== 0);
  };

function writing(role: Role, read: (request: Request) => Outcome<Text>, how?: 'lines'): Performer {
  return (driver, request) =>
    andThen(read(request), (text) => {
      const source = sourceOf(request.call, request.at(role));
      if (how === 'lines') driver.printLines(text, source);
      else driver.display.write(text, source);
    });
}

const command: Performer = (driver, request) => {
  const { value, taint } = numbered(request.call, request.at('value'));
  driver.command(value & 0xff, taint);
};

const data = writing('value', (request) => characterOf(request.call, request.at('value')));
const print = writing('text', (request) => request.text());

function digitsOf(request: Request): Outcome<Text> {
  const { call } = request;
  return andThen(printedText(call.with([asNumber(call.value(request.at('value')))])), (text) =>
    padText(text, request.number('width') ?? 0, 'right', '0'),
  );
}

/** A `char` would print as a character. */
function asNumber(value: Value): Value {
  return value.kind === 'number' && value.type.name === 'char'
    ? numberOf(value.value, { ...value.type, name: 'integer' }, value.taint)
    : value;
}

const PERFORMERS: Readonly<Record<Operation, Performer>> = {
  init: (driver, request) => {
    driver.reinitialise();
    return request.has('value') ? command(driver, request) : undefined;
  },
  clear: instruction(OPCODE.clear),
  home: instruction(OPCODE.home),
  command,
  'command-nibble': (driver, request) => {
    driver.commandNibble(numbered(request.call, request.at('value')));
  },
  data,
  send: (driver, request) => (request.number('rs') ? data : command)(driver, request),
  print,
  'print-at': print,
  'print-lines': writing('text', (request) => request.text(), 'lines'),
  printf: writing('text', (request) => formattedText(request.call, request.at('text')), 'lines'),
  number: writing('value', digitsOf),
  goto: () => undefined,
  address: (driver, request) => {
    const { value, taint } = numbered(request.call, request.at('value'));
    driver.command((OPCODE.ddramAddress | value) & 0xff, taint);
  },
  'create-char': (driver, request) =>
    andThen(glyphRows(request.call, request.at('dots')), (rows) => {
      driver.createChar(numbered(request.call, request.at('slot')), rows);
    }),
  'display-on': control(DISPLAY.on, true),
  'display-off': control(DISPLAY.on, false),
  'cursor-on': control(DISPLAY.cursor, true),
  'cursor-off': control(DISPLAY.cursor, false),
  'blink-on': control(DISPLAY.blink, true),
  'blink-off': control(DISPLAY.blink, false),
  'scroll-left': instruction(OPCODE.shift | SHIFT.display),
  'scroll-right': instruction(OPCODE.shift | SHIFT.display | SHIFT.right),
  'cursor-left': instruction(OPCODE.shift),
  'cursor-right': instruction(OPCODE.shift | SHIFT.right),
  'backlight-on': backlight(true),
  'backlight-off': backlight(false),
  ignore: () => undefined,
};

export function perform(
  { operation, roles }: Signature,
  call: Call,
  driver: PlainDriver,
): Outcome<undefined> {
  const request = new Request(call, roles);
  driver.enter(call, request.number('columns'), request.number('rows'));
  const [column, row] = [coordinate(request, 'column'), coordinate(request, 'row')];
  if (column ?? row) {
    const taint = (column?.taint ?? 0) | (row?.taint ?? 0);
    driver.goTo({ column: column?.value ?? 0, row: row?.value ?? 0 }, taint);
  }
  return andThen(PERFORMERS[operation](driver, request), () => undefined);
}

/** Counted from 0. */
function coordinate(request: Request, axis: 'row' | 'column'): Numbered | undefined {
  if (request.has(axis)) return numbered(request.call, request.at(axis));
  if (!request.has(`${axis}1`)) return undefined;
  const given = numbered(request.call, request.at(`${axis}1`));
  return { ...given, value: given.value - 1 };
}
