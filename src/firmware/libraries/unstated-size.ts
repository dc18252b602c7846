/** The size of a module whose driver is never told it. */

import type { Size } from '../display/choose-setup';
import type { Call } from '../machine/call';
import type { Machine } from '../machine/machine';
import { type Instance, valueIn } from '../machine/values';

const FOUR_ROWS = { columns: 20, rows: 4 };
/** The instructions that go to the start of a 20x4's lower rows. */
const LOWER_ROWS = [0x94, 0xd4];
const COLUMNS_DEFINED = definitionOf('DISP_LENGTH|COLS|COLUMNS|WIDTH');
const ROWS_DEFINED = definitionOf('LINES|ROWS');
const COLUMNS_FIELD = /^_*(?:num_?|n_?|lcd_?)?(?:col(?:umn)?s|width)$/i;
const ROWS_FIELD = /^_*(?:num_?|n_?|lcd_?)?(?:rows|lines|height)$/i;

/** From the firmware's constants, for whatever is not given. */
export function definedSize(
  machine: Machine,
  columns = defined(COLUMNS_DEFINED, machine),
  rows = defined(ROWS_DEFINED, machine),
): Size | undefined {
  const { glass } = machine.bench.setup.module;
  if (!(columns ?? rows)) return undefined;
  return { columns: columns ?? glass.columns, rows: rows ?? glass.rows };
}

/** From the fields of a driver's object, whose methods these calls are. */
export function sizeKeptBy(calls: readonly Call[]): Size | undefined {
  for (const { self } of calls.toReversed()) {
    if (self?.kind !== 'instance') continue;
    const [columns, rows] = [numberField(self, COLUMNS_FIELD), numberField(self, ROWS_FIELD)];
    if (columns >= 8 && columns <= 40 && rows >= 1 && rows <= 4) return { columns, rows };
  }
  return undefined;
}

function numberField({ fields }: Instance, pattern: RegExp): number {
  const values = [...fields]
    .filter(([name]) => pattern.test(name))
    .map(([, slot]) => valueIn(slot));
  return values.find((value) => value.kind === 'number')?.value ?? 0;
}

export function inferFromInstruction(byte: number, machine: Machine): void {
  if (LOWER_ROWS.includes(byte)) needFourRows(machine);
}

export function needFourRows({ bench }: Machine): void {
  if (bench.setup.module.glass.rows < FOUR_ROWS.rows) bench.infer(FOUR_ROWS);
}

function definitionOf(names: string): RegExp {
  const keyword = String.raw`(?:#[ \t]*define[ \t]+|const[ \t]+)?`;
  return new RegExp(String.raw`^[ \t]*${keyword}LCD_(?:${names})[ \t=]+(\d{1,2})\b`, 'gm');
}

/** Undefined also if the files offer several values. */
function defined(pattern: RegExp, { sources }: Machine): number | undefined {
  const values = new Set(
    sources.files.flatMap(({ text }) =>
      Array.from(text.matchAll(pattern), ([, digits]) => Number(digits)),
    ),
  );
  return values.size === 1 ? [...values][0] : undefined;
}
