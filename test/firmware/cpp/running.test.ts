import { describe, expect, it } from 'vitest';
import { endOf, momentOf } from '../../../src/core/timeline/moment';
import { setupOf } from '../../helpers';
import { checkSketch, runSketch } from '../helpers';
import { PYTHON_LCD } from '../scripted-fixture';
import { HEAD, sketch } from './fixture';

const COUNTER = sketch(
  'lcd.print("n=");',
  'lcd.setCursor(2, 0); lcd.print(++n); delay(1000);',
  'int n;',
);
const messages = ({ notes }: Awaited<ReturnType<typeof runSketch>>) =>
  notes!.map(({ message }) => message);

describe('how far a run goes', () => {
  it.each([
    ['setup', 'n='],
    [undefined, 'n=1'],
    ['playing', 'n=60'],
  ] as const)('until %s', async (until, shown) => {
    expect((await runSketch(COUNTER, { until })).rows[0]).toBe(shown);
  });

  it('moves the clock on while loop() spins', async () => {
    const loop = 'if (millis() - last >= 10000) { last += 10000; lcd.print("*"); }';
    const { rows } = await runSketch(sketch('delay(5000);', loop, 'unsigned long last;'), {
      until: 'playing',
    });
    expect(rows[0]).toBe('******');
  });

  it('takes the first endless loop of main() as the main loop', async () => {
    const source =
      'int on = 1;\nint main() { int n = 0; lcd_init(); while (on) { lcd_clear(); lcd_putc(48 + n++ % 10); _delay_ms(100); } }';
    expect((await runSketch({ 'main.c': source })).rows[0]).toBe('0');
    expect((await runSketch({ 'main.c': source.replace('(on)', '(1)') })).rows[0]).toBe('0');
  });

  it.each([
    [
      'while (digitalRead(KEY) == LOW) {}',
      'This loop waits for digitalRead(KEY), so the run ends here.',
    ],
    [
      'for (;;) { if (Serial.available()) break; delay(5); }',
      'This loop waits for Serial.available(), so the run ends here.',
    ],
    ['while (1);', 'This loop does not end, so the run ends here.'],
    ['again: delay(1); goto again;', 'This loop does not end, so the run ends here.'],
    [
      'for (long n = 0; ; n++) { if (n % 2) delay(900); }',
      'This loop does not end, so the run ends here.',
    ],
    [
      'for (byte i = 0; i < 256; i++) {  i = i; }',
      'The preview stops here, after 1,500,000 steps with no end in sight.',
    ],
  ])('ends at %s with a note', async (loop, note) => {
    const outcome = await checkSketch(
      sketch(`lcd.print("Wait"); ${loop} lcd.clear();`, '', '#define KEY 7'),
    );
    expect(outcome.rows[0]).toBe('Wait');
    expect(messages(outcome)).toEqual([note]);
  });

  it.each([
    'while (digitalRead(7) == LOW && millis() < 90000) {}',
    'int tries = 0; while (!digitalRead(7)) { if (++tries > 50) break; delay(10); }',
    'int left = 300; while (left > 0) { left--; delay(1000); }',
    'int n = 0; while (true) { if (++n > 300) break; delay(1000); }',
    'for (const char *s = "aaaa"; *s; s++) digitalRead(7);',
    'while (!Serial); while (Serial.read() >= 0); while (!sensor.begin());',
  ])('sees %s to its end', async (loop) => {
    const { rows, notes } = await runSketch(sketch(`${loop} lcd.print("Done");`));
    expect([rows[0], notes]).toEqual(['Done', []]);
  });
});

