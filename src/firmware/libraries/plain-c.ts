import type { Machine } from '../machine/machine';
import type { Value } from '../machine/values';

export interface DriverFunction {
  readonly operation: string;
  readonly configured: boolean;
  readonly model: Value;
}

export const driverFunction: (
  name: string,
  parameters: readonly string[],
  machine: Machine,
) => DriverFunction | undefined = () => undefined;
