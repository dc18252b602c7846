import { hexDigits } from '../core/format';
import { MODULES } from '../core/modules/catalogue';
import type { Size } from '../core/modules/geometry';
import { type Glass, startAddress } from '../core/modules/glass';
import { SEIKO_ORDER_CODES } from '../core/modules/seiko';
import { busesFor, type Setup } from '../core/setup';
import { formatDuration } from '../core/time';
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
  terminal.out(details(parsed.setup) + (parsed.note ? `\n${parsed.note}\n` : ''));
  return STATUS.ok;
}

function catalogue(): string {
  const rows = MODULES.map(({ id, glass, controller, description }) => [
    id,
    `${glass.columns}x${glass.rows}`,
    controllers(glass, controller.id),
    description,
  ]);
  return (
    table([['ID', 'GLASS', 'CONTROLLER', 'DESCRIPTION'], ...rows]) +
    '\nShop numbers (1602), Seiko order codes (L1642B1J000S) and Midas part numbers\n' +
    '(MC42005A6W-BNMLW) work too. For one module in full: lcd-studio modules ID\n'
  );
}

function details({ module, controller, timing, rom, look }: Setup): string {
  const { id, glass, geometry, response } = module;
  const orderCodes = SEIKO_ORDER_CODES.map((part) => part.id).filter((code) => code.startsWith(id));
  const otherNames = [...module.aliases, ...orderCodes.filter((code) => code !== id)];
  const times =
    `Clear and Home ${formatDuration(timing.clearOrHome)}, other instructions ` +
    `${formatDuration(timing.instruction)}, data ${formatDuration(timing.data)}`;
  const rows: Row[] = [
    ['Glass', `${glass.columns}x${glass.rows}, ${look.id}`],
    ['Controller', controllers(glass, controller.id)],
    ['Times', times],
    [
      'Buses',
      busesFor(module, controller)
        .map((bus) => bus.id)
        .join(', '),
    ],
    ['ROM', `${rom.id} (${rom.description})`],
    ...addressMap(glass),
    ['Board', millimetres(geometry.board)],
    ['Viewing area', millimetres(geometry.view)],
    ['Dot', millimetres(geometry.dot)],
    ['Dot pitch', millimetres(geometry.dotPitch)],
    ['Character pitch', millimetres(geometry.cellPitch)],
    ['Response', `rise ${response.riseMs} ms, fall ${response.fallMs} ms${marked(response)}`],
    ...(otherNames.length > 0 ? [['Also known as', otherNames.join(', ')]] : []),
  ];
  return `${id}: ${module.description}\n\n${table(rows)}`;
}

function controllers(glass: Glass, id: string): string {
  return glass.controllers > 1 ? `${glass.controllers} x ${id}` : id;
}

function addressMap(glass: Glass): Row[] {
  return Array.from({ length: glass.rows }, (_, row) => {
    const ranges = glass.segments
      .filter((segment) => segment.row === row)
      .map((segment) => {
        const first = startAddress(segment);
        const enable = glass.controllers > 1 ? ` on E${segment.controller + 1}` : '';
        return `${hexDigits(first)}-${hexDigits(first + segment.length - 1)}${enable}`;
      });
    return [`Row ${row}`, ranges.join(', then ')];
  });
}

function millimetres(size: Size): string {
  return `${size.width} x ${size.height} mm${marked(size)}`;
}

function marked({ basis }: Pick<Size, 'basis'>): string {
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
