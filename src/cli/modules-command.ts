import { MODULES } from '../core/modules/catalogue';
import type { Fact } from '../core/modules/datasheet';
import { describeControllers } from '../core/modules/module';
import type { Section, Sheet } from '../core/modules/sheet/section';
import { sheetOf } from '../core/modules/sheet/sheet';
import { parseSetup } from '../script/module-line';
import { STATUS, type Terminal } from './terminal';
import { UsageError } from './usage-error';

type Row = readonly string[];

export function modulesCommand(id: string | undefined, terminal: Terminal): number {
  if (id === undefined) {
    terminal.out(catalogue());
    return STATUS.ok;
  }
  const parsed = parseSetup(id);
  if ('error' in parsed) throw new UsageError(parsed.error);
  terminal.out(details(sheetOf(parsed.setup)) + (parsed.note ? `\n${parsed.note}\n` : ''));
  return STATUS.ok;
}

function catalogue(): string {
  const rows = MODULES.map(({ id, glass, controller, description }) => [
    id,
    `${glass.columns}x${glass.rows}`,
    describeControllers(glass, controller),
    description,
  ]);
  return (
    table([['ID', 'GLASS', 'CONTROLLER', 'DESCRIPTION'], ...rows]) +
    '\nShop numbers (1602), Seiko order codes (L1642B1J000S) and Midas part numbers\n' +
    '(MC42005A6W-BNMLW) work too. For one module in full: lcd-studio modules ID\n'
  );
}

function details({ title, sections }: Sheet): string {
  return [`${title}\n`, ...sections.map(section)].join('\n');
}

function section({ title, basis, rows, note }: Section): string {
  const lines = table(rows.map((row) => [row.label, row.value + marked(row.basis)]));
  return `${title.toUpperCase()}${marked(basis)}\n${lines}${note ? `${note}\n` : ''}`;
}

function marked(basis: Fact['basis']): string {
  return basis ? ` (${basis})` : '';
}

function table(rows: readonly Row[]): string {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widthOf(column)))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
