import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { dotArt } from '../../src/core/frame';
import type { Setup } from '../../src/core/setup';
import { boardFor, five } from '../real-johnny-five';
import { exported } from './helpers';
import { EXAMPLES, scriptsFor } from './scripts';

/** Runs a program with the real library, its pins and clocks wired to the emulator. */
async function dotsOf(code: string, setup: Setup) {
  const { board, wait, frame } = boardFor(setup);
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
    wait(ms);
    resume();
  };
  const program = transformSync(code, { loader: 'ts', format: 'cjs' }).code;
  new Function('require', 'setTimeout', program)(() => library, setTimeout);
  await done;
  vi.restoreAllMocks();
  return dotArt(frame());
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
