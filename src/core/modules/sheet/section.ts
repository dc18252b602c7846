import type { Fact } from '../datasheet';

export interface Section {
  readonly title: string;
  /** Holds for every row. */
  readonly basis?: Fact['basis'];
  readonly rows: readonly Fact[];
  /** The labels are printed on the part: pins, or the pieces of its number. */
  readonly labelsAreCodes?: true;
  readonly note?: string | undefined;
}

export interface Sheet {
  readonly title: string;
  readonly sections: readonly Section[];
}
