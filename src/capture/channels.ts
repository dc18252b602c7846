/** Which channel of a capture carries which signal. */

import { listOf, quote } from '../core/format';
import {
  BIT,
  BUS_KINDS,
  BUS_SIGNALS,
  type BusKind,
  HIGH_DATA,
  LOW_DATA,
  type Pins,
  type Signal,
  signalNamed,
  SIGNALS,
} from './signals';

export interface Wiring {
  readonly bus: BusKind;
  /** The index of each signal's channel. */
  readonly channels: ReadonlyMap<Signal, number>;
  /** Why the bus cannot be decoded like this. */
  readonly problem: string | undefined;
}

const MOST_LISTED = 40;
/** What sigrok calls a channel that nobody has named. */
const ANALYSER_NAME = /^D\d+$/i;

/** Reads `E=D1,RS=D0`. A string says what is wrong with it. */
export function parsePins(text: string): Pins | string {
  const pins: Partial<Record<Signal, string>> = {};
  // A channel's name may hold a comma.
  for (const pair of text.replace(/,\s*$/, '').split(/,(?=[^,=]*=)/)) {
    const [, name, channel = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined) return 'write it as SIGNAL=CHANNEL, as in E=D1,RS=D0';
    const signal = signalNamed(name);
    if (!signal) return `there is no signal ${quote(name.trim())}; use ${listOf(SIGNALS, 'or')}`;
    if (signal in pins) return `${signal} is given twice`;
    pins[signal] = channel.trim();
  }
  return pins;
}

/** Takes the user's pins first, and the usual names for the rest. */
export function matchChannels(
  names: readonly string[],
  pins: Pins,
  wanted?: BusKind,
  isCertain = false,
): Wiring {
  const found = new Map<Signal, number>();
  let problem: string | undefined;
  for (const signal of SIGNALS) {
    const name = pins[signal];
    if (!name) continue;
    const channel = channelNamed(names, name);
    const rival = [...found].find(([, taken]) => taken === channel)?.[0];
    if (channel < 0) problem ??= `there is no channel ${quote(name)}`;
    else if (rival) problem ??= `${rival} and ${signal} are both mapped to ${quote(name)}`;
    else found.set(signal, channel);
  }
  addUsualNames(found, names, pins);
  applySecondMeanings(found, pins, wanted);
  const bus =
    wanted && isCertain
      ? wanted
      : likeliestBus(found, pins, wanted ?? (names.length === 2 ? 'i2c' : undefined));
  const { needed, optional } = BUS_SIGNALS[bus];
  const missing = needed.filter((signal) => !found.has(signal));
  const low = LOW_DATA.filter((signal) => !found.has(signal));
  if (bus === 'parallel' && low.length > 0) {
    if (LOW_DATA.some((signal) => pins[signal])) missing.push(...low);
    else for (const signal of LOW_DATA) found.delete(signal);
  }
  if (missing.length > 0) problem ??= `no channel is known for ${listOf(missing, 'and')}`;
  const used = [...found].filter(([signal]) => [...needed, ...optional].includes(signal));
  return { bus, channels: new Map(used), problem };
}

/** For each channel, the bit that it sets in a trace's levels, or 0. */
export function masksOf({ channels }: Wiring, count: number): number[] {
  const masks = new Array<number>(count).fill(0);
  for (const [signal, channel] of channels) masks[channel] = BIT[signal];
  return masks;
}

export function listChannels(names: readonly string[]): string {
  const listed = names.slice(0, MOST_LISTED).map(quote);
  if (names.length > MOST_LISTED) listed.push(`${names.length - MOST_LISTED} more`);
  return listOf(listed, 'and');
}

/** By its whole name, then in any case and without its scope, then by its number. */
function channelNamed(names: readonly string[], wanted: string): number {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '');
  const tests = [
    (name: string) => name === wanted,
    (name: string) => plain(name) === plain(wanted),
    (name: string) => plain(name).endsWith(`.${plain(wanted)}`),
    (name: string) => plain(wanted).endsWith(`.${plain(name)}`),
    (name: string) => /^(?:channel|ch|d)(\d+)$/.exec(plain(name))?.[1] === wanted,
  ];
  return tests.map((test) => names.findIndex(test)).find((index) => index >= 0) ?? -1;
}

function addUsualNames(found: Map<Signal, number>, names: readonly string[], pins: Pins): void {
  const taken = new Set(found.values());
  const channels = [...names.entries()].filter(([channel]) => !taken.has(channel));
  channels.sort(([, a], [, b]) => deliberateness(b) - deliberateness(a));
  for (const [channel, name] of channels) {
    const signal = signalNamed(name);
    if (signal && !(signal in pins) && !found.has(signal)) found.set(signal, channel);
  }
  // Beside data lines that someone has mapped or named, an analyser's own D0-D3 mean nothing.
  const isByDefault = (signal: Signal): boolean =>
    !pins[signal] && ANALYSER_NAME.test(names[found.get(signal) ?? -1] ?? '');
  if (HIGH_DATA.every((signal) => found.has(signal) && !isByDefault(signal)))
    for (const signal of LOW_DATA.filter(isByDefault)) found.delete(signal);
}

/** A simulation may have many an `en` or `data`, of which `lcd_en` is the likeliest. */
function deliberateness(name: string): number {
  return /lcd/i.test(name) ? 2 : ANALYSER_NAME.test(name) ? 0 : 1;
}

/** Some names stand for another signal in the company of others. */
function applySecondMeanings(found: Map<Signal, number>, pins: Pins, wanted?: BusKind): void {
  const move = (from: Signal, to: Signal): void => {
    const channel = found.get(from);
    if (channel === undefined || found.has(to) || to in pins) return;
    found.delete(from);
    found.set(to, channel);
  };
  // Four data lines are DB7-DB4, even if they are counted from 0.
  const hasOnlyLow =
    LOW_DATA.every((signal) => found.has(signal)) && !HIGH_DATA.some((signal) => found.has(signal));
  if (hasOnlyLow)
    LOW_DATA.forEach((signal, index) => {
      move(signal, HIGH_DATA[index] ?? signal);
    });
  // The RW1063's SPI pins go by the names of I²C too. A clock beside SCL is some other part's.
  const hasSpiPin = found.has('CS') || found.has('MOSI') || found.has('SCK');
  const looksLikeSpi = hasSpiPin && !(found.has('SCL') && found.has('SCK'));
  if (found.has('RS') && (wanted === 'spi' || (wanted !== 'i2c' && looksLikeSpi))) {
    move('SCL', 'SCK');
    move('SDA', 'MOSI');
  }
}

function likeliestBus(found: ReadonlyMap<Signal, number>, pins: Pins, wanted?: BusKind): BusKind {
  const score = (bus: BusKind): number => {
    const { needed } = BUS_SIGNALS[bus];
    const share = needed.filter((signal) => found.has(signal)).length / needed.length;
    const isMapped = needed.some((signal) => signal !== 'RS' && pins[signal]);
    return (share === 1 ? 8 : share) + (isMapped ? 4 : 0) + (bus === wanted ? 2 : 0);
  };
  return BUS_KINDS.reduce((best, bus) => (score(bus) > score(best) ? bus : best));
}
