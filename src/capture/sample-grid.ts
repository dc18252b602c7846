/** Rates of common analysers whose period a file's times may round, slowest first. */
const USUAL_MHZ = [0.75, 1.5, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 80, 96, 120];
/** A period of fewer rounding steps would fit too many gaps by chance. */
const FEWEST_STEPS = 4;
const GAPS_KEPT = 1024;

/** Finds the longest sample period that a file's times allow, for files that state none. */
export class SampleGrid {
  /** The nanoseconds that the file's times are rounded to. */
  step: number;
  private divisor = 0;
  /** Gaps repeat, so a few stand for all. */
  private readonly gaps = new Float64Array(GAPS_KEPT);

  /** `tick` is in nanoseconds. */
  constructor(private readonly tick: number) {
    this.step = tick;
  }

  /** In nanoseconds, with what the rounding may add to it. */
  get period(): number {
    const { tick, step, gaps } = this;
    const exact = Math.max(step, this.divisor * tick);
    const fitsEveryGap = (period: number): boolean =>
      gaps.every(
        (gap) => Math.abs(gap * tick - Math.round((gap * tick) / period) * period) <= step,
      );
    const rounded = USUAL_MHZ.map((mHz) => 1000 / mHz).find(
      (period) => period > exact && period >= FEWEST_STEPS * step && fitsEveryGap(period),
    );
    return rounded === undefined ? exact : rounded + step;
  }

  /** Takes the ticks between two times in the file. */
  add(gap: number): void {
    const slot = gap & (GAPS_KEPT - 1);
    if (gap === 0 || this.gaps[slot] === gap) return;
    this.gaps[slot] = gap;
    let [a, b] = [gap, this.divisor];
    while (b > 0) [a, b] = [b, a % b];
    this.divisor = a;
  }
}
