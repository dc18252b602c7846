import { LimitError } from '../../core/limits';
import type { Span } from '../../core/source';
import { Rewired } from '../display/bench';
import { runIf, runSwitch, runTry } from './branches';
import type { Given } from './call';
import { declare, defer } from './declarations';
import { evaluate, evaluateGiven } from './expressions';
import { LoopWatch } from './loop-watch';
import { runEach, runLoop } from './loops';
import type { Machine } from './machine';
import { NESTED_TOO_DEEPLY } from './nodes';
import { andThen, isJob, type Job, type Outcome } from './outcome';
import type { Block, Statement } from './program';
import type { Scope } from './scope';
import { Stop, Thrown, Unsupported } from './signals';
import { tainted } from './values';

/** How a statement ends, if not by going on to the next. */
export type Jump =
  | { readonly kind: 'break' | 'continue' }
  | { readonly kind: 'return'; readonly result: Pick<Given, 'value' | 'slot'> | undefined }
  | { readonly kind: 'goto'; readonly label: string; readonly source: Span };

export type Ending = Jump | undefined;

const TOO_DEEP_TO_RUN = 'The run stops here: it is nested too deeply.';

export function* runBlock(block: Block, outer: Scope): Job<Ending> {
  const { machine } = outer;
  const { control, route } = machine;
  const { body } = block;
  const scope = block.scoped ? outer.child() : outer;
  let jump: Ending;
  let watch: LoopWatch | undefined;
  machine.visited.add(block);
  route?.enter(block);
  for (let at = 0, statement; !jump && (statement = body[at]); at++) {
    if (route?.passesOver(statement, block)) continue;
    route?.enter(statement);
    try {
      const outcome = execute(statement, scope);
      jump = isJob(outcome) ? yield* outcome : outcome;
    } catch (error) {
      skip(statement, error, machine);
    }
    machine.control = control;
    route?.leave(statement);
    if (machine.shouldPause) yield;
    if (jump && route?.leadsPast(statement, block)) jump = undefined;
    if (jump?.kind !== 'goto') continue;

    const { label, source } = jump;
    const target = body.findIndex((each) => each.kind === 'label' && each.label === label);
    if (target < 0) break;
    const isStuck = target < at && (watch ??= new LoopWatch(machine, source)).endsAfterPass();
    if (!isStuck) at = target;
    jump = undefined;
  }
  route?.leave(block);
  return jump;
}

function execute(statement: Statement, scope: Scope): Outcome<Ending> {
  const { machine } = scope;
  machine.current = statement;
  machine.step();
  switch (statement.kind) {
    case 'expression':
      return andThen(evaluate(statement.expression, scope), goOn);
    case 'declare':
      return andThen(declare(statement, scope), goOn);
    case 'hoisted':
      for (const declaration of statement.declarations) defer(declaration, scope);
      return undefined;
    case 'block':
      return runBlock(statement, scope);
    case 'if':
      return runIf(statement, scope);
    case 'switch':
      return runSwitch(statement, scope);
    case 'try':
      return runTry(statement, scope);
    case 'loop':
      return runLoop(statement, scope);
    case 'each':
      return runEach(statement, scope);
    case 'return':
      if (!statement.value) return { kind: 'return', result: undefined };
      return andThen(evaluateGiven(statement.value, scope), ({ value, slot }) => ({
        kind: 'return',
        result: { value: tainted(value, machine.control), slot },
      }));
    case 'break':
    case 'continue':
      return statement;
    case 'goto':
      return { kind: 'goto', label: statement.label, source: statement };
    case 'label':
      return undefined;
    case 'skipped':
      if (statement.reason === NESTED_TOO_DEEPLY) throw new LimitError(TOO_DEEP_TO_RUN);
      machine.note('skipped', statement.reason, statement);
      return undefined;
  }
}

function goOn(): Ending {
  return undefined;
}

/** Lists a statement that failed, unless the failure concerns the whole run. */
function skip(statement: Statement, error: unknown, machine: Machine): void {
  if (error instanceof Stop || error instanceof LimitError || error instanceof Rewired) throw error;
  if (error instanceof Thrown && (error.deliberate || machine.tries > 0)) throw error;
  if (error instanceof RangeError && error.message.includes('call stack'))
    throw new LimitError(TOO_DEEP_TO_RUN);
  const isKnown = error instanceof Unsupported || error instanceof Thrown;
  machine.note('skipped', isKnown ? error.message : NOT_FOLLOWED, statement);
}

/** Stands for a fault of ours, which must not reach the user as an error. */
export const NOT_FOLLOWED = 'code that the preview cannot follow';
