import { expect, test } from 'vitest';
import { applyEdits } from '../../src/core/source';
import { firmwareFixes } from '../../src/firmware/fixes/fixes';
import { runSketch } from './helpers';
import { begun, PINS, sketch } from './libraries-fixture';

const { raw } = String;
const LOAD = 'lcd.createChar(0, dots); lcd.home();';
const counting = (draw: string) =>
  begun(`for (int n = 100; n > 98; n--) { lcd.home(); ${draw} delay(300); }`);
const on16x4 = (body: string) =>
  sketch('LiquidCrystal_I2C lcd(0x27, 16, 4);', `lcd.init(); ${body}`);

async function fixed(source: string) {
  const { result } = await runSketch(source);
  const [diagnostic, ...others] = result.diagnostics;
  if (!diagnostic || others.length > 0) throw new Error(`${result.diagnostics.length} warnings`);
  return firmwareFixes(result, diagnostic).map((fix) => ({
    ...fix,
    text: applyEdits(source, fix.edits),
  }));
}

/** The source, then the rows after each of its fixes but the one that silences. */
const CASES: [string, ...string[]][] = [
  [begun('lcd.print("1°C 2°C");'), '1ﾟC 2ﾟC'],
  [begun('lcd.print("café");'), 'caf⑦', 'cafe'],
  [begun(raw`lcd.print("\\a\\");`), '⑦a⑦'],
  [begun("lcd.print('~');"), '⑦'],
  [begun(raw`lcd.print("a\tb");`), 'ab'],
  [begun(raw`lcd.print("1\xDFC");`), '1ﾟC', '1ﾟC'],
  [begun(raw`${LOAD} lcd.print("\x00A");`), '⓪A'],
  [begun(raw`${LOAD} lcd.print("a\0 b");`), 'a⓪ b'],
  [begun('lcd.println("a"); lcd.print("b");'), 'ab', 'a|b'],
  [begun('if (true) lcd.println(1); else lcd.clear(); lcd.print("b");'), '1b', '1|b'],
  [begun('lcd.println(); lcd.print("b");'), 'b', '|b'],
  [begun(raw`lcd.print(F("a\r\nb"));`), 'a|b', 'ab'],
  [
    begun('lcd.setCursor(14, 0); lcd.print("abcd");'),
    `${' '.repeat(14)}ab|cd`,
    `${' '.repeat(14)}ab`,
  ],
  [
    sketch(PINS, 'lcd.begin(20, 4); lcd.print("0123456789abcdefghijkl");'),
    '0123456789abcdefghij|kl',
    '0123456789abcdefghij',
  ],
  [begun('lcd.createChar(1, dots);\n  // Now say so.\n  lcd.print("a");'), 'a'],
  [
    begun(
      'byte b[8] = {9}; lcd.createChar(0, dots); lcd.createChar(8, b); lcd.home(); lcd.write(byte(8));',
    ),
    '⑦',
    '⓪',
  ],
  [counting('lcd.print(n);'), '99'],
  [counting('lcd.print(n); lcd.print("%");'), '99%'],
  [counting(`lcd.print(n); lcd.write('%');`), '99%'],
  [begun('lcd.print("OFF"); lcd.home(); lcd.print("ON");'), 'ON'],
  [on16x4('lcd.setCursor(0, 2); lcd.print("a");'), '||a'],
  [on16x4('for (int y = 1; y < 4; y++) { lcd.setCursor(y & 1, y); lcd.print(y); }'), '| 1|2| 3'],
  [begun('lcd.command(1); lcd.print("abcdefgh");'), 'abcdefgh'],
];

test.each(CASES)('each fix removes the warning: %s', async (source, ...screens) => {
  const outcomes = await Promise.all((await fixed(source)).map(({ text }) => runSketch(text)));
  expect(outcomes.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  expect(outcomes.slice(0, -1).map(({ rows }) => rows.join('|').replace(/\|+$/, ''))).toEqual(
    screens,
  );
});

test('a new statement gets a line of its own, and silencing comes last', async () => {
  const [insert, silence] = await fixed(begun('lcd.createChar(1, dots);\n  lcd.print("a");'));
  expect(insert?.text).toContain('\n  lcd.setCursor(0, 0);\n  lcd.print("a");');
  expect(silence).toMatchObject({ lastResort: true });
  expect(silence?.text).toContain('\n  // lcd-ignore text-in-cgram\n  lcd.print("a");');
});

test('no statement is put into an expression', async () => {
  expect(await fixed(begun('lcd.createChar(1, dots); int n = lcd.print("a");'))).toHaveLength(1);
});
