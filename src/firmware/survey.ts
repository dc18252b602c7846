/** Looks for mistakes beyond the first pass: a menu page's text should not have to be visited. */

import type { Diagnostic, DiagnosticCode } from '../core/diagnostics';
import type { Sources } from '../core/sources';
import type { Task } from '../core/task';
import { attempt, type Plan } from './attempt';
import { BUDGET } from './machine/limits';
import { settle } from './machine/outcome';
import type { FunctionDefinition, Statement } from './machine/program';
import type { Goal } from './machine/route';
import { partsOf } from './machine/structure';
import { isInLibrary } from './project/paths';
import type { FirmwareRun } from './run';
import { force, OF_THE_TEXT, runOf } from './run-firmware';

/** These hold on a forced path only if the block itself has placed the cursor. */
const OF_ITS_PLACE: ReadonlySet<DiagnosticCode> = new Set([
  'off-screen',
  'row-overflow',
  'row-offset',
]);
const PLACES_CURSOR = /cursor|clear|home|goto|move_?to/i;
/** A call with a literal, other than to the serial port. */
const MAY_DRAW = /^(?!Serial|print\b|console)[^]*\([^]*["'`]/;
const MOST_FORCED = 60;

export function* survey(given: Plan): Task<FirmwareRun> {
  const first = yield* attempt(given);
  const run = runOf(first);
  if (!run.drivesLcd || run.diagnostics.some(({ code }) => code === 'limit')) return run;
  const { plan } = first;
  const found = [...run.diagnostics];
  const { visited } = first.machine;
  const add = (diagnostics: readonly Diagnostic[]): void => {
    const isKnown = (each: Diagnostic): boolean =>
      found.some(
        ({ code, start, end }) => code === each.code && start <= each.end && each.start <= end,
      );
    for (const diagnostic of diagnostics)
      if (diagnostic.severity !== 'error' && !isKnown(diagnostic)) found.push(diagnostic);
  };
  if (run.goesOn) {
    const played = yield* attempt({ ...plan, options: { ...plan.options, until: 'playing' } });
    add(
      runOf(played).diagnostics.filter(({ code }) => code === 'leftover' || OF_THE_TEXT.has(code)),
    );
  }

  let count = 0;
  // Each forced run could otherwise take as long as a whole run may.
  const allowance: Plan['allowance'] = { steps: BUDGET.steps };
  for (const goal of yield* drawingBlocks(plan)) {
    if (visited.has(goal.reach)) continue;
    if (count++ >= MOST_FORCED || allowance.steps <= 0) break;
    const forced = yield* force(goal, { ...plan, allowance });
    if (!forced) continue;
    add(runOf(forced).diagnostics.filter((each) => holdsWhenForced(each, goal, plan.sources)));
  }
  return { ...run, diagnostics: found.sort((a, b) => a.start - b.start) };
}

function holdsWhenForced({ code, start }: Diagnostic, { reach }: Goal, sources: Sources): boolean {
  if (OF_THE_TEXT.has(code)) return true;
  const isInside = reach.start <= start && start < reach.end;
  return (
    OF_ITS_PLACE.has(code) &&
    isInside &&
    PLACES_CURSOR.test(sources.textOf({ start: reach.start, end: start }))
  );
}

/** The blocks, outside libraries, that have a statement of their own which may draw text. */
function* drawingBlocks({ program, sources }: Plan): Task<Goal[]> {
  const goals: Goal[] = [];
  const draws = (statement: Statement): boolean =>
    statement.kind === 'expression' && MAY_DRAW.test(sources.textOf(statement).slice(0, 200));
  const visit = (statement: Statement, within: FunctionDefinition | undefined): void => {
    if (statement.kind === 'block' && statement.body.some(draws))
      goals.push({ reach: statement, finish: statement, within });
    for (const part of partsOf(statement)) visit(part, within);
  };
  if (program.runsTopLevel) visit(program.body, undefined);
  for (const definition of program.functions) {
    if (isInLibrary(sources.fileAt(definition.start).path, sources.main.path)) continue;
    visit(yield* settle(definition.body()), definition);
  }
  return goals;
}
