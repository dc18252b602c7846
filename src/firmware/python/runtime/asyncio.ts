import { MILLISECOND, type Nanoseconds, SECOND } from '../../../core/time';
import type { Call } from '../../machine/call';
import { invoke } from '../../machine/functions';
import type { Machine } from '../../machine/machine';
import { moduleOf } from '../../machine/modules';
import { type Body, defineClass, native } from '../../machine/natives';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../../machine/outcome';
import { Future, schedulerOf } from '../../machine/scheduler';
import type { Scope } from '../../machine/scope';
import { type Class, instanceOf, listOf, NOTHING, type Value } from '../../machine/values';

/** A coroutine does nothing until it is awaited. A task is one that has been set going. */
class Awaitable {
  constructor(readonly run: () => Outcome<Value>) {}
}

const awaitableClass = (machine: Machine): Class =>
  defineClass(machine, {
    name: 'coroutine',
    create: () => null,
    methods: { cancel: () => undefined },
  });

function awaitable(run: () => Outcome<Value>, machine: Machine): Value {
  return instanceOf(machine.once(awaitableClass), new Awaitable(run));
}

export function asyncFunction(body: Value): Value {
  return native((call) => awaitable(() => invoke(body, call), call.machine));
}

export function awaited(value: Value): Outcome<Value> {
  return value.kind === 'instance' && value.state instanceof Awaitable ? value.state.run() : value;
}

function taskOf(coroutine: Value, { machine }: Pick<Scope, 'machine'>): Value {
  const scheduler = schedulerOf(machine);
  const done = new Future(scheduler);
  function* job(): Job<Value> {
    const result = yield* settle(awaited(coroutine));
    done.settle(result);
    return result;
  }
  scheduler.soon(() => scheduler.start(job()));
  return awaitable(() => scheduler.wait(done), machine);
}

function sleep(unit: Nanoseconds): Body {
  return (call) => {
    const scheduler = schedulerOf(call.machine);
    const { site } = call;
    return awaitable(
      () => scheduler.wait(scheduler.after(call.number(0) * unit, site)),
      call.machine,
    );
  };
}

const run = (call: Call): Outcome<Value> => awaited(taskOf(call.value(0), call));
const createTask: Body = (call) => taskOf(call.value(0), call);

export const ASYNCIO: Readonly<Record<string, Body>> = {
  run,
  'create_task ensure_future': createTask,
  sleep: sleep(SECOND),
  sleep_ms: sleep(MILLISECOND),
  gather(call) {
    const tasks = call.values.map((coroutine) => taskOf(coroutine, call));
    return awaitable(
      () => andThen(mapInOrder(tasks, awaited), (results) => listOf(results)),
      call.machine,
    );
  },
  'get_event_loop new_event_loop': ({ machine }) =>
    moduleOf(
      'loop',
      {
        create_task: native(createTask),
        run_until_complete: native(run),
        run_forever: native(() => andThen(schedulerOf(machine).run(), () => NOTHING)),
      },
      machine,
    ),
};
