import { decide, evaluate, locate } from './expressions';
import { slotFor } from './functions';
import { BUDGET } from './limits';
import { LoopWatch } from './loop-watch';
import type { Machine } from './machine';
import { andThen, isJob, type Job, type Outcome, settle } from './outcome';
import { isSlot, read, write } from './places';
import type { Each, Loop, Place } from './program';
import type { Scope } from './scope';
import { Stop } from './signals';
import { type Ending, runBlock } from './statements';
import { unknownOf } from './unknowns';
import { slotOf } from './values';

export function* runLoop(loop: Loop, scope: Scope): Job<Ending> {
  const { test, body, step, otherwise } = loop;
  const { machine } = scope;
  const { route } = machine;
  const isMain = !machine.inMainLoop && (loop.main === true || loop === machine.mainLoop);
  if (isMain) return yield* runMainLoop(loop, scope);

  const watch = new LoopWatch(machine, loop);
  for (let first = true; ; first = false) {
    if (test && !(first && loop.testsAfter)) {
      const decision = decide(test, scope);
      const passes = isJob(decision) ? yield* decision : decision;
      watch.afterTest();
      if (!passes && !(first && route?.leadsInto(body))) break;
    }
    const jump = yield* runBlock(body, scope);
    if (jump && jump.kind !== 'continue') return jump.kind === 'break' ? undefined : jump;
    const stepped = step && evaluate(step, scope);
    if (isJob(stepped)) yield* stepped;
    if (watch.endsAfterPass()) return undefined;
    if (machine.shouldPause) yield;
  }
  return otherwise && (yield* runBlock(otherwise, scope));
}

/** Runs as many passes as were asked for, and ends the run. */
function* runMainLoop(loop: Loop, scope: Scope): Job<Ending> {
  const { machine } = scope;
  const { until = 'loop' } = machine.options;
  const watch = new LoopWatch(machine, loop);
  const end = machine.bench.now + BUDGET.patience;
  machine.inMainLoop = true;
  machine.goesOn = loop.body.body.length > 0;
  if (until === 'setup' || machine.route?.callsDirectly) throw new Stop();
  do {
    if (loop.test) yield* settle(evaluate(loop.test, scope));
    const jump = yield* runBlock(loop.body, scope);
    if (jump && jump.kind !== 'continue') return leaveMainLoop(jump, machine);
    if (loop.step) yield* settle(evaluate(loop.step, scope));
    if (machine.shouldPause) yield;
  } while (until === 'playing' && watch.isWorthAnotherPass() && machine.bench.now < end);
  throw new Stop();
}

function leaveMainLoop(jump: NonNullable<Ending>, machine: Machine): Ending {
  machine.inMainLoop = machine.goesOn = false;
  return jump.kind === 'break' ? undefined : jump;
}

export function* runEach(loop: Each, outer: Scope): Job<Ending> {
  const { target, body, otherwise } = loop;
  const { machine } = outer;
  const items = yield* settle(evaluate(loop.items, outer));
  const places = (yield* settle(machine.language.items(items, outer)))[Symbol.iterator]();
  for (let first = true; ; first = false) {
    const next = places.next();
    if (next.done && !(first && machine.route?.leadsInto(body))) break;
    const place = next.done ? slotOf(unknownOf(machine.spell(target), target)) : next.value;
    const scope = target.kind === 'declare' ? outer.child() : outer;
    yield* settle(visit(target, place, scope));
    const jump = yield* runBlock(body, scope);
    if (jump && jump.kind !== 'continue') return jump.kind === 'break' ? undefined : jump;
    machine.step();
    if (machine.shouldPause) yield;
  }
  return otherwise && (yield* runBlock(otherwise, outer));
}

function visit(target: Each['target'], item: Place, scope: Scope): Outcome<unknown> {
  return andThen(read(item), (value) => {
    if (target.kind !== 'declare')
      return andThen(locate(target, scope), (place) => write(place, value, scope));
    const given = { value, slot: isSlot(item) ? item : undefined };
    return andThen(slotFor(target.type, given, scope), (slot) => {
      scope.bind(target.name, slot);
    });
  });
}
