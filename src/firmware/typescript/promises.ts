import type { Call } from '../machine/call';
import { invoke } from '../machine/functions';
import type { Machine } from '../machine/machine';
import { callWith } from '../machine/members';
import { defineClass, native } from '../machine/natives';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../machine/outcome';
import { Future, schedulerOf } from '../machine/scheduler';
import type { Scope } from '../machine/scope';
import { Thrown } from '../machine/signals';
import { type Class, instanceOf, listOf, NOTHING, type Value } from '../machine/values';

export function promiseOf(future: Future, machine: Machine): Value {
  return instanceOf(machine.once(promiseClass), future);
}

function futureIn(value: Value): Future | undefined {
  return value.kind === 'instance' && value.state instanceof Future ? value.state : undefined;
}

/** `await`, which follows a promise of a promise to its end. */
export function* awaited(given: Value, { machine }: Pick<Scope, 'machine'>): Job<Value> {
  let value = given;
  for (let future; (future = futureIn(value));) {
    machine.step();
    value = yield* schedulerOf(machine).wait(future);
  }
  return value;
}

function asynchronously(work: () => Outcome<Value>, { machine }: Call): Outcome<Value> {
  function* job(): Job<Value> {
    return yield* awaited(yield* settle(work()), { machine });
  }
  return andThen(schedulerOf(machine).start(job()), (future) => promiseOf(future, machine));
}

export function asyncFunction(body: Value): Value {
  return native((call) => asynchronously(() => invoke(body, call), call));
}

/** `then`, `catch` and `finally`. A handler that is missing passes the result on. */
function following(
  future: Future,
  call: Call,
  onValue: Value,
  onError: Value,
  always: Value = NOTHING,
): Outcome<Value> {
  const { scope, machine } = call;
  function* follow(): Job<Value> {
    let result: Value | Thrown;
    try {
      result = yield* awaited(promiseOf(future, machine), call);
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      result = error;
    }
    if (always.kind !== 'nothing') yield* settle(callWith(always, [], scope));
    const handler = result instanceof Thrown ? onError : onValue;
    if (handler.kind !== 'nothing')
      return yield* settle(
        callWith(handler, [result instanceof Thrown ? result.value : result], scope),
      );
    if (result instanceof Thrown) throw result;
    return result;
  }
  return asynchronously(follow, call);
}

export function rejection(reason: Value): Thrown {
  return new Thrown(reason, 'a rejected promise', true);
}

const resolvers = new WeakSet<Value>();

/** Whether the function that is running is one that was given to `new Promise`. */
export function isInExecutor({ calls, depth }: Machine): boolean {
  return resolvers.has(calls[depth - 1]?.value(0) ?? NOTHING);
}

export function promiseClass(machine: Machine): Class {
  const type = defineClass<Future>(machine, {
    name: 'Promise',
    create(call) {
      const future = new Future(schedulerOf(machine));
      const settling = (result: (value: Value) => Value | Thrown): Value =>
        native((inner) => {
          future.settle(result(inner.value(0)));
        });
      const resolve = settling((value) => value);
      resolvers.add(resolve);
      return andThen(
        callWith(call.value(0), [resolve, settling(rejection)], call.scope),
        () => future,
      );
    },
    methods: {
      then: (future, call) => following(future, call, call.value(0), call.value(1)),
      catch: (future, call) => following(future, call, NOTHING, call.value(0)),
      finally: (future, call) => following(future, call, NOTHING, NOTHING, call.value(0)),
    },
  });
  const all = (call: Call): Outcome<Value> =>
    andThen(machine.itemsOf(call.value(0), call.scope), (items) =>
      andThen(
        mapInOrder(items, (item) => awaited(item, call)),
        (results) => listOf(results),
      ),
    );
  const race = (call: Call): Outcome<Value> =>
    andThen(machine.itemsOf(call.value(0), call.scope), (items) => {
      const first = new Future(schedulerOf(machine));
      for (const item of items) {
        const future = futureIn(item);
        if (future)
          future.whenSettled(() => {
            first.settle(future.result ?? NOTHING);
          });
        else
          schedulerOf(machine).soon(() => {
            first.settle(item);
          });
      }
      return promiseOf(first, machine);
    });
  type.members.define('race', native(race));
  type.members.define(
    'resolve',
    native((call) => asynchronously(() => call.value(0), call)),
  );
  type.members.define(
    'reject',
    native((call) =>
      asynchronously(() => {
        throw rejection(call.value(0));
      }, call),
    ),
  );
  type.members.define(
    'all',
    native((call) => asynchronously(() => all(call), call)),
  );
  return type;
}
