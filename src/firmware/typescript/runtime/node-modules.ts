import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { moduleOf } from '../../machine/modules';
import { type Body, native } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { Future, schedulerOf } from '../../machine/scheduler';
import { NOTHING, type Value, valueIn } from '../../machine/values';
import { promiseOf, rejection } from '../promises';
import { objectOf } from '../values';
import { emitterClass } from './events';
import { sleep } from './timers';

/** Node's own modules, as far as they are not just inputs. */
export function nodeModule(name: string, machine: Machine): Value | undefined {
  switch (name.replace(/^node:/, '')) {
    case 'events':
      return machine.once(emitterClass);
    case 'timers/promises':
      return objectOf([['setTimeout', native(sleep)]], machine);
    case 'util':
      return moduleOf('util', { promisify: native(promisify) }, machine);
    default:
      return undefined;
  }
}

const promisify: Body = ({ machine, scope, values: [work = NOTHING] }) => {
  // An unknown package never calls back, so its result stands for the promise.
  if (work.kind === 'unknown') return work;
  return andThen(machine.builtins.own('setTimeout'), (timeout) => {
    if (timeout && valueIn(timeout) === work) return native(sleep);
    return native((call) => {
      const future = new Future(schedulerOf(machine));
      const done = native((answer) => {
        future.settle(answer.flag(0) ? rejection(answer.value(0)) : answer.value(1));
      });
      return andThen(callWith(work, [...call.values, done], scope, call.self), (result) =>
        result.kind === 'unknown' ? result : promiseOf(future, machine),
      );
    });
  });
};
