import { typeOf } from '../machine/functions';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Declaration } from '../machine/program';
import type { Scope } from '../machine/scope';
import type { Class, Type, Value } from '../machine/values';
import { targetOf } from './language';

const STRING_SIZE_IN_WORDS = 3;

const classSizes = new WeakMap<Class, number>();

export function sizeOf(type: Type, scope: Scope): Outcome<number> {
  const word = targetOf(scope).int.bits / 8;
  if (type.kind === 'numberType') return type.bits / 8;
  if (type.kind === 'arrayType')
    return andThen(sizeOf(type.of, scope), (each) => each * (type.length ?? 0));
  if (type.kind !== 'class') return word;
  if (!type.fields) return word * STRING_SIZE_IN_WORDS;
  const known = classSizes.get(type);
  if (known !== undefined) return known;
  const sizes = mapInOrder(fieldsOf(type), ([field, { members }]) =>
    andThen(typeOf(field.type, members), (own) => (own ? sizeOf(own, scope) : word)),
  );
  return andThen(sizes, (all) => {
    // Bit-fields take parts of a byte.
    const total = Math.max(1, Math.ceil(all.reduce((sum, size) => sum + size, 0)));
    classSizes.set(type, total);
    return total;
  });
}

/** With those of its bases, and each with the class that declares it. */
function fieldsOf(type: Class): (readonly [Declaration, Class])[] {
  const inherited = type.bases.flatMap((base) => (base.kind === 'class' ? fieldsOf(base) : []));
  return [...inherited, ...(type.fields ?? []).map((field) => [field, type] as const)];
}

/** The type of a value, as far as its size goes. */
export function typeOfValue(value: Value): Type {
  if (value.kind === 'number') return value.type;
  if (value.kind === 'instance') return value.class;
  if (value.kind !== 'pointer') return { kind: 'anyType' };
  const { type, length } = value;
  return length === undefined
    ? { kind: 'pointerType', to: type }
    : { kind: 'arrayType', of: type, length };
}
