import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mutated } from '../mutations';
import { BELL_HEX, find } from './helpers';

const example = (name: string) => readFileSync(`media/examples/${name}`, 'utf8');

const SAMPLES = [
  ['cpp', example('thermometer.ino')],
  ['python', example('clock.py')],
  ['lcd', example('hello.lcd')],
  [
    'typescript',
    `const icons = { bell: [${BELL_HEX}], more: new Uint8Array([${BELL_HEX}]) };\nlcd.createChar('bell', icons.bell);`,
  ],
] as const;

test.each(SAMPLES)(
  'the finder survives %s that is half-typed or damaged',
  async (language, sample) => {
    const survives = async (text: string) => {
      const { glyphs } = await find(language, text);
      expect(
        glyphs.filter(
          ({ anchor, rows }) => anchor > text.length || rows.some((row) => !(row >= 0 && row < 32)),
        ),
      ).toEqual([]);
    };
    expect((await find(language, sample)).glyphs).not.toEqual([]);
    for (let length = 0; length < sample.length; length++) await survives(sample.slice(0, length));
    await fc.assert(fc.asyncProperty(mutated([sample]), survives));
  },
  60_000,
);
