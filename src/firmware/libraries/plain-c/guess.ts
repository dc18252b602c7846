/** Works out what the arguments of a function with a common name mean. */

import type { Sources } from '../../../core/sources';
import type { Call } from '../../machine/call';
import type { Value } from '../../machine/values';
import { usualCounting } from './names';
import { type Operation, type Role, type Signature, usualRoles } from './signature';

export interface Declared {
  readonly name: string;
  readonly parameters: readonly string[];
}

const ROW = /row|line|zeile|fila|linha|^(?:y|y_?pos|pos_?y|r)$/i;
const COLUMN = /col|spalte|^(?:x|x_?pos|pos_?x|c|pos|position)$/i;
const REGISTER = /^(?:rs|mode|type|is_?data|address|reg)$/i;
const HANDLE = /lcd|handle|^(?:h|dev|self|ctx|config)$/i;

export function guessSignature(usual: Operation, declared: Declared, call: Call): Signature {
  const { values } = call;
  const roles = values.map((): Role => '_');
  const places = values.map((_, at) => at).slice(takesHandle(declared, call) ? 1 : 0);
  const numbers = places.filter((at) => !isString(values[at]));
  const text = places.find((at) => isString(values[at]));
  const nameOf = (at: number | undefined): string => declared.parameters[at ?? -1] ?? '';
  const signature = (
    operation: Operation,
    rest: readonly number[],
    ...given: Role[]
  ): Signature => {
    rest.forEach((at, index) => (roles[at] = given[index] ?? '_'));
    return { operation, roles };
  };
  const takeCell = (): number[] => {
    const [first = 0, second = 0, ...rest] = numbers;
    [roles[first], roles[second]] = cellRoles(declared, [first, second], call.machine.sources);
    return rest;
  };

  switch (usual) {
    case 'init':
      return signature(usual, numbers, ...initRoles(numbers.map((at) => values[at])));
    case 'command':
      return signature(sendsNibbles(declared, call) ? 'command-nibble' : usual, numbers, 'value');
    case 'goto':
      if (numbers.length >= 2) return signature(usual, takeCell());
      return numbers.length === 0
        ? signature('cursor-on', [])
        : signature('address', numbers, 'value');
    case 'number':
      return signature(
        usual,
        numbers.length >= 3 ? takeCell() : numbers,
        'value',
        numbers.length === 4 ? 'width' : '_',
      );
    case 'printf': {
      const before = numbers.filter((at) => at < (text ?? 0));
      if (before.length === 2) takeCell();
      return signature(usual, text === undefined ? [] : [text], 'text');
    }
    case 'send':
      if (text !== undefined || numbers.length !== 2) break;
      return REGISTER.test(nameOf(numbers[0])) || declared.parameters.length === 0
        ? signature(usual, numbers, 'rs', 'value')
        : signature(usual, numbers, 'value', 'rs');
    case 'data':
    case 'print':
    case 'print-lines':
      break;
    case 'backlight-on':
    case 'display-on':
    case 'blink-on':
      return signature(usual, numbers, 'value');
    default:
      return signature(usual, places, ...usualRoles(usual));
  }
  // A text or one character, with or without a cell.
  const rest = numbers.length >= (text === undefined ? 3 : 2) ? takeCell() : numbers;
  const printing = usual === 'print-lines' ? usual : 'print';
  if (text !== undefined) return signature(printing, [text], 'text');
  if (/^(?:cmd|command)$/i.test(nameOf(rest[0]))) return signature('command', rest, 'value');
  return usual === 'print-lines'
    ? signature(usual, rest, 'text')
    : signature('data', rest, 'value');
}

function isString(value: Value | undefined): boolean {
  if (value?.kind !== 'pointer') return value?.kind === 'text';
  return value.items[value.index]?.kind === 'number';
}

function takesHandle({ parameters: [first = ''] }: Declared, call: Call): boolean {
  const value = call.value(0);
  if (value.kind === 'number' || isString(value)) return false;
  const written = call.given[0] ? call.machine.spell(call.given[0].source) : '';
  return value.kind !== 'unknown' || HANDLE.test(first) || written.startsWith('&');
}

/** A size, a width as CodeVision's takes, or a display control as Fleury's does. */
function initRoles(values: readonly (Value | undefined)[]): Role[] {
  const [first = 0, second] = values.map((value) => (value?.kind === 'number' ? value.value : 0));
  const isWidth = [16, 20, 24, 40].includes(first);
  if (second !== undefined) return isWidth && [1, 2, 4].includes(second) ? ['columns', 'rows'] : [];
  if (isWidth) return ['columns'];
  return first >= 0x0c && first <= 0x0f ? ['value'] : [];
}

/** Electrosome's `Lcd_Cmd` sends half a byte: it is given 0, which is no instruction, and nothing large. */
function sendsNibbles({ name }: Declared, call: Call): boolean {
  const given = literalArguments(name, 0, call.machine.sources);
  return given.includes(0) && given.every((value) => value <= 0x0f);
}

/** By the parameters' names, then by the numbers that the firmware passes, then by custom. */
function cellRoles(
  { name, parameters }: Declared,
  places: readonly [number, number],
  sources: Sources,
): [Role, Role] {
  const usual = usualCounting(name);
  const [firstName = '', secondName = ''] = places.map((at) => parameters[at]);
  const [first = [], second = []] = places.map((at) => literalArguments(name, at, sources));
  const isWide = (given: readonly number[]): boolean => given.some((value) => value > 4);
  let { rowFirst } = usual;
  if (ROW.test(firstName) || COLUMN.test(secondName)) rowFirst = true;
  else if (COLUMN.test(firstName) || ROW.test(secondName)) rowFirst = false;
  if (isWide(first) !== isWide(second)) rowFirst = isWide(second);

  const [rows, columns] = rowFirst ? [first, second] : [second, first];
  const rowsFromOne =
    !rows.includes(0) && (usual.fromOne || (rows.includes(1) && rows.includes(2)));
  const row = rowsFromOne ? 'row1' : 'row';
  const column = rowsFromOne && !columns.includes(0) ? 'column1' : 'column';
  return rowFirst ? [row, column] : [column, row];
}

/** The plain numbers that the source passes to a function in one place, reached or not. */
function literalArguments(name: string, place: number, sources: Sources): number[] {
  const pattern = new RegExp(
    String.raw`\b${name}\s*\((?:(?:"[^"\n]*"|[^,()"\n])*,){${place}}\s*(0x[\da-fA-F]+|\d+)\s*[,)]`,
    'g',
  );
  return sources.files.flatMap(({ text }) =>
    Array.from(text.matchAll(pattern), ([, digits]) => Number(digits)),
  );
}
