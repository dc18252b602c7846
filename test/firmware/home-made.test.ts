import { expect, test } from 'vitest';
import { checkSketch, runSketch } from './helpers';

const WAKE_UP = 'nibble(3, 0); delay(5); nibble(3, 0); delay(1); nibble(3, 0); nibble(2, 0);';

const overWire = (body: string, { wakeUp = WAKE_UP, clear = 'delay(2);' } = {}) => `
#include <Wire.h>
void put(byte levels) { Wire.beginTransmission(0x27); Wire.write(levels | 8); Wire.endTransmission(); }
void nibble(byte bits, byte rs) { put(bits << 4 | rs | 4); put(bits << 4 | rs); }
void lcd_command(byte code) { nibble(code >> 4, 0); nibble(code & 15, 0); }
void lcd_data(byte code) { nibble(code >> 4, 1); nibble(code & 15, 1); }
void lcd_print(const char *text) { while (*text) lcd_data(*text++); }
void setup() {
  ${wakeUp}
  lcd_command(0x28); lcd_command(0x0C); lcd_command(1); ${clear}
  ${body}
}
void loop() {}`;

test('a driver that writes to a backpack is interpreted', async () => {
  const { rows, result } = await checkSketch(
    overWire('lcd_print("Hi"); lcd_command(0xD4); lcd_data(0x34);'),
  );
  expect(rows).toEqual(['Hi', '', '', '4']);
  expect(result.setup.bus.id).toBe('pcf8574');
  expect(result.notes).toEqual([]);
});

test('its characters lead back to their literals', async () => {
  await checkSketch(overWire('lcd_print("21«utf8-bytes:°»C");'));
  await checkSketch(overWire(`lcd_data('«not-in-rom:~»');`));
  await checkSketch(overWire('lcd_print("0123456789abcdef«off-screen:gh»");'));
});

test('its mistakes are caught, once each', async () => {
  await checkSketch(overWire('«busy:lcd_command(0xC0)»; lcd_print("Hi");', { clear: '' }));
  await checkSketch(overWire('nibble(8, 0); «half-byte:lcd_print("Hi")»;'));
});

test('a delay that cannot be followed is taken to be long enough', async () => {
  const { rows } = await checkSketch(overWire('lcd_print("Hi");', { clear: 'timerWait(2);' }));
  expect(rows[0]).toBe('Hi');
});

test('wake-ups that are sent as whole bytes through the HAL get no warning', async () => {
  const { rows } = await checkSketch(
    `#include "stm32f1xx_hal.h"
    void send(char code, int rs) {
      uint8_t high = (code & 0xF0) | 8 | rs, low = (code << 4) | 8 | rs;
      uint8_t levels[4] = {high | 4, high, low | 4, low};
      HAL_I2C_Master_Transmit(&hi2c1, 0x4E, levels, 4, 100);
    }
    int main() {
      const char codes[] = {0x30, 0x30, 0x30, 0x20, 0x28, 0x08, 0x01, 0x06, 0x0C};
      const int waits[] = {5, 1, 10, 10, 1, 1, 2, 1, 0};
      HAL_Delay(50);
      for (int at = 0; at < 9; at++) { send(codes[at], 0); HAL_Delay(waits[at]); }
      send('O', 1); send('K', 1); // on the LCD
    }`,
    {},
    'main.c',
  );
  expect(rows[0]).toBe('OK');
});

const writing = (address: number, ...writes: number[][]) => `
  void setup() { ${writes.map((bytes) => `Wire.beginTransmission(${address}); ${bytes.map((byte) => `Wire.write(${byte});`).join(' ')} Wire.endTransmission(); delay(2);`).join('\n')} }
  void loop() {}`;

test('a controller with its own I²C is told from an OLED', async () => {
  const lcd = await runSketch(writing(0x3c, [0, 0x38], [0, 0x0c], [0, 1], [0x40, 72, 105]));
  expect([lcd.rows[0], lcd.diagnostics]).toEqual(['Hi', []]);
  const oled = await runSketch(writing(0x3c, [0, 0xae], [0, 0xa8], [0, 0x38], [0x40, 72, 105]));
  expect(oled.result.drivesLcd).toBe(false);
});

test('a clock and a keypad are left alone', async () => {
  const scan = [[0xfe], [0xfd], [0xfb], [0xf7], [0xef], [0xdf], [0xbf], [0x7f], [0xf0], [0x0f]];
  for (const source of [writing(0x20, ...scan, ...scan), writing(0x68, [0x34, 0x30, 0x34, 0x30])])
    expect((await runSketch(source)).result.drivesLcd).toBe(false);
  const { result } = await checkSketch(
    overWire('Wire.requestFrom(0x68, 1); lcd_data(48 + Wire.read());'),
  );
  expect(result.inputs).toMatchObject([{ name: 'Wire.read()', reachesGlass: true }]);
});

test('a Python driver is followed through SMBus', async () => {
  const { rows } = await checkSketch(
    `import smbus, time
bus = smbus.SMBus(1)
def lcd_byte(bits, mode):
    for half in (bits & 0xF0, bits << 4 & 0xF0):
        for enable in (0, 4, 0):
            bus.write_byte(0x27, half | mode | enable | 8)
            time.sleep(0.0005)
def lcd_string(message, line):
    lcd_byte(line, 0)
    for character in message.ljust(16):
        lcd_byte(ord(character), 1)
for code in (0x33, 0x32, 0x06, 0x0C, 0x28, 0x01):
    lcd_byte(code, 0)
lcd_string("a«not-in-rom:~»", 0xC0)
`,
    {},
    'main.py',
  );
  expect(rows).toEqual(['', 'a→']);
});

test("the firmware's own subclass of LcdApi is interpreted", async () => {
  const { rows } = await checkSketch(
    `from lcd_api import LcdApi
from machine import I2C
import time
class Mine(LcdApi):
    def __init__(self):
        self.i2c = I2C(0)
        for nibble in (3, 3, 3, 2):
            self.strobe(nibble << 4)
            time.sleep_ms(5)
        LcdApi.__init__(self, 2, 8)
        self.hal_write_command(self.LCD_FUNCTION | self.LCD_FUNCTION_2LINES)
    def strobe(self, levels):
        self.i2c.writeto(0x27, bytes([levels | 12, levels | 8]))
    def hal_write_command(self, cmd):
        self.strobe(cmd & 0xF0)
        self.strobe(cmd << 4 & 0xF0)
        time.sleep_ms(2)
    def hal_write_data(self, data):
        self.strobe(data & 0xF0 | 1)
        self.strobe(data << 4 & 0xF0 | 1)
Mine().putstr("wraps at eight")
`,
    {},
    'main.py',
  );
  expect(rows).toEqual(['wraps at', ' eight']);
});
