/** What a target cannot express, as far as the source alone shows it. */

import { formatDuration, MILLISECOND } from '../core/time';
import type { Statement } from '../script/syntax/tree';
import type { Target } from './target';
import type { Refuse } from './trace';

/** Up to here a pace is a driver's timing, which exported code has of its own. */
const SLOWEST_PACE = 10 * MILLISECOND;
/** As microseconds it fits 32 bits, and so it fits every target's delay. */
const LONGEST_WAIT = 3_600_000 * MILLISECOND;

export function refuseStatements(
  statements: readonly Statement[],
  target: Target,
  refuse: Refuse,
  depth = 0,
): void {
  for (const statement of statements) {
    if (statement.kind !== 'repeat') {
      const objection = objectionTo(statement);
      if (objection) refuse(statement, objection);
    } else if (depth === target.deepestNesting) {
      refuse(statement, `${target.label} cannot nest loops this deep.`);
    } else refuseStatements(statement.body, target, refuse, depth + 1);
  }
}

function objectionTo(statement: Statement): string | undefined {
  switch (statement.kind) {
    case 'read':
    case 'status':
      return 'Exported code only writes to the display, so it cannot read. Take this line out.';
    case 'nibble':
      return 'Exported code sends only whole bytes. Use init for the wake-up, or cmd or write.';
    case 'i2c':
      return 'Exported code leaves the I²C bytes to its driver. Use cmd or write.';
    case 'pace':
      if (statement.pace === 'auto' || statement.pace <= SLOWEST_PACE) return undefined;
      return (
        `Exported code sends at its driver's pace, not a byte every ${formatDuration(statement.pace)}. ` +
        'Write the pauses as wait.'
      );
    case 'wait':
      if (statement.duration <= LONGEST_WAIT) return undefined;
      return 'Exported code waits at most an hour at a time. Repeat a shorter wait.';
    default:
      return undefined;
  }
}
