import type { Machine } from './machine';
import type { Outcome } from './outcome';
import { type Slot, slotOf, type Value } from './values';

/** A name that gets its value when it is first needed. */
export type Deferred = () => Outcome<Slot>;

export class Scope {
  private names: Map<string, Slot | Deferred> | undefined;

  constructor(
    readonly machine: Machine,
    readonly parent?: Scope,
    /** It holds a file's globals. */
    readonly isModule = false,
  ) {}

  get module(): Scope {
    return this.isModule || !this.parent ? this : this.parent.module;
  }

  get declared(): Iterable<string> {
    return this.names?.keys() ?? [];
  }

  child(): Scope {
    return new Scope(this.machine, this);
  }

  bind(name: string, slot: Slot | Deferred): void {
    (this.names ??= new Map()).set(name, slot);
  }

  define(name: string, value: Value): Slot {
    const slot = slotOf(value);
    this.bind(name, slot);
    return slot;
  }

  own(name: string): Outcome<Slot> | undefined {
    const found = this.names?.get(name);
    return typeof found === 'function' ? found() : found;
  }

  find(name: string): Outcome<Slot> | undefined {
    return this.own(name) ?? this.parent?.find(name);
  }
}
