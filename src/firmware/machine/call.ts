import type { Span } from '../../core/source';
import type { Machine } from './machine';
import { andThen, type Outcome } from './outcome';
import type { Scope } from './scope';
import { EMPTY } from './text';
import { NOTHING, type Slot, type Taint, taintOf, type Text, type Value } from './values';

export interface Given {
  readonly value: Value;
  readonly source: Span;
  /** Where the value is kept, if it is a variable's. */
  readonly slot?: Slot | undefined;
}

/** A parameter by position, or by position and name in a language that has named arguments. */
export type Which = number | readonly [position: number, name: string];

const NO_NAMES: ReadonlyMap<string, Given> = new Map();

/** The arguments of one call, and the ways in which a model reads them. */
export class Call {
  constructor(
    readonly scope: Scope,
    /** The same object each time this place in the source makes a call. */
    readonly site: Span,
    readonly given: readonly Given[],
    readonly named: ReadonlyMap<string, Given> = NO_NAMES,
    readonly self?: Value,
  ) {}

  get machine(): Machine {
    return this.scope.machine;
  }

  get values(): Value[] {
    return this.given.map(({ value }) => value);
  }

  /** What the arguments depend on. */
  get taint(): Taint {
    let taint = 0;
    for (const { value } of this.given) taint |= taintOf(this.machine.inputs.known(value));
    return taint;
  }

  on(self: Value | undefined): Call {
    return new Call(this.scope, this.site, this.given, this.named, self);
  }

  /** Another call from the same place. */
  with(values: readonly Value[], self?: Value): Call {
    const given = values.map((value) => ({ value, source: this.site }));
    return new Call(this.scope, this.site, given, NO_NAMES, self);
  }

  argument(which: Which): Given | undefined {
    if (typeof which === 'number') return this.given[which];
    return this.named.get(which[1]) ?? this.given[which[0]];
  }

  value(which: Which): Value {
    return this.argument(which)?.value ?? NOTHING;
  }

  has(which: Which): boolean {
    return this.value(which).kind !== 'nothing';
  }

  number(which: Which, fallback = 0): number {
    const value = this.machine.inputs.known(this.value(which));
    return value.kind === 'number' ? value.value : fallback;
  }

  flag(which: Which, fallback = false): boolean {
    return this.has(which) ? this.machine.isTrue(this.value(which)) : fallback;
  }

  /** As printing it shows it. */
  text(which: Which): Outcome<Text> {
    const given = this.argument(which);
    return given ? this.machine.language.text(given.value, this.scope) : EMPTY;
  }

  /** The first so many numbers of an array, or fewer if it ends sooner. */
  numbers(which: Which, count: number): Outcome<number[]> {
    const { machine, scope } = this;
    const array = this.value(which);
    const items =
      array.kind === 'pointer'
        ? array.items.slice(array.index, array.index + count)
        : machine.itemsOf(array, scope);
    return andThen(items, (found) =>
      found.slice(0, count).map((item) => {
        const value = machine.inputs.known(item);
        return value.kind === 'number' ? value.value : 0;
      }),
    );
  }
}
