/** The last index below `length` that passes, or -1. The test must pass first and then fail. */
export function lastWhere(length: number, test: (index: number) => boolean): number {
  let [low, high] = [-1, length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (test(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
