import type { Call } from '../machine/call';
import { invoke, typeOf } from '../machine/functions';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Parameter } from '../machine/program';
import type { Scope } from '../machine/scope';
import { unknownOf } from '../machine/unknowns';
import { BOOL, type NumberType, type Type, type Value } from '../machine/values';
import { promoted } from './arithmetic';
import { isKindOf } from './convert';
import { targetOf } from './language';
import { isString } from './runtime/string-class';

export interface Overload {
  readonly parameters: readonly Parameter[];
  readonly callee: Value;
}

const [MISMATCH, CONVERTED, OPEN, PROMOTED, EXACT] = [-100, 1, 3, 4, 5];

/** Calls whichever of these suits the arguments best. If none does, a library must have another. */
export function overloaded(name: string, choices: readonly Overload[], home: Scope): Value {
  const run = (call: Call): Outcome<Value> => {
    const count = call.given.length;
    const only = choices.length === 1 ? choices[0] : undefined;
    if (only && takes(only.parameters, count)) return invoke(only.callee, call);
    const fitting = choices.filter(({ parameters }) => takes(parameters, count));
    const scores = mapInOrder(fitting, ({ parameters }) =>
      fitting.length > 1 ? scoreOf(parameters, call, home) : 0,
    );
    return andThen(scores, (all) => {
      const best = fitting[all.indexOf(Math.max(...all))];
      const { machine, site } = call;
      return invoke(
        best?.callee ?? machine.language.builtin(name, machine) ?? unknownOf(name, site),
        call,
      );
    });
  };
  return { kind: 'native', run };
}

function takes(parameters: readonly Parameter[], count: number): boolean {
  const needed = parameters.filter(({ fallback, rest }) => !fallback && !rest).length;
  return count >= needed && (count <= parameters.length || parameters.some(({ rest }) => rest));
}

function scoreOf(parameters: readonly Parameter[], call: Call, home: Scope): Outcome<number> {
  const scores = mapInOrder(call.values, (value, at) =>
    andThen(typeOf(parameters[at]?.type, home), (type) =>
      type ? suitability(type, value, home) : 0,
    ),
  );
  return andThen(scores, (all) => all.reduce((sum, score) => sum + score, 0));
}

function suitability(type: Type, value: Value, scope: Scope): number {
  if (type.kind === 'referenceType') return suitability(type.to, value, scope);
  if (type.kind === 'anyType') return OPEN;
  if (type.kind === 'unknown') return value.kind === 'unknown' ? PROMOTED : CONVERTED - 1;
  switch (value.kind) {
    case 'number':
      if (type.kind === 'numberType') return numberSuitability(type, value.type, scope);
      return type.kind === 'pointerType' && value.value === 0 ? 0 : MISMATCH;
    case 'pointer':
      if (type.kind === 'pointerType') return type.to === value.type ? EXACT : OPEN - 1;
      // A built-in conversion wins over a constructor's.
      if (type === BOOL) return CONVERTED;
      return isString(type) ? CONVERTED - 1 : MISMATCH;
    case 'instance':
      if (type.kind !== 'class' || !isKindOf(value, type)) return MISMATCH;
      return value.class === type ? EXACT : PROMOTED;
    case 'unknown':
      return type === targetOf(scope).int ? OPEN : CONVERTED;
    default:
      return type.kind === 'numberType' ? MISMATCH : CONVERTED;
  }
}

function numberSuitability(wanted: NumberType, given: NumberType, scope: Scope): number {
  if (wanted === given) return EXACT;
  if (wanted === promoted(given, targetOf(scope))) return PROMOTED;
  const isFloat = given.name === 'float';
  if (isFloat && wanted.name === 'float') return PROMOTED;
  return !isFloat && wanted.name === 'integer' ? CONVERTED + 1 : CONVERTED;
}
