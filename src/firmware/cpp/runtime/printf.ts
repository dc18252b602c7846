import type { Call } from '../../machine/call';
import { type Field, numberField, partsOfFormat, textField } from '../../machine/format';
import type { Scope } from '../../machine/scope';
import { joinTexts, textOf } from '../../machine/text';
import { GUESS, numberOf, type NumberValue, type Text, type Value } from '../../machine/values';
import { wrap } from '../arithmetic';
import { targetOf } from '../language';
import { integerType, LONG } from '../target';
import { characterText, shownText } from './print';
import { isStringObject } from './string-class';

const MISSING = numberOf(0, LONG, GUESS);

/** The format is at this position, and its arguments follow. */
export function formattedText(call: Call, formatIndex: number): Text {
  const format = shownText(call.value(formatIndex), call.scope);
  return formatValues(format, call.values.slice(formatIndex + 1), call.scope);
}

export function formatValues(format: Text, values: readonly Value[], scope: Scope): Text {
  const args = new Arguments(values, scope);
  const parts = partsOfFormat(format, () => args.integer('', true).value);
  return joinTexts(
    Array.from(parts, (part) => ('chars' in part ? part : fieldText(part, args, scope))),
  );
}

function fieldText(field: Field, args: Arguments, scope: Scope): Text {
  const { conversion, size } = field;
  const unlimited = { ...field, precision: undefined };
  if (conversion === 's' || conversion === 'S') return textField(args.text(), field);
  if (conversion === 'c') return textField(characterText(args.integer('', true)), unlimited);
  if (/[diuxXo]/.test(conversion)) {
    const { value, taint } = args.integer(size, /[di]/.test(conversion));
    return numberField(value, integerField(field, value), taint);
  }
  if (!/[efg]/i.test(conversion)) return textOf('', GUESS);
  const { value, taint } = args.number();
  const { board, isArduino } = targetOf(scope);
  // The printf that an Uno's sketches are linked with leaves floats out.
  return board === 'avr' && isArduino
    ? textField(textOf('?'), unlimited)
    : numberField(value, field, taint);
}

/** Unlike Python's, C's precision overrules the `0` flag, and `#` gives a zero no prefix. */
function integerField(field: Field, value: number): Field {
  const { conversion, precision } = field;
  const flags = precision === undefined ? field.flags : field.flags.replaceAll('0', '');
  if (!flags.includes('#') || (value !== 0 && conversion !== 'o')) return { ...field, flags };
  const digits = value === 0 ? precision : Math.max(precision ?? 0, value.toString(8).length + 1);
  return { ...field, flags: flags.replaceAll('#', ''), precision: digits };
}

/** Arguments lie end to end on the stack, so `%d` for a `long` takes half, and shifts the rest. */
class Arguments {
  private readonly values: Value[];

  constructor(
    values: readonly Value[],
    private readonly scope: Scope,
  ) {
    this.values = values.toReversed();
  }

  integer(size: string, signed: boolean): NumberValue {
    const { int } = targetOf(this.scope);
    const bits = size === 'll' ? 64 : size === 'l' ? LONG.bits : int.bits;
    const given = this.number();
    const isInput = given.taint > GUESS;
    let { value, taint } = given;
    if (given.type.name === 'float') [value, taint] = [floatBits(value), taint | GUESS];
    if (given.type.bits > bits && bits === 16) this.values.push(numberOf(value >> 16, int, taint));
    else if (given.type.bits < bits && bits > 16 && int.bits === 16 && !isInput) {
      const upper = this.integer('', false);
      [value, taint] = [(value & 0xffff) + upper.value * 0x10000, taint | upper.taint];
    }
    const type = integerType(bits, signed);
    return numberOf(wrap(value, type), type, taint, given.spelling);
  }

  text(): Text {
    const value = this.values.pop() ?? MISSING;
    if (value.kind === 'unknown') return this.scope.machine.inputs.text(value);
    // A `String` or a number here is read as an address.
    if (value.kind === 'number' || isStringObject(value)) return textOf('?', GUESS);
    return shownText(value, this.scope);
  }

  number(): NumberValue {
    const value = this.scope.machine.inputs.known(this.values.pop() ?? MISSING);
    return value.kind === 'number' ? value : MISSING;
  }
}

function floatBits(value: number): number {
  return new Int32Array(Float32Array.of(value).buffer)[0] ?? 0;
}