describe('inputs', () => {
  const SENSORS = sketch(
    'pinMode(KEY, INPUT_PULLUP); Serial.begin(9600); DateTime now = rtc.now();',
    'float t = dht.readTemperature(); lcd.print("T "); lcd.print(t, 1); lcd.print(digitalRead(KEY) ? " up " : " dn "); lcd.print(analogRead(0));',
    '#define KEY 7\nDHT dht(2, DHT22);',
  );

  it('read 0, or HIGH when pulled up, and only those that are used are listed', async () => {
    const { rows, inputs } = await runSketch(SENSORS);
    expect(rows[0]).toBe('T 0.0 up 0');
    expect(inputs).toEqual([
      { name: 'dht.readTemperature()', label: 'dht.readTemperature()', value: '0.0' },
      { name: 'digitalRead(7)', label: 'digitalRead(KEY)', value: '1' },
      { name: 'analogRead(A0)', label: 'analogRead(0)', value: '0' },
    ]);
  });

  it('take a value by name, by label or without their arguments', async () => {
    const inputs = {
      'dht.readTemperature': '-12.5',
      'digitalRead( KEY )': 'low',
      'analogRead(A0)': '0x10',
    };
    expect((await runSketch(SENSORS, { inputs })).rows[0]).toBe('T -12.5 dn 16');
  });

  it('may be texts, keys, members and results written through a pointer', async () => {
    const body =
      'lcd.print(WiFi.SSID()); char k = pad.getKey(); lcd.print(k); DateTime now = rtc.now(); lcd.print(now.hour()); int v; probe.read(&v); lcd.print(v);';
    const inputs = { 'WiFi.SSID()': 'home', 'pad.getKey()': '#', 'now.hour()': '23', v: '5' };
    expect((await runSketch(sketch(body), { inputs })).rows[0]).toBe('home#235');
  });

  it('mark the cells that depend on them, and no others', async () => {
    const body =
      'lcd.print("ab"); char b[8]; sprintf(b, "c%d", analogRead(A1) + 10); lcd.print(b); lcd.setCursor(0, 1); lcd.print(1); if (!digitalRead(2)) lcd.print("x");';
    const { result } = await runSketch(sketch(body));
    const marked = momentOf(result, endOf(result)).frame.cells.map((row) =>
      row
        .map((cell) => (cell.uncertain ? '?' : '.'))
        .join('')
        .slice(0, 6),
    );
    expect(marked).toEqual(['...??.', '.?....']);
  });

  it('remembers what was written to EEPROM', async () => {
    const body =
      'long n; EEPROM.put(4, 70000L); EEPROM.get(4, n); lcd.print(n); EEPROM.write(0, 9); lcd.print(EEPROM.read(0)); lcd.print(EEPROM.read(1));';
    expect((await runSketch(sketch(body), { inputs: { 'EEPROM.read(1)': '255' } })).rows[0]).toBe(
      '700009255',
    );
  });
});

describe('the module', () => {
  const source = sketch('lcd.print("Hi");');

  it('comes from a setting, then a comment, then the picker', async () => {
    const commented = `// lcd: L2014 rom=A02\n${source}`;
    const [configured, override] = [setupOf('24x2'), setupOf('40x2')];
    expect((await runSketch(source, { configured })).module.id).toBe('24x2');
    const { module, result } = await runSketch(commented, { configured });
    expect([module.id, result.setup.rom.id, result.setup.bus.id]).toEqual(['L2014', 'A02', '4bit']);
    expect((await runSketch(commented, { configured, override })).module.id).toBe('40x2');
  });

  it.each([
    'lcd.print("/* lcd: 8x2 */");',
    'lcd.print(R"(\n// lcd: 8x2\n)");',
    '// lcd.print("/* lcd: 8x2 */");',
  ])('does not come from the string in %j', async (line) => {
    expect((await runSketch(sketch(line))).module.id).toBe('16x2');
  });

  it('comes from a comment in a block, or after a string that looks like one', async () => {
    for (const line of ['/*\r\n * lcd: 8x2\r\n */', 'lcd.print("/*"); // lcd: 8x2'])
      expect((await runSketch(sketch(line))).module.id).toBe('8x2');
  });

  it('says why a comment is ignored, unless it is just a remark', async () => {
    expect(messages(await runSketch(`// lcd: L2041\n${source}`))[0]).toMatch(/ignored.*L2041/);
    expect(messages(await runSketch(`// lcd: wired as below\n${source}`))).toEqual([]);
  });

  it.each([
    ['', {}, '24464'],
    ['#include <WiFi.h>', {}, '90000'],
    ['', { intBits: 32 }, '90000'],
    ['#include <WiFi.h>', { intBits: 16 }, '24464'],
  ] as const)('has the int of %j with %j', async (include, options, shown) => {
    expect(
      (await runSketch(sketch('int a = 300; lcd.print(a * a);', '', include), options)).rows[0],
    ).toBe(shown);
  });
});

