import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MODULES } from '../../src/core/modules/catalogue';
import type { TargetId } from '../../src/export/target-ids';
import { runSketch } from '../firmware/helpers';
import { exported, FILE_NAMES } from './helpers';
import { EXAMPLES, scriptsFor } from './scripts';

/** True of the script's glass too, but looked for only in firmware. */
const FIRMWARE_ONLY = ['leftover'];

test.each(Object.keys(FILE_NAMES) as TargetId[])(
  'a script exported to %s and read back draws the same dots',
  (target) =>
    fc.assert(
      fc.asyncProperty(scriptsFor(target), async (source) => {
        const { script, code } = exported(source, target);
        const firmware = await runSketch({ [FILE_NAMES[target]]: code });
        if (source !== '') expect(firmware.module, code).toEqual(script.module);
        expect(firmware.dots, code).toEqual(script.dots);
        const known = [...script.diagnostics.map(({ code }) => code), ...FIRMWARE_ONLY];
        // A slow library may leave an unloaded code on the glass for long enough to be warned of.
        if (/\\x0|write/.test(source)) known.push('undefined-glyph');
        const added = firmware.diagnostics.filter(({ code }) => !known.includes(code));
        expect(added, code).toEqual([]);
        const skipped = firmware.result.notes.filter(({ kind }) => kind !== 'assumed');
        expect(skipped, code).toEqual([]);
      }),
      { examples: EXAMPLES, numRuns: Number(process.env.RUNS ?? 60) },
    ),
  120_000,
);

test.each(Object.keys(FILE_NAMES) as TargetId[])('waits in %s take their time', async (target) => {
  const { code } = exported('init | repeat 3 { | print "x" | wait 2s | } | print "y"', target);
  const { timeUs, rows } = await runSketch({ [FILE_NAMES[target]]: code });
  expect(rows[0]).toBe('xxxy');
  expect(Math.round(timeUs / 1e6)).toBe(6);
});

test.each([...MODULES.map(({ id }) => id), '20x2 controller=KS0066 fosc=300kHz look=blue rom=A02'])(
  'the lcd: comment brings back the module %s',
  async (words) => {
    const { script, code } = exported(`module ${words} | init | print "Hi"`, 'arduino');
    const { result } = await runSketch(code);
    const { bus } = result.setup;
    expect(result.setup).toEqual({ ...script.result.setup, bus });
  },
);
