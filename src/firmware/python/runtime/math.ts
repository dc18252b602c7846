import type { Body } from '../../machine/natives';
import { REAL_FUNCTIONS } from '../../machine/real-functions';
import { listOf } from '../../machine/values';
import { float, int } from '../numbers';

const whole =
  (work: (value: number) => number): Body =>
  (call) =>
    int(work(call.number(0)), call.taint);

export const MATH: Readonly<Record<string, Body>> = {
  ...Object.fromEntries(
    Object.entries(REAL_FUNCTIONS).map(([name, work]): [string, Body] => [
      name,
      (call) => float(work(call.number(0), call.number(1)), call.taint),
    ]),
  ),
  floor: whole(Math.floor),
  ceil: whole(Math.ceil),
  trunc: whole(Math.trunc),
  copysign: (call) => float(Math.abs(call.number(0)) * (call.number(1) < 0 ? -1 : 1), call.taint),
  modf: (call) =>
    listOf(
      [call.number(0) % 1, Math.trunc(call.number(0))].map((part) => float(part, call.taint)),
      'tuple',
    ),
  isinf: (call) => Math.abs(call.number(0)) === Infinity,
  isfinite: (call) => Number.isFinite(call.number(0)),
  isnan: (call) => Number.isNaN(call.number(0)),
};

export const MATH_CONSTANTS = {
  pi: float(Math.PI),
  tau: float(2 * Math.PI),
  e: float(Math.E),
  inf: float(Infinity),
  nan: float(NaN),
};
