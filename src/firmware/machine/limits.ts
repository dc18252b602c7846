import { LimitError } from '../../core/limits';
import { SECOND } from '../../core/time';

export const BUDGET = {
  /** Statements and passes of loops. Running out stops the run with a note: firmware never ends. */
  steps: 1_500_000,
  callDepth: 200,
  /** Elements in one array or string, and in all that a run makes. */
  size: 1_000_000,
  totalSize: 20_000_000,
  macroTokens: 500_000,
  /** How long a loop that shows no sign of ending is followed, and how long playing goes on. */
  patience: 60 * SECOND,
} as const;

export function checkSize(elements: number): void {
  if (elements > BUDGET.size) {
    throw new LimitError('The run stops here: this would hold more than 1,000,000 elements.');
  }
}
