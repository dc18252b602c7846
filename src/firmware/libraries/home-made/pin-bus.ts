/** The firmware's writes to output pins, of which those to a display become strobes. */

import { E1 } from '../../../core/bus/events';
import { onFourWires } from '../../../core/bus/parallel-port';
import { MICROSECOND } from '../../../core/time';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import type { Taint } from '../../machine/values';
import { type Cause, OwnDriver } from './own-driver';
import { isWakeUp } from './recognise';

type Role = 'rs' | 'rw' | 'e';

/** As words of the name by which the source writes to the pin. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  ['rs', /\b(?:rs|reg(?:ister)? sel(?:ect)?)\b/],
  ['rw', /\brw\b/],
  ['e', /\b(?:e|en|enable)\b/],
];
/** Enough for a wake-up that is sent as whole bytes. */
const MOST_REMEMBERED = 4;

/** A fall of E. */
interface Strobe extends Cause {
  readonly enable: string;
  readonly high: ReadonlySet<string>;
}

interface Attached {
  readonly enable: string;
  /** The lowest bit first. */
  readonly data: readonly string[];
  readonly driver: OwnDriver;
}

const createBus = (machine: Machine): PinBus => new PinBus(machine);

export function pinBusOf(machine: Machine): PinBus {
  return machine.once(createBus);
}

class PinBus {
  private attached: Attached | undefined;
  private readonly roles = new Map<string, Role>();
  private readonly high = new Set<string>();
  /** The pins that have been written since the last strobe, in order, and what that depended on. */
  private readonly written = new Set<string>();
  private taint: Taint = 0;
  private history: readonly Strobe[] = [];

  constructor(private readonly machine: Machine) {}

  get driver(): OwnDriver | undefined {
    return this.attached?.driver;
  }

  /** `spelled` is the source text that names the pin. */
  write(call: Call, pin: string, level: boolean, spelled: string): void {
    const { machine, attached, high, written } = this;
    if (!attached && machine.bench.drivesLcd) return;
    const role = this.roles.get(pin) ?? roleOf(spelled);
    if (role) this.roles.set(pin, role);
    else written.add(pin);
    this.taint |= call.taint | machine.control;
    const falls = !level && high.delete(pin);
    if (level) high.add(pin);
    if (!falls || role !== 'e') return;

    machine.work(high.size >> 4);
    const calls = [...machine.calls.slice(0, machine.depth), call];
    const strobe = { enable: pin, high: new Set(high), taint: this.taint, calls };
    if (attached) this.deliver(strobe, attached);
    else this.remember(strobe, call);
    written.clear();
    this.taint = 0;
  }

  /** The data pins are those that are written between two strobes, from either end. */
  private remember(strobe: Strobe, call: Call): void {
    const { enable } = strobe;
    const earlier = this.history.filter((each) => each.enable === enable);
    const history = (this.history = [...earlier, strobe].slice(-MOST_REMEMBERED));
    const pins = [...this.written];
    if (earlier.length === 0 || (pins.length !== 4 && pins.length !== 8)) return;
    const data = [pins, pins.toReversed()].find((order) => {
      const nibbles = history.map((each) => levelsOf(order, each) >> 4);
      return order.length === 8 ? nibbles[0] === 3 : isWakeUp(nibbles);
    });
    if (!data) return;
    const driver = new OwnDriver(call, data.length === 8 ? '8bit' : '4bit');
    this.attached = { enable, data, driver };
    for (const each of history) this.deliver(each, this.attached);
  }

  /** An interpreter's pace on a board is not known, so the driver is taken to wait long enough. */
  private deliver(strobe: Strobe, { enable, data, driver }: Attached): void {
    const { bench } = this.machine;
    const isHigh = (role: Role): boolean =>
      [...strobe.high].some((pin) => this.roles.get(pin) === role);
    if (strobe.enable !== enable || isHigh('rw')) return;
    bench.wait(Math.max(MICROSECOND, bench.emulator.readyAt(E1) - bench.now));
    driver.cause = strobe;
    driver.accept({
      kind: 'write',
      time: bench.now,
      enables: E1,
      register: isHigh('rs') ? 'data' : 'instruction',
      data: levelsOf(data, strobe),
    });
  }
}

function roleOf(spelled: string): Role | undefined {
  const words = spelled.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Of DB7-DB0. */
function levelsOf(data: readonly string[], { high }: Strobe): number {
  const bits = data.reduce((all, pin, at) => all | (Number(high.has(pin)) << at), 0);
  return data.length === 4 ? onFourWires(bits << 4) : bits;
}
