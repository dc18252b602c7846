import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NOT_FOLLOWED } from '../../src/firmware/machine/statements';
import { mutated } from '../mutations';
import { PROGRAMS, sketchOf } from './cpp/programs';
import { runSketch } from './helpers';
import * as python from './python/programs';
import * as typescript from './typescript/programs';

const SAMPLES: Record<string, string[]> = {
  'sketch.ino': Object.values(PROGRAMS).map(([globals, body]) =>
    sketchOf(globals, body.replaceAll('; ', ';\n')),
  ),
  'main.py': Object.values(python.PROGRAMS).map(python.withDisplay),
  'main.ts': Object.values(typescript.PROGRAMS).map(typescript.withDisplay),
};

/** Whatever the source, the run ends, and never by a fault of ours. */
async function survives(name: string, source: string) {
  const { notes, diagnostics } = await runSketch({ [name]: source });
  expect(notes!.filter(({ message }) => message.includes(NOT_FOLLOWED))).toEqual([]);
  expect(
    diagnostics.filter(({ severity, code }) => severity === 'error' && code !== 'limit'),
  ).toEqual([]);
}

describe.each(Object.entries(SAMPLES))('%s', (name, samples) => {
  const sample = fc.constantFrom(...samples);

  it(
    'survives being typed from the top',
    () =>
      fc.assert(
        fc.asyncProperty(sample, fc.nat(), (source, at) =>
          survives(name, source.slice(0, at % source.length)),
        ),
      ),
    120_000,
  );

  it(
    'survives tokens that are dropped, repeated or swapped',
    () => fc.assert(fc.asyncProperty(mutated(samples), (source) => survives(name, source))),
    120_000,
  );
});
