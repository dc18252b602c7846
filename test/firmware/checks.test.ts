import { describe, expect, test } from 'vitest';
import { setupOf } from '../helpers';
import { checkSketch, runSketch } from './helpers';
import { begun, PINS, sketch } from './libraries-fixture';

const { raw } = String;
const cases = (code: string, bodies: string[], wrap: (body: string) => string = begun) =>
  describe(code, () => {
    test.each(bodies)('%s', async (body) => void (await checkSketch(wrap(body))));
  });

const LOAD = (slot: number) => `lcd.createChar(${slot}, dots); lcd.home();`;
const HELPER = 'void at(int x, int y, const char *s) { lcd.setCursor(x, y); lcd.print(s); }';

cases('utf8-bytes', [
  'lcd.print("21.5«utf8-bytes:°»C");',
  'lcd.print("0123456789abcde«utf8-bytes:€»");',
  'String unit = "«utf8-bytes:°»C"; lcd.print(String(21) + unit);',
  'char line[17]; sprintf(line, "%d«utf8-bytes:°»", 4); lcd.print(line);',
  'const char *s = "«utf8-bytes:ä»"; while (*s) lcd.write(*s++);',
  raw`lcd.print("\xC2\xB0"); lcd.print((char)223); Serial.print("°");`,
]);

cases('hex-escape', [
  raw`lcd.print("70«hex-escape:\xDFF»");`,
  raw`lcd.print("«hex-escape:\x01A»");`,
  raw`lcd.print("\xDF" "F \337F \xDFK \x0DF");`,
]);

cases('nul-in-string', [
  raw`${LOAD(0)} lcd.print("a«nul-in-string:\0»b");`,
  raw`${LOAD(0)} lcd.print("«nul-in-string:\0»");`,
  raw`${LOAD(0)} lcd.print("ended\0"); lcd.print("\10"); lcd.print('\0');`,
  raw`const char *both = "on\0off"; lcd.print(both);`,
  raw`${LOAD(0)} char s[] = "abc"; s[1] = '\0'; lcd.print(s);`,
]);

cases('newline', [
  '«newline:lcd.println("a")»; delay(500);',
  raw`lcd.print("a«newline:\n»b");`,
  raw`${LOAD(2)} lcd.print("a«newline:\n»");`,
  raw`${LOAD(2)} lcd.print("\x0A"); lcd.write(10);`,
  '«newline:lcd.println("0123456789abcdef")»; lcd.print("next");',
  'lcd.println("0123456789abcdef"); lcd.setCursor(0, 1); lcd.print("next");',
]);

cases('not-in-rom', [
  raw`lcd.print("C:«not-in-rom:\\»");`,
  "lcd.print('«not-in-rom:~»');",
  raw`lcd.print("a«not-in-rom:\t»b");`,
  raw`lcd.print("\x7E\176"); lcd.write(126); lcd.write(0x5C);`,
  'String s = "abc"; s.toUpperCase(); lcd.print(s);',
]);

test('A02 has a backslash', async () => {
  const { diagnostics } = await runSketch(begun(raw`lcd.print("\\~");`), {
    override: setupOf('16x2 rom=A02'),
  });
  expect(diagnostics).toEqual([]);
});

cases('too-many-glyphs', [
  'byte other[8] = {9}; lcd.createChar(0, dots); lcd.createChar(«too-many-glyphs:8», other);',
  'byte other[8] = {9}; lcd.createChar(«too-many-glyphs:9», other); lcd.createChar(1, dots);',
  'for (int slot = 1; slot <= 8; slot++) { dots[0] = slot; lcd.createChar(slot, dots); }',
  'lcd.createChar(8, dots); dots[0] = 0; lcd.createChar(8, dots);',
]);

const counting = (draw: string) =>
  `for (int n = 100; n > 97; n--) { lcd.setCursor(0, 1); ${draw} delay(300); }`;
const over = (first: string, second: string) =>
  `lcd.print(${first}); delay(900); lcd.home(); lcd.print(${second});`;

cases('leftover', [
  counting('lcd.print(«leftover:n»);'),
  counting('lcd.print("T="); lcd.print(«leftover:n»); lcd.print("%");'),
  over('"OFF"', '«leftover:"ON"»'),
  counting('lcd.print(n); lcd.print("% ");'),
  counting('lcd.print(n); delay(20); lcd.print(" ");'),
  counting('lcd.print("   "); lcd.setCursor(0, 1); lcd.print(n);'),
  counting('lcd.clear(); lcd.print(n);'),
  counting('if (n < 100) lcd.print(" "); lcd.print(n);'),
  over('"00:00"', '12'),
  over('"00cm"', '12'),
  over('"Temp: 21"', '"Temp:"'),
  over('"Start"', '">"'),
  'const char *s = "scrolling"; for (int i = 0; i < 5; i++) { lcd.home(); lcd.print(s + i); delay(300); }',
]);

