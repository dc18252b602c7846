import { decide, evaluate, examine, locate } from './expressions';
import { andThen, type Job, mapInOrder, type Outcome, settle } from './outcome';
import { write } from './places';
import type { Case, Expression, If, Switch, Try } from './program';
import { equalityIn } from './route';
import type { Scope } from './scope';
import { Thrown } from './signals';
import { type Ending, runBlock } from './statements';
import { taintOf, type Value } from './values';

export function runIf(statement: If, scope: Scope): Outcome<Ending> {
  const { test, whenTrue, whenFalse } = statement;
  const { route } = scope.machine;
  return andThen(decide(test, scope), (passes) => {
    const forced = route?.choose(statement);
    const taken = (forced ?? passes) ? whenTrue : whenFalse;
    const equality = forced === true && !passes ? equalityIn(test) : undefined;
    return andThen(equality && assume(equality.left, equality.right, scope), () => {
      return taken && runBlock(taken, scope);
    });
  });
}

export function* runSwitch({ subject, cases }: Switch, outer: Scope): Job<Ending> {
  const { machine } = outer;
  const scope = outer.child();
  const value = machine.inputs.known(yield* settle(examine(subject, scope)));
  machine.control |= taintOf(value);
  let first = cases.findIndex((each) => machine.route?.leadsInto(each));
  const forced = cases[first]?.value;
  if (forced) yield* settle(assume(subject, forced, scope));
  for (const [at, each] of cases.entries()) {
    if (first < 0 && (yield* settle(matches(each, value, scope)))) first = at;
  }
  if (first < 0) first = cases.findIndex((each) => !each.value);
  for (const each of first < 0 ? [] : cases.slice(first)) {
    const jump = yield* runBlock(each, scope);
    if (jump) return jump.kind === 'break' ? undefined : jump;
  }
  return undefined;
}

export function* runTry(statement: Try, scope: Scope): Job<Ending> {
  const { cleanup } = statement;
  let jump: Ending;
  try {
    jump = yield* runGuarded(statement, scope);
  } catch (error) {
    // A run that merely stops must keep its screen, which cleaning up would wipe.
    if (cleanup && error instanceof Thrown) yield* runBlock(cleanup, scope);
    throw error;
  }
  return (cleanup && (yield* runBlock(cleanup, scope))) ?? jump;
}

function* runGuarded({ body, handlers, otherwise, cleanup }: Try, scope: Scope): Job<Ending> {
  const { machine } = scope;
  const aim = [...handlers.map((handler) => handler.body), cleanup].find(
    (block) => block && machine.route?.leadsInto(block),
  );
  if (aim) return aim === cleanup ? undefined : yield* runBlock(aim, scope);

  let jump: Ending;
  let thrown: Thrown | undefined;
  const guards = Math.sign(handlers.length);
  machine.tries += guards;
  try {
    jump = yield* runBlock(body, scope);
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    thrown = error;
  } finally {
    machine.tries -= guards;
  }
  if (!thrown) return jump ?? (otherwise && (yield* runBlock(otherwise, scope)));
  for (const { catches, name, body: handler } of handlers) {
    if (!(yield* settle(catches(thrown.value, scope)))) continue;
    if (name !== undefined) scope.define(name, thrown.value);
    return yield* runBlock(handler, scope);
  }
  throw thrown;
}

function matches({ value, upTo }: Case, subject: Value, scope: Scope): Outcome<boolean> {
  if (!value) return false;
  const bounds = mapInOrder(upTo ? [value, upTo] : [value], (bound) => evaluate(bound, scope));
  return andThen(bounds, ([low, high = low]) => {
    const { language } = scope.machine;
    if (low && language.matchesCase) return language.matchesCase(subject, low);
    if (subject.kind === 'text') return low?.kind === 'text' && low.chars === subject.chars;
    // An unknown library's constants are all 0 to us, so none of them can be said to match.
    if (subject.kind !== 'number' || low?.kind !== 'number' || high?.kind !== 'number')
      return false;
    return low.value <= subject.value && subject.value <= high.value;
  });
}

/** A forced branch should find the variable that picks it as it would be. */
function assume(variable: Expression, value: Expression, scope: Scope): Outcome<unknown> {
  if (variable.kind !== 'name' && variable.kind !== 'member') return undefined;
  return andThen(evaluate(value, scope), (known) =>
    andThen(locate(variable, scope), (place) => write(place, known, scope)),
  );
}
