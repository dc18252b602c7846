import type { Span } from '../../core/source';
import type { Block, Expression, FunctionDefinition, If, Statement } from './program';
import { Stop } from './signals';
import type { Closure } from './values';

/** A line of source, as the statements that a run must reach and finish. */
export interface Goal {
  readonly reach: Statement;
  /** `reach`, or a statement around it that ends on the same line. */
  readonly finish: Statement;
  readonly within: FunctionDefinition | undefined;
}

/** Stops a run at a goal and, given waypoints, forces the branches that lead there. */
export class Route {
  reached = false;
  /** The function that the goal is in, once the program has made it. */
  closure: Closure | undefined;

  constructor(
    readonly goal: Goal,
    /** Offsets of the goal and of the calls on the way to it. */
    private readonly waypoints: readonly number[] = [],
    /** Nothing calls the goal's function, so the run is to stop before its main loop and call it. */
    readonly callsDirectly = false,
  ) {}

  get isSteering(): boolean {
    return !this.reached && this.waypoints.length > 0;
  }

  meet(closure: Closure): void {
    if (closure.definition === this.goal.within) this.closure = closure;
  }

  enter(statement: Statement): void {
    this.reached ||= statement === this.goal.reach;
  }

  leave(statement: Statement): void {
    if (this.reached && statement === this.goal.finish) throw new Stop();
  }

  leadsInto({ start, end }: Span): boolean {
    return !this.reached && this.waypoints.some((offset) => start <= offset && offset < end);
  }

  /** Whether the way goes on after this statement of the block, so that it must not be left yet. */
  leadsPast(statement: Statement, block: Block): boolean {
    return this.leadsInto({ start: statement.end, end: block.end });
  }

  /** Which way an `if` must go, or undefined if either will do. */
  choose({ whenTrue, whenFalse }: If): boolean | undefined {
    if (this.leadsInto(whenTrue)) return true;
    return whenFalse && this.leadsInto(whenFalse) ? false : undefined;
  }

  /**
   * Whether an `if` before the way is an alternative to it, and so would not have run: one that
   * leaves the block, or that compares the same variable with another value.
   */
  passesOver(statement: Statement, block: Block): boolean {
    if (statement.kind !== 'if' || !this.isSteering || this.leadsInto(statement)) return false;
    const way = block.body.find((each) => each.start >= statement.end && this.leadsInto(each));
    if (!way) return false;
    const last = statement.whenTrue.body.at(-1)?.kind;
    if (!statement.whenFalse && (last === 'return' || last === 'break' || last === 'continue'))
      return true;
    const variable = variableComparedBy(statement);
    return variable !== undefined && variable === variableComparedBy(way);
  }
}

/** The first `variable == value` that a test needs. */
export function equalityIn(test: Expression): Extract<Expression, { kind: 'binary' }> | undefined {
  if (test.kind === 'logical' && test.operator === 'and')
    return equalityIn(test.left) ?? equalityIn(test.right);
  return test.kind === 'binary' && test.operator === '==' ? test : undefined;
}

function variableComparedBy(statement: Statement): string | undefined {
  const variable = statement.kind === 'if' ? equalityIn(statement.test)?.left : undefined;
  return variable?.kind === 'name' || variable?.kind === 'member' ? variable.name : undefined;
}
