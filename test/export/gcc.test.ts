import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { Diagnostics } from '../../src/core/diagnostics';
import { Driver } from '../../src/core/driver';
import { Emulator } from '../../src/core/emulator';
import { dotArt, frameOf } from '../../src/core/frame';
import type { Setup } from '../../src/core/setup';
import { exported } from './helpers';
import { EXAMPLES, scriptsFor } from './scripts';
import { lacks } from '../tools';

const folder = mkdtempSync(join(tmpdir(), 'lcd-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

const FLAGS = '-std=c99 -pedantic -Wall -Wextra -Wconversion -Werror'.split(' ');
const BOARD = String.raw`#include <stdint.h>
#include <stdio.h>
void lcd_command(uint8_t byte) { printf("instruction %d\n", byte); }
void lcd_data(uint8_t byte) { printf("data %d\n", byte); }
void lcd_delay_us(uint32_t us) { printf("delay %lu\n", (unsigned long)us); }
`;

function trafficOf(code: string) {
  writeFileSync(join(folder, 'a.c'), code);
  writeFileSync(join(folder, 'board.c'), BOARD);
  execFileSync('gcc', [...FLAGS, 'a.c', 'board.c', '-o', 'a.out'], { cwd: folder });
  return execFileSync(join(folder, 'a.out'), { encoding: 'utf8' }).split('\n').filter(Boolean);
}

/** Waits only as long as the file's comment asks of the three functions. */
function play(traffic: string[], setup: Setup, pauseUs: number) {
  const diagnostics = new Diagnostics();
  const emulator = new Emulator(setup, diagnostics);
  const driver = new Driver(emulator);
  driver.pace = pauseUs * 1000;
  for (const [word, digits] of traffic.map((line) => line.split(' '))) {
    const [register, value] = [word === 'data' ? word : ('instruction' as const), Number(digits)];
    if (word === 'delay') driver.wait(value * 1000);
    else if (setup.bus.width === 8) driver.send(register, value);
    else for (const nibble of [value >> 4, value & 15]) driver.sendNibble(register, nibble);
  }
  return {
    dots: dotArt(frameOf(setup, emulator.recording.stateAfter(Infinity))),
    lost: diagnostics.inSourceOrder().filter(({ code }) => ['busy', 'half-byte'].includes(code)),
  };
}

test.skipIf(lacks('gcc'))(
  'exported C compiles with no warning, and its traffic draws the same dots',
  () => {
    fc.assert(
      fc.property(scriptsFor('c'), (source) => {
        const { script, code } = exported(source, 'c');
        const pauseUs = Number(/wait (\d+) us/.exec(code)![1]);
        expect(play(trafficOf(code), script.result.setup, pauseUs), code).toEqual({
          dots: script.dots,
          lost: [],
        });
      }),
      { examples: EXAMPLES, numRuns: Number(process.env.RUNS ?? 25) },
    );
  },
  120_000,
);
