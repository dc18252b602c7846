/** Rates of common analysers whose period is no whole number of nanoseconds, slowest first. */
const ROUNDED_MHZ = [0.75, 1.5, 3, 6, 12, 16, 24, 32, 48, 64, 80, 96, 120];
/** A period of fewer ticks would fit too many gaps by chance. */
const FEWEST_TICKS = 8;

/** Finds the longest sample period that a file's times allow, for files that state none. */
export class SampleGrid {
  private divisor = 0;
  private rounded: number[];
  /** Gaps repeat, and most need not be tried again. */
  private readonly seen = new Float64Array(1024);

  /** `tick` is in nanoseconds. */
  constructor(private readonly tick: number) {
    this.rounded = ROUNDED_MHZ.map((mHz) => 1000 / mHz / tick).filter((p) => p >= FEWEST_TICKS);
  }

  /** In nanoseconds. */
  get period(): number {
    const [rounded] = this.rounded;
    const ticks = this.divisor === 1 && rounded ? rounded + 1 : Math.max(1, this.divisor);
    return ticks * this.tick;
  }

  /** Takes the ticks between two times in the file. */
  add(gap: number): void {
    if (gap === 0 || this.seen[gap & 1023] === gap) return;
    this.seen[gap & 1023] = gap;
    let [a, b] = [gap, this.divisor];
    while (b > 0) [a, b] = [b, a % b];
    this.divisor = a;
    const fits = (period: number): boolean =>
      Math.abs(gap - Math.round(gap / period) * period) <= 1;
    if (!this.rounded.every(fits)) this.rounded = this.rounded.filter(fits);
  }
}
