import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textRows } from '../../src/core/frame';
import type { Run } from '../../src/core/run';
import { runToEnd } from '../../src/core/task';
import {
  afterLine,
  atTime,
  clipOf,
  endOf,
  momentOf,
  type Point,
} from '../../src/core/timeline/moment';
import { digitsOf, meaningOf, transfersBetween, writerOf } from '../../src/core/timeline/transfers';
import { range, run } from '../helpers';
import { at } from '../script/service/fixture';
import { anyTraffic } from './traffic';

const firstRow = (result: Run, point: Point) =>
  textRows(momentOf(result, point).frame)[0].trimEnd();

test('the screen at a line is that of a run that stops there', () => {
  fc.assert(
    fc.property(anyTraffic, anyTraffic, fc.nat(90), (outside, inside, line) => {
      const script = `module 40x4 bus=4bit | init | repeat 2 { | repeat 2 { | ${inside} | } | // note | } | ${outside}`;
      const [whole, short] = [run(script).result, run(script, { untilLine: line }).result];
      expect(afterLine(whole, line)).toEqual(endOf(short));
    }),
  );
});

test('stepping goes by statement or by transfer, and stops at the ends', () => {
  const { run } = at('module 16x2 bus=4bit | init | print "ab" | repeat 2 { print "c" }');
  const walk = (unit: 'statement' | 'transfer', count: number) => {
    let steps = run.recording.length;
    return range(0, count).map(() =>
      firstRow(run, { steps: (steps = run.recording.boundary(steps, unit, -1)), time: 0 }),
    );
  };
  expect(walk('transfer', 4)).toEqual(['abc', 'ab', 'a', '']);
  expect(walk('statement', 3)).toEqual(['abc', 'ab', '']);
  expect([
    run.recording.boundary(0, 'statement', 1),
    run.recording.boundary(0, 'statement', -1),
  ]).toEqual([14, 0]);
});

test('steps and transfers convert both ways, across snapshots', () => {
  const { recording } = run(
    'module 16x2 bus=4bit | init | nibble data 4 | repeat 3000 { write 65 66 }',
  ).result;
  fc.assert(
    fc.property(
      fc.nat(recording.transferCount),
      (transfers) => recording.transfersIn(recording.stepsOf(transfers)) === transfers,
    ),
  );
  expect(
    run('module 16x2 bus=4bit | init | repeat 3000 { write 65 }').result.recording.transferCount,
  ).toBe(3009);
});

test('a clip has a moment for each change, at the time of the run', () => {
  const { run } = at('init | repeat 3 { | wait 1s | print "x" | }');
  expect(firstRow(run, atTime(run, 2.5e9))).toBe('xx');
  const clip = clipOf(run, { from: 0.5e9, interval: 0.25e9, count: 8, inspecting: false });
  expect(clip.map(({ time, frame }) => [time / 1e9, textRows(frame)[0].trim()])).toEqual([
    [0.5, ''],
    [1.25, 'x'],
    [2.25, 'xx'],
  ]);
});

test('transfers say what they did', () => {
  const { recording } = at(
    'module 16x2 bus=4bit | init | print "A" | cgram 8 | write 4 | ddram 0 | read | status | pace manual | nibble data 4',
  ).run;
  const transfers = [...transfersBetween(recording, 14, recording.length)];
  expect(
    transfers.map((transfer) => `${digitsOf(transfer)} ${meaningOf(transfer)} ${transfer.outcome}`),
  ).toEqual([
    '41 "A" to DD RAM 0x00 done',
    '48 CG RAM address 0x08 done',
    '04 ..#.. to CG RAM 0x08 done',
    '80 DD RAM address 0x00 done',
    '41 read of DD RAM 0x00 done',
    '80 busy, counter 0x00 done',
    '4 half of a byte dropped',
  ]);
});

describe('a cell leads to the source that wrote it', () => {
  test.each([
    ['init | print "abc" | goto 1, 0 | print "‸X" | cgram 1 | write 1', 1, 0, 'X'],
    ['init | print "abc" | ‸clear | print "a"', 1, 0, 'clear'],
    ['init | print "a‸b" | shift display left | shift cursor right 9000', 0, 0, 'b'],
    ['init | print "‸a" | home | pace manual | print "b"', 0, 0, 'a'],
    ['module 40x4 bus=4bit | init | goto 0, 2 | print "‸l" | goto 0, 0 | print "u"', 0, 2, 'l'],
  ])('%j', (marked, column, row, source) => {
    const { run, offset } = at(marked);
    const { controller, address } = momentOf(run, endOf(run)).frame.cells[row][column];
    expect(runToEnd(writerOf(run.recording, run.recording.length, controller, address!))).toEqual({
      start: offset,
      end: offset + source.length,
    });
  });
});

test('the inspection has the window, the slots and the phase', () => {
  const { run } = at(
    'module L1642 bus=4bit | init | load g 2 | shift display left | wait 1ms | nibble data 4 | glyph g { 1 2 3 4 5 6 7 }',
  );
  const [{ ddram, slots, facts }] = momentOf(run, endOf(run)).controllers;
  expect(ddram.filter(({ visible }) => visible).map(({ address }) => address)).toEqual([
    ...range(1, 16),
    ...range(0x41, 16),
  ]);
  expect(slots.flatMap(({ written, rows }, slot) => (written ? [slot, ...rows] : []))).toEqual([
    2, 1, 2, 3, 4, 5, 6, 7, 0,
  ]);
  expect(Object.fromEntries(facts)).toMatchObject({
    Busy: 'no',
    Bus: '4-bit, lower nibble next',
    Shift: '1 left',
  });
});
