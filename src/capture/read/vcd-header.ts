import { quote } from '../../core/format';
import type { Task } from '../../core/task';
import { CaptureError } from '../errors';
import { CAPTURE_LIMITS } from '../limits';
import { NANOSECONDS_IN, periodOfRate } from './capture-file';
import type { Words } from './vcd-words';

/** One bit of a variable. */
export interface VcdChannel {
  readonly name: string;
  readonly scope: string;
  readonly identifier: number | string;
  /** Counted from the right of a vector's value. */
  readonly bit: number;
}

export interface VcdHeader {
  readonly channels: readonly VcdChannel[];
  readonly tick: number;
  readonly period: number | undefined;
}

const WIDEST_VECTOR = 64;
const MOST_WORDS_KEPT = 200;
/** Their times are exact, and not samples. */
const SIMULATORS = /icarus|verilat|ghdl|nvc|modelsim|questa|vcs|xcelium|xsim|vivado|simavr|wokwi/i;
/** Its releases sign their files in no other way. */
const SIMAVR_SCOPE = 'logic';

export function* readVcdHeader(words: Words): Task<VcdHeader> {
  const channels: VcdChannel[] = [];
  const scopes: string[] = [];
  let tick: number | undefined;
  let remarks = '';
  for (let isFirst = true; ; yield) {
    if (!words.next()) {
      throw new CaptureError(
        isFirst
          ? 'it is not a VCD: it declares nothing'
          : `it stops at line ${words.line + 1}, before $enddefinitions`,
      );
    }
    const keyword = words.text.toLowerCase();
    if (!keyword.startsWith('$')) {
      // sigrok-cli writes "META samplerate: 1000000" above the header.
      if (remarks.length < 4096) remarks += ` ${keyword}`;
      continue;
    }
    isFirst = false;
    const parts: string[] = [];
    let identifier: number | string = 0;
    while (words.next() && words.text.toLowerCase() !== '$end') {
      if (parts.length === 2) identifier = words.identifier(0);
      if (parts.length < MOST_WORDS_KEPT) parts.push(words.text);
      else yield;
    }
    if (keyword === '$enddefinitions') break;
    if (keyword === '$scope') scopes.push(parts[1] ?? '');
    else if (keyword === '$upscope') scopes.pop();
    else if (keyword === '$timescale') tick = tickOf(parts.join(' '));
    else if (keyword === '$var')
      channels.push(...bitsOf(parts, identifier, scopes.slice(-8).join('.')));
    else if (remarks.length < 4096) remarks += ` ${parts.join(' ')}`;
    if (channels.length > CAPTURE_LIMITS.channels)
      throw new CaptureError(`it has more than ${CAPTURE_LIMITS.channels} channels`);
  }
  if (tick === undefined) throw new CaptureError('it has no $timescale, so its times have no unit');
  const rate = /(?:channels at|sample ?rate:?) (\d[\d.]* ?(?:[kmg]?hz)?)/i.exec(remarks)?.[1];
  const period = rate === undefined ? undefined : periodOfRate(rate);
  const isSimulated = SIMULATORS.test(remarks) || (!remarks && channels[0]?.scope === SIMAVR_SCOPE);
  return { channels, tick, period: period ?? (isSimulated ? tick : undefined) };
}

function tickOf(timescale: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-zµμ]+)$/i.exec(timescale) ?? [];
  const tick = Number(amount) * (NANOSECONDS_IN[unit.toLowerCase().replace(/[µμ]/, 'u')] ?? NaN);
  if (tick > 0 && Number.isFinite(tick)) return tick;
  throw new CaptureError(`its $timescale ${quote(timescale)} is not a time such as 1 ns`);
}

function bitsOf(
  parts: readonly string[],
  identifier: number | string,
  scope: string,
): VcdChannel[] {
  const [type = '', size, , ...reference] = parts;
  const width = Number(size);
  if (/real|string|event|parameter/i.test(type) || !(width >= 1 && width <= WIDEST_VECTOR))
    return [];
  const whole = reference.join(' ').replace(' [', '[').slice(0, 200);
  if (width === 1) return [{ name: whole, scope, identifier, bit: 0 }];
  const [, name = whole, left = width - 1, right = 0] =
    /^(.*)\[(\d+) ?: ?(\d+)]$/.exec(whole) ?? [];
  const step = Number(left) >= Number(right) ? 1 : -1;
  return Array.from({ length: width }, (_, bit) => ({
    name: `${name}[${Number(right) + step * bit}]`,
    scope,
    identifier,
    bit,
  }));
}
