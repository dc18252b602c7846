/** Puts a module on a capture's bus, and decodes what reaches it. */

import { type Bus, BUSES } from '../../core/bus/buses';
import { AIP31068, CONTROLLERS, HD44780U, RW1063 } from '../../core/controller/models';
import { hex, listOf } from '../../core/format';
import { findModule } from '../../core/modules/catalogue';
import { DEFAULT_MODULE } from '../../core/modules/commodity';
import { busesFor, createSetup, type Setup } from '../../core/setup';
import type { Task } from '../../core/task';
import { CaptureError } from '../errors';
import type { Capture } from '../read/read-capture';
import { BIT } from '../signals';
import { choosesFourBits } from '../start';
import { decodeI2c } from './i2c';
import {
  AIP31068_ADDRESS,
  findDisplay,
  type I2cDeviceSeen,
  type I2cDisplay,
  mayBeDisplay,
  surveyI2c,
} from './i2c-survey';
import { decodeParallel } from './parallel';
import { decodeSpi } from './spi';
import { Traffic } from './traffic';

const LOW_DATA_BITS = BIT.D0 | BIT.D1 | BIT.D2 | BIT.D3;

export interface DecodeOptions {
  /** The module that the user named. The wires overrule its bus, except among the I²C ones. */
  readonly override?: Setup | undefined;
  readonly fallback?: Setup | undefined;
  readonly i2cAddress?: number | undefined;
}

export interface Decoded {
  readonly setup: Setup;
  readonly traffic: Traffic;
  readonly notes: readonly string[];
}

export function* decode({ trace, wiring }: Capture, options: DecodeOptions): Task<Decoded> {
  let traffic = new Traffic();
  const notes: string[] = [];
  const usesE2 = (trace.moving & BIT.E2) !== 0;
  const named = options.override ?? assumedSetup(options.fallback, usesE2);
  if (!options.override)
    notes.push(`A capture does not name its module, so the ${named.module.id} is assumed.`);

  if (wiring.bus === 'parallel') {
    // Lower lines that never move are probes on pins that the host does not use.
    let width: 4 | 8 = trace.moving & LOW_DATA_BITS && named.bus.id !== '4bit' ? 8 : 4;
    const { controllers } = named.module.glass;
    if (usesE2 && controllers === 1)
      notes.push(`The ${named.module.id} has one enable, so E2 is left out.`);
    const enables = (1 << controllers) - 1;
    yield* decodeParallel(trace, width, enables, traffic);
    if (width === 8 && choosesFourBits(traffic)) {
      notes.push('The host selects 4-bit mode, so D0-D3 are left out.');
      yield* decodeParallel(trace, (width = 4), enables, (traffic = new Traffic()));
    }
    return { setup: onBus(named, `${width}bit`, notes), traffic, notes };
  }
  if (wiring.bus === 'spi') {
    yield* decodeSpi(trace, traffic);
    return { setup: onBus(named, 'spi', notes), traffic, notes };
  }
  const devices = yield* surveyI2c(trace, options.i2cAddress);
  const display = chooseDisplay(devices, options);
  notes.push(describeI2c(devices, display));
  if (display) yield* decodeI2c(trace, display, traffic);
  const bus = display?.bus ?? (named.bus.overI2c ? named.bus.id : 'pcf8574');
  return { setup: onBus(named, bus, notes, display?.device.address), traffic, notes };
}

function assumedSetup(fallback = createSetup(DEFAULT_MODULE), usesE2: boolean): Setup {
  const module = usesE2 && fallback.module.glass.controllers === 1 ? findModule('40x4') : undefined;
  if (module && !('refusal' in module)) return createSetup(module);
  // A default for scripts says nothing of how this board is wired.
  return { ...fallback, bus: busesFor(fallback.module, fallback.controller)[0] ?? fallback.bus };
}

function onBus(setup: Setup, id: Bus['id'], notes: string[], address?: number): Setup {
  const { module, rom, look } = setup;
  const bus = BUSES.find((each) => each.id === id) ?? setup.bus;
  const likely = [
    setup.controller,
    HD44780U,
    address === AIP31068_ADDRESS ? AIP31068 : RW1063,
    ...CONTROLLERS,
  ];
  const controller = likely.find((each) => busesFor(module, each).includes(bus));
  if (!controller)
    throw new CaptureError(`the ${module.id} needs two enables, which this bus lacks`);
  if (controller === setup.controller) return { ...setup, bus };
  notes.push(
    `The ${setup.controller.id} has no ${id} bus, so the controller is taken as the ${controller.id}.`,
  );
  return createSetup(module, { bus, controller, rom, look });
}

function chooseDisplay(
  all: readonly I2cDeviceSeen[],
  { override, i2cAddress }: DecodeOptions,
): I2cDisplay | undefined {
  const wanted = all.filter((device) =>
    i2cAddress === undefined ? mayBeDisplay(device) : device.address === i2cAddress,
  );
  const answering = wanted.filter(({ isAcknowledged }) => isAcknowledged);
  const id = override?.bus.id;
  const given = id === '8bit' || id === '4bit' || id === 'spi' ? undefined : id;
  const buses = given && [given];
  const found = findDisplay(answering, buses) ?? findDisplay(wanted, buses);
  if (found || !given) return found;
  // A driver that is set up for another backpack is worth seeing as this one takes it.
  const device = findDisplay(wanted)?.device ?? (wanted.length === 1 ? wanted[0] : undefined);
  return device && { device, bus: given };
}

function describeI2c(devices: readonly I2cDeviceSeen[], display: I2cDisplay | undefined): string {
  const list = (some: readonly I2cDeviceSeen[]): string =>
    listOf(
      some
        .slice(0, 8)
        .map(({ address }) => hex(address))
        .concat(some.length > 8 ? 'more' : []),
      'and',
    );
  if (!display) {
    if (devices.length === 0) return 'There is no I²C write here. Are SDA and SCL swapped?';
    const silent = devices.filter(({ isAcknowledged }) => !isAcknowledged);
    const hint = silent.length > 0 ? ` Nothing answers at ${list(silent)}: check the address.` : '';
    return `No display is found in the writes to ${list(devices)}.${hint}`;
  }
  const { device, bus } = display;
  const others = devices.filter((each) => each !== device && each.byteCount > 0);
  return (
    `This is ${BUSES.find(({ id }) => id === bus)?.description ?? bus} at ${hex(device.address)}.` +
    (device.isAcknowledged
      ? ''
      : ' It never acknowledges, so a real display there got none of this.') +
    (others.length > 0 ? ` Writes to ${list(others)} are left out.` : '')
  );
}
