import { hex } from '../../../core/format';
import { type CellPosition, segmentAt, startAddress } from '../../../core/modules/glass';
import type { Span } from '../../../core/source';
import type { Machine } from '../../machine/machine';
import type { Stretch } from '../passage';
import { bare, type Warnings } from './warnings';

/** The arguments that name a cell. */
export interface CellSources {
  readonly column: Span;
  readonly row: Span;
}

interface Move {
  readonly cell: CellPosition;
  readonly address: number;
  readonly sources: CellSources;
  readonly call: Span;
}

/** A column such as `x - 4`, or `x - (row > 1 ? 4 : 0)`. */
const ALLOWS_FOR_IT = /[-+].*\b4\b/;

/** The lower rows of a four-row module start at an address that depends on its width. */
export class RowOffsetCheck {
  private readonly suspects = new Map<Span, Move & { readonly start: number }>();
  /** Some column was negative, so the firmware knows of the offset. */
  private isAllowedFor = false;

  check(move: Move, stretch: Stretch, machine: Machine): void {
    const { cell, address, sources, call } = move;
    const { glass } = machine.bench.setup.module;
    const segment =
      cell.row >= 2 && glass.controllers === 1 && segmentAt(glass, { ...cell, column: 0 });
    if (!segment) return;
    const start = startAddress(segment);
    // Any other difference is a row that the library has clamped, or an offset set on purpose.
    if (Math.abs(address - cell.column - start) !== 4) return;
    if (cell.column >= 0x80) this.isAllowedFor = true;
    if (this.isAllowedFor || ALLOWS_FOR_IT.test(machine.spell(sources.column))) return;
    stretch.excused = true;
    if (!this.suspects.has(call)) this.suspects.set(call, { ...move, start });
  }

  finish(warnings: Warnings): void {
    if (this.isAllowedFor) return;
    for (const { cell, address, sources, call, start } of this.suspects.values()) {
      const by = address - cell.column - start;
      const [side, remedy] = by > 0 ? ['right', 'Subtract 4 from'] : ['left', 'Add 4 to'];
      warnings.warn(
        'row-offset',
        call,
        { call },
        {
          message:
            `The library starts row ${cell.row} at ${hex(start + by)}, but on this module it starts ` +
            `at ${hex(start)}, so the text lands 4 cells too far ${side}. ${remedy} the column ` +
            'in rows 2 and 3.',
          detail: { kind: 'offset', by, column: bare(sources.column), row: bare(sources.row) },
        },
      );
    }
  }
}
