import { describe, expect, it } from 'vitest';
import { runSketch } from '../helpers';
import { PROGRAMS, sketchOf } from './programs';

describe('C++ as an Uno runs it', () => {
  it.each(Object.entries(PROGRAMS))('%s', async (_, [globals, body, printed]) => {
    const { text, notes } = await runSketch(sketchOf(globals, body));
    expect(notes).toEqual([]);
    expect(text.join('').trimEnd()).toBe(printed);
  });
});
