import { typeOf } from './functions';
import { callWith } from './members';
import { type Job, settle } from './outcome';
import type { Route } from './route';
import type { Scope } from './scope';
import { unknownOf } from './unknowns';
import { type Class, type Instance, type Value, valueIn } from './values';

/** Calls the goal's function though nothing does. Its arguments are inputs, or the globals that fit. */
export function* callAlone({ goal, closure }: Route, globals: Scope): Job<void> {
  if (!closure || !goal.within) return;
  const objects: Instance[] = [];
  for (const name of [...globals.declared]) {
    const slot = yield* settle(globals.own(name));
    const value = slot && valueIn(slot);
    if (value?.kind === 'instance') objects.push(value);
  }
  const ofClass = (test: (type: Class) => boolean): Instance | undefined => {
    const fits = (type: Value): boolean =>
      type.kind === 'class' && (test(type) || type.bases.some(fits));
    return objects.find((object) => fits(object.class));
  };
  const self = ofClass(({ members }) => members === closure.scope);
  const { machine } = globals;
  const skipped = Number(self !== undefined && machine.language.passesSelf);
  const values: Value[] = [];
  for (const { name, type, fallback, rest } of goal.within.parameters.slice(skipped)) {
    if (fallback ?? rest) break;
    const declared = yield* settle(typeOf(type, closure.scope));
    const wanted = declared && 'to' in declared ? declared.to : declared;
    const object = wanted
      ? ofClass((each) => each === wanted)
      : objects.find((each) => each.state && /lcd|display|screen/i.test(name));
    values.push(object ?? unknownOf(name, goal.within));
  }
  machine.control = 0;
  yield* settle(callWith(closure, values, globals, self));
}
