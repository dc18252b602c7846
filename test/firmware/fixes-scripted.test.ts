import { expect, test } from 'vitest';
import { applyEdits } from '../../src/core/source';
import { firmwareFixes } from '../../src/firmware/fixes/fixes';
import { runSketch } from './helpers';
import { ADAFRUIT, five, PYTHON_LCD, rplcd } from './scripted-fixture';

const { raw } = String;
const FULL = '0123456789abcdef';

const OVER_I2C_BUS = `const lcd = require('i2c-bus').openSync(1);
function nibble(levels) { for (const e of [4, 0]) lcd.sendByteSync(0x27, levels | e | 8); }
function send(code, rs) { nibble(code & 0xf0 | rs); nibble(code << 4 & 0xf0 | rs); }
for (const levels of [0x30, 0x30, 0x30, 0x20]) { nibble(levels); sleep(5); }
send(0x28, 0);
send(0x0c, 0);
`;

/** The source, then the rows after each of its fixes but the one that silences. */
test.each<[string, ...string[]]>([
  [`${PYTHON_LCD}lcd.putstr("1°C")`, '1ﾟC'],
  [`${PYTHON_LCD}lcd.putstr("café")`, 'caf⑦', 'cafe'],
  [
    `${PYTHON_LCD}for n in (100, 99):\n  lcd.move_to(0, 0)\n  lcd.putstr(str(n))\n  time.sleep(1)`,
    '99',
  ],
  [
    `${PYTHON_LCD}lcd.custom_char(0, [1] * 8)\nlcd.custom_char(8, [2] * 8)\nlcd.putchar(chr(8))`,
    '⑦',
  ],
  [`${rplcd()}lcd.write_string("1°C")`, '1ﾟC'],
  [`${rplcd(', charmap="A02"')}lcd.write_string("1°C")`, '1ﾟC'],
  [`${rplcd()}time.sleep(1)\nlcd.command(1)\nlcd.write_string("a")`, 'a'],
  [`${ADAFRUIT}lcd.message = "${FULL}gh"`, `${FULL}|gh`, FULL],
  [`${ADAFRUIT}lcd.message = "~"`, '⑦'],
  [
    `${ADAFRUIT.replace('16, 2', '16, 4')}y = 2\nlcd.cursor_position(4, y)\nlcd.message = "a"`,
    '||    a',
  ],
  [five(raw`lcd.print("a\nb");`), 'a|b', 'ab'],
  [five(raw`lcd.print("\127\nb");`), 'W|b', 'Wb'],
  [five(`lcd.clear().print("${FULL}gh");`), `${FULL}|gh`, FULL],
  [five('lcd.useChar("bell").print(":bell:");'), '⑦'],
  [five('lcd.print("~");'), '⑦'],
  [`${OVER_I2C_BUS}send(0x01, 0);\nsend(0x41, 1);`, 'A'],
  [five('for (const n of [100, 99]) lcd.home().print(n);'), '99'],
])('each fix removes the warning: %s', async (source, ...screens) => {
  const run = (text: string) => runSketch({ [text.includes('require') ? 'a.js' : 'a.py']: text });
  const { result } = await run(source);
  expect(result.diagnostics).toHaveLength(1);
  const fixes = firmwareFixes(result, result.diagnostics[0]!);
  const outcomes = await Promise.all(fixes.map(({ edits }) => run(applyEdits(source, edits))));
  expect(outcomes.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  expect(outcomes.slice(0, -1).map(({ rows }) => rows.join('|').replace(/\|+$/, ''))).toEqual(
    screens,
  );
});
