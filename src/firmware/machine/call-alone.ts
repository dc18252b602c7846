import { typeOf } from './functions';
import { callWith } from './members';
import { type Job, settle } from './outcome';
import type { Route } from './route';
import type { Scope } from './scope';
import { unknownOf } from './unknowns';
import { type Class, type Instance, type Value, valueIn } from './values';

/** Calls the goal's function though nothing does. Its arguments are inputs, or the globals that fit. */
export function* callAlone(route: Route, globals: Scope): Job<void> {
  const values = yield* valuesIn(globals);
  for (const value of values) if (value.kind === 'class') yield* valuesIn(value.members);
  const { goal, closure } = route;
  if (!closure || !goal.within) return;
  const objects = values.filter((value) => value.kind === 'instance');
  const ofClass = (test: (type: Class) => boolean): Instance | undefined => {
    const fits = (type: Value): boolean =>
      type.kind === 'class' && (test(type) || type.bases.some(fits));
    return objects.find((object) => fits(object.class));
  };
  const self = ofClass(({ members }) => members === closure.scope);
  const { machine } = globals;
  const skipped = Number(self !== undefined && machine.language.passesSelf);
  const args: Value[] = [];
  for (const { name, type, fallback, rest } of goal.within.parameters.slice(skipped)) {
    if (fallback ?? rest) break;
    const declared = yield* settle(typeOf(type, closure.scope));
    const wanted = declared && 'to' in declared ? declared.to : declared;
    const object = wanted
      ? ofClass((each) => each === wanted)
      : objects.find((each) => each.state && /lcd|display|screen/i.test(name));
    args.push(object ?? unknownOf(name, goal.within));
  }
  machine.control = 0;
  yield* settle(callWith(closure, args, globals, self));
}

/** Makes those that nothing has needed yet, so that the route meets its function. */
function* valuesIn(scope: Scope): Job<Value[]> {
  const values: Value[] = [];
  for (const name of [...scope.declared]) {
    const slot = yield* settle(scope.own(name));
    if (slot) values.push(valueIn(slot));
  }
  return values;
}