cases(
  'row-offset',
  [
    '«row-offset:lcd.setCursor(0, 2)»; lcd.print("0123456789abcdef");',
    'for (int row = 0; row < 4; row++) { «row-offset:lcd.setCursor(0, row)»; lcd.print("x"); }',
    'lcd.setCursor(0, 1); lcd.print("x");',
    'lcd.setCursor(-4, 2); lcd.print("x"); lcd.setCursor(2, 3); lcd.print("x");',
    'lcd.setCursor(9 - 4, 2); lcd.print("x");',
  ],
  (body) => sketch('LiquidCrystal_I2C lcd(0x27, 16, 4);', `lcd.init(); ${body}`),
);

cases(
  'off-screen',
  [
    'lcd.print("0123456789abcdef«off-screen:gh»");',
    'at(14, 0, "ab«off-screen:c»"); at(0, 1, "fits"); at(15, 1, "a«off-screen:b»");',
    'lcd.setCursor(14, 0); lcd.print(«off-screen:12345»);',
    'lcd.print("padded                  ");',
    'lcd.setCursor(12, 0); lcd.print(analogRead(A0) - 459.67); lcd.print("F");',
    'lcd.setCursor(15, 0); lcd.print(analogRead(A0)); lcd.print("«off-screen:%»");',
    'for (int x = 12; x < 16; x++) { lcd.clear(); at(x, 0, "<"); lcd.print("=>"); delay(200); }',
    'lcd.print("a long text that will scroll"); lcd.scrollDisplayLeft();',
    'for (int x = 10; x < 16; x++) { lcd.clear(); at(x, 0, "Hello"); delay(200); }',
  ],
  (body) => begun(body, HELPER),
);

cases(
  'row-overflow',
  [
    'lcd.print("0123456789abcdefghij«row-overflow:kl»");',
    'lcd.print(String("0123456789abcdefghij") + "«row-overflow:kl»");',
    'lcd.print("padded                  ");',
  ],
  (body) => sketch(PINS, `lcd.begin(20, 4); ${body}`),
);

cases('text-in-cgram', [
  'lcd.createChar(1, dots); lcd.print("«text-in-cgram:Saved»"); lcd.print("!");',
  'lcd.createChar(1, dots); lcd.write(«text-in-cgram:1»);',
  'lcd.command(0x40); for (int row = 0; row < 8; row++) lcd.write(dots[row]);',
]);

cases('undefined-glyph', [
  'lcd.write(«undefined-glyph:3»);',
  'lcd.write(3); lcd.createChar(3, dots);',
  'lcd.write(keypad.getKey());',
]);

cases('invalid-address', ['«invalid-address:lcd.setCursor(60, 0)»; lcd.print("x");']);

cases('busy', [
  'lcd.command(1); lcd.print("«busy:x»");',
  'lcd.command(1); lcd.print("«busy:a» text that outlasts it"); lcd.setCursor(0, 1); lcd.print("more");',
  'lcd.command(1); «busy:lcd.setCursor(0, 1)»; lcd.print("x");',
  'lcd.command(1); delay(2); lcd.print("x");',
]);

describe('not-initialised', () => {
  test.each([
    sketch(PINS, '«not-initialised:lcd.print("a")»; lcd.print("b");'),
    sketch(
      'LiquidCrystal_I2C lcd(0x27, 16, 2);',
      'delay(50); lcd.clear(); «not-initialised:lcd.print("a")»; lcd.print("b");',
    ),
    sketch(
      'LiquidCrystal_I2C lcd(0x27, 16, 2);',
      'lcd.backlight(); lcd.clear(); lcd.init(); lcd.print("a");',
    ),
    sketch(`${PINS} byte dots[8];`, 'lcd.createChar(1, dots); lcd.begin(16, 2); lcd.write(1);'),
  ])('%s', async (source) => void (await checkSketch(source)));
});

test('a value that the user has typed is checked for room', async () => {
  const source = begun('lcd.setCursor(12, 0); lcd.print(«off-screen:sensor.read()»);');
  await checkSketch(source, { inputs: { 'sensor.read()': '-12.5' } });
});
