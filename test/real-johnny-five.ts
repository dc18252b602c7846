import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { vi } from 'vitest';
import { BACKPACKS, connectBackpack } from '../src/core/bus/backpacks';
import { I2cPort } from '../src/core/bus/i2c-port';
import { ParallelPort } from '../src/core/bus/parallel-port';
import { Diagnostics } from '../src/core/diagnostics';
import { Emulator } from '../src/core/emulator';
import { frameOf } from '../src/core/frame';
import type { Setup } from '../src/core/setup';
import { range, setupOf } from './helpers';

export const five = createRequire(import.meta.url)('johnny-five');

/** The real driver, with its pins and its busy-wait clock wired to the emulator. */
export function connect(words: string, options: object) {
  const { board, ...bench } = boardFor(setupOf(words));
  return { lcd: new five.LCD({ board, ...options }), ...bench };
}

/** RS is pin 7, the enables 8 and 6, and the data 9 to 12. */
export function boardFor(setup: Setup) {
  const emulator = new Emulator(setup, new Diagnostics());
  let now = 50e6;
  vi.spyOn(process, 'hrtime').mockImplementation((since = [0, 0]) => [0, (now += 5000) - since[1]]);

  const levels = Array(14).fill(0);
  const port = new ParallelPort(emulator, 4);
  const backpack = BACKPACKS[setup.bus.id as keyof typeof BACKPACKS];
  const device = backpack ? connectBackpack(backpack, emulator) : new I2cPort(emulator);
  const io = Object.assign(new EventEmitter(), {
    name: 'mock',
    isReady: true,
    HIGH: 1,
    LOW: 0,
    MODES: { OUTPUT: 1 },
    pins: range(0, 14).map(() => ({ supportedModes: [1] })),
    analogPins: [],
    pinMode() {},
    i2cConfig() {},
    digitalWrite(pin: number, level: number) {
      levels[pin] = level;
      const data = (levels[12] << 7) | (levels[11] << 6) | (levels[10] << 5) | (levels[9] << 4);
      port.set(now, {
        rs: levels[7] === 1,
        rw: false,
        enables: levels[8] | (levels[6] << 1),
        data,
      });
    },
    i2cWrite(address: number, bytes: number | number[]) {
      // Firmata at 57,600 baud takes about this long to pass a write on.
      now += 2e6;
      if (address === 0x62) return; // the Grove module's backlight chip
      device.start();
      for (const byte of [bytes].flat()) device.receive((now += 90e3), byte & 0xff);
    },
  });
  const board = new five.Board({ io, repl: false, debug: false, sigint: false });
  return {
    board,
    emulator,
    wait: (milliseconds: number) => (now += milliseconds * 1e6),
    frame: () => frameOf(setup, emulator.recording.stateAfter(Infinity)),
  };
}
