import { E1, E2 } from '../../core/bus/events';
import type { Run } from '../../core/run';
import { digitsOf, meaningOf, transfersBetween } from '../../core/timeline/transfers';
import { TRANSFERS_IN_A_PAGE, type TransferRow } from '../../protocol';

const ENABLE_NAMES: Readonly<Record<number, string>> = {
  [E1]: 'E1: ',
  [E2]: 'E2: ',
  [E1 | E2]: 'E1, E2: ',
};

export function transferRows({ recording, setup }: Run, page: number): TransferRow[] {
  const first = page * TRANSFERS_IN_A_PAGE;
  const transfers = transfersBetween(
    recording,
    recording.stepsOf(first),
    recording.stepsOf(first + TRANSFERS_IN_A_PAGE),
  );
  return Array.from(transfers, (transfer) => ({
    time: transfer.time,
    rs: transfer.kind === 'backlight' ? '' : transfer.register === 'data' ? '1' : '0',
    rw: transfer.kind === 'backlight' ? '' : transfer.kind === 'read' ? 'R' : 'W',
    byte: transfer.kind === 'backlight' ? '' : digitsOf(transfer),
    meaning:
      (setup.module.glass.controllers > 1 ? (ENABLE_NAMES[transfer.enables] ?? '') : '') +
      meaningOf(transfer),
    dropped: transfer.outcome === 'dropped',
  }));
}
