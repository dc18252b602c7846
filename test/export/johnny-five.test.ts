import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { BACKPACKS, connectBackpack } from '../../src/core/bus/backpacks';
import { ParallelPort } from '../../src/core/bus/parallel-port';
import { Diagnostics } from '../../src/core/diagnostics';
import { Emulator } from '../../src/core/emulator';
import { dotArt, frameOf } from '../../src/core/frame';
import type { Setup } from '../../src/core/setup';
import { range } from '../helpers';
import { exported } from './helpers';
import { EXAMPLES, scriptsFor } from './scripts';

const five = createRequire(import.meta.url)('johnny-five');

afterEach(() => vi.restoreAllMocks());

/** Runs a program with the real library, its pins and clocks wired to the emulator. */
async function dotsOf(code: string, setup: Setup) {
  const emulator = new Emulator(setup, new Diagnostics());
  let now = 50e6;
  const clock = vi.spyOn(process, 'hrtime');
  clock.mockImplementation((since = [0, 0]) => [0, (now += 20_000) - since[1]]);

  const levels = Array(14).fill(0);
  const port = new ParallelPort(emulator, 4);
  const backpack = connectBackpack(BACKPACKS.pcf8574, emulator);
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
      const enables = levels[8] | (levels[6] << 1);
      port.set(now, { rs: levels[7] === 1, rw: false, enables, data });
    },
    i2cWrite(_: number, byte: number) {
      backpack.start();
      backpack.receive((now += 2e6), byte);
    },
  });
  const board = new five.Board({ io, repl: false, debug: false, sigint: false });
  let done: unknown;
  const library = {
    Board: class {
      on = (_: 'ready', onReady: () => unknown) => (done = onReady());
    },
    LCD: function (options: object) {
      return new five.LCD({ board, ...options });
    },
  };
  const setTimeout = (resume: () => void, ms: number) => {
    now += ms * 1e6;
    resume();
  };
  const program = transformSync(code, { loader: 'ts', format: 'cjs' }).code;
  new Function('require', 'setTimeout', program)(() => library, setTimeout);
  await done;
  clock.mockRestore();
  return dotArt(frameOf(setup, emulator.recording.stateAfter(Infinity)));
}

test(
  'the real johnny-five draws the same dots',
  () =>
    fc.assert(
      fc.asyncProperty(scriptsFor('ts'), async (source) => {
        const { script, code } = exported(source, 'ts');
        expect(await dotsOf(code, script.result.setup), code).toEqual(script.dots);
      }),
      { examples: EXAMPLES, numRuns: Number(process.env.RUNS ?? 60) },
    ),
  120_000,
);
