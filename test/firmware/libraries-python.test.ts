import { expect, test } from 'vitest';
import { checkSketch } from './helpers';
import { ADAFRUIT, PYTHON_LCD, rplcd } from './scripted-fixture';

const { raw } = String;
const FULL = '0123456789abcdef';
const check = (source: string) => checkSketch(source, {}, 'main.py');

/** The rows follow from each library's source. */
test.each<[string, ...string[]]>([
  [`${PYTHON_LCD}lcd.putstr("${FULL}gh")`, FULL, 'gh'],
  [raw`${PYTHON_LCD}lcd.putstr("${FULL}\ngh")`, FULL, 'gh'],
  [raw`${PYTHON_LCD}lcd.putstr("a\nb\nc")`, 'c', 'b'],
  [`${PYTHON_LCD}lcd.putstr("a"); lcd.custom_char(1, [1] * 8); lcd.putchar(chr(1))`, 'a①', ''],
  [`${PYTHON_LCD}lcd.move_to(3, 1); lcd.putstr(str(lcd.cursor_x))`, '', '   3'],
  [`${PYTHON_LCD}lcd.putstr("«not-in-rom:°»")`, 'ｰ', ''],
  [
    raw`${PYTHON_LCD}class Mine(I2cLcd):
    def putchar(self, char):
        super().putchar("\xdf" if char == "°" else char)
lcd = Mine(i2c, 0x27, 2, 16)
lcd.putstr("1°C " + hex(lcd.i2c_addr))`,
    '1ﾟC 0x27',
    '',
  ],
  [raw`${rplcd()}lcd.write_string("ab\ncd\re")`, 'ab', 'e cd'],
  [raw`${rplcd()}lcd.write_string("${FULL}\r\ngh")`, FULL, 'gh'],
  [
    `${rplcd()}lcd.write_string("a"); lcd.command(1); time.sleep(1); lcd.home(); lcd.write_string("ab")`,
    ' b',
    '',
  ],
  [`${rplcd()}lcd.write_string("1«not-in-rom:°»C")`, '1 C', ''],
  [`${rplcd(', charmap="A00"')}lcd.write_string("1°C ä")`, '1ﾟC ä', ''],
  [`${rplcd(', auto_linebreaks=False')}lcd.write_string("${FULL}«off-screen:g»")`, FULL, ''],
  [`${rplcd()}from RPLCD import cursor\nwith cursor(lcd, 1, 2): lcd.write_string("a")`, '', '  a'],
  [
    raw`${ADAFRUIT}lcd.cursor_position(2, 0); lcd.column_align = True; lcd.message = "a\nb"`,
    '  a',
    '  b',
  ],
  [`${ADAFRUIT}lcd.cursor_position(2, 1); lcd.message = "a"; lcd.message = "b"`, 'b', '  a'],
  [`${ADAFRUIT}lcd.text_direction = lcd.RIGHT_TO_LEFT; lcd.message = "ab"`, 'ba'.padStart(16), ''],
  [
    raw`import Adafruit_CharLCD as LCD
lcd = LCD.Adafruit_CharLCDPlate()
lcd.set_cursor(2, 1); lcd.message("a\nb")`,
    '',
    'b a',
  ],
])('%s', async (source, ...rows) => {
  const outcome = await check(source);
  expect(outcome.rows).toEqual(rows);
  expect(outcome.result.notes).toEqual([]);
});

test("RPLCD's usual charmap is named as the cause", async () => {
  const { message } = await check(`${rplcd()}lcd.write_string("«not-in-rom:ä»")`);
  expect(message).toContain("pass charmap='A00'");
});

test('what the library refuses is skipped, with the reason', async () => {
  const { result } = await check(`${rplcd()}lcd.cursor_pos = (2, 0)`);
  expect(result.notes[0]?.message).toContain('no row 2');
});

test('a pin that is pulled up reads 1', async () => {
  const { rows, result } = await check(
    `${PYTHON_LCD}key = Pin(14, Pin.IN, Pin.PULL_UP)\nlcd.putstr(str(key.value()))`,
  );
  expect(rows[0]).toBe('1');
  expect(result.inputs).toMatchObject([{ name: 'Pin(14).value()', label: 'key.value()' }]);
});

test('a wrap from the last row to the first is no overflow', async () => {
  const { rows } = await check(
    `${PYTHON_LCD.replace('2, 16', '4, 20')}lcd.move_to(19, 3); lcd.putstr("ab")`,
  );
  expect(rows[0]).toBe('b');
});