describe('limits', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}`).join('\n');

  it.each([
    ['recursion', 'down(1);', 'int down(int n) { return down(n + 1) + 1; }'],
    ['a string that doubles', 'String s = "x"; while (true) s += s;', ''],
    ['a huge array', 'static char big[2000000000L]; big[1] = 1;', ''],
    ['a huge table', 'long t[30000][30000];', ''],
    ['a leak', 'for (;;) malloc(10000 + n++ % 2);', 'int n;'],
    ['a huge field', 'char b[4]; sprintf(b, "%999999999d", 1);', ''],
    ['constructors that never end', 'A a;', 'struct A { A() { new A(); } };'],
  ])('stops %s and keeps the screen', async (_, body, globals) => {
    const { rows, diagnostics } = await runSketch(sketch(`lcd.print("Hi"); ${body}`, '', globals));
    expect([rows[0], diagnostics.map(({ code }) => code)]).toEqual(['Hi', ['limit']]);
  });

  it('points at a macro that explodes', async () => {
    await checkSketch(`${HEAD}#define M0 x\n${doubling}\nvoid setup() { «limit:M40»; }`);
  });

  it('refuses a file over 4 MB', async () => {
    const { diagnostics } = await runSketch(`// ${'x'.repeat(5_000_000)}\n${COUNTER}`);
    expect(diagnostics.map(({ code }) => code)).toEqual(['limit']);
  });
});

it('silences a warning by a comment', async () => {
  await checkSketch(
    sketch('// lcd-ignore not-in-rom\nlcd.print("~");\nlcd.print("«not-in-rom:~»");'),
  );
});

it('is not silenced by a string', async () => {
  await checkSketch(
    sketch('Serial.print("// lcd-ignore not-in-rom");\nlcd.print("«not-in-rom:~»");'),
  );
  await checkSketch(
    `${PYTHON_LCD}"""\n# lcd-ignore not-in-rom """\nlcd.putstr("«not-in-rom:~»")`,
    {},
    'main.py',
  );
});

it('takes no board from an include that is commented out', async () => {
  const source = sketch('lcd.print(sizeof(int));', '', '/*\n#include <ESP8266WiFi.h>\n*/');
  expect((await runSketch(source)).rows[0]).toBe('2');
});

it('follows an endless loop while its writes still change the glass', async () => {
  expect((await runSketch(sketch('while (true) { lcd.print(1); delay(500); }'))).rows[1]).toBe(
    '1'.repeat(16),
  );
});

it("passes a wait for a peripheral's flag, and reads attributes and build times", async () => {
  const globals = '[[deprecated]] void old() {}\nvoid tick() interrupt 1 {}';
  const { rows, notes } = await runSketch(
    sketch(
      'ADCSRA |= 1 << ADSC; while (ADCSRA & (1 << ADSC)); lcd.print(F("at " __TIME__));',
      '',
      globals,
    ),
  );
  expect([rows[0], notes]).toEqual(['at 00:00:00', []]);
});

it("takes a call that the sketch's own function cannot take for a library's", async () => {
  const source = sketch(
    'setTime(1, 2, 3); lcd.print(min(4, 5));',
    '',
    'void setTime() { lcd.print("own"); }\nint min() { return 0; }',
  );
  expect((await runSketch(source)).rows[0]).toBe('4');
});

it("takes C++'s keywords for names, as plain C does", async () => {
  const { rows } = await runSketch({
    'main.c':
      '#include "lcd.h"\nint main(void) { int new = 3, class = 2; lcd_init(LCD_DISP_ON); lcd_putc(48 + new + class); }',
  });
  expect(rows[0]).toBe('5');
});

it('copies what a lambda captures by value, and lists a destructor that it does not run', async () => {
  const body =
    'int a = 1, b = 1; auto f = [=, &b]() { return a * 10 + b; }; a = b = 2; lcd.print(f());';
  const outcome = await runSketch(
    sketch(body, '', 'struct Wipe { ~Wipe() { lcd.clear(); } };\nstruct Plain { ~Plain() {} };'),
  );
  expect([outcome.rows[0], messages(outcome)]).toEqual(['12', ['Skipped this destructor.']]);
});
