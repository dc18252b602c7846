import { expect, test } from 'vitest';
import { checkSketch, runSketch } from '../helpers';
import { PYTHON_LCD } from '../scripted-fixture';

const FULL = '0123456789abcdef';
const check = (source: string) => checkSketch(source, {}, 'main.py');

const overGpio = (order: string) => `import RPi.GPIO as GPIO
LCD_RS, LCD_E, DATA, LIGHT = 7, 8, [25, 24, 23, 18], 15
GPIO.output(LIGHT, True)
def lcd_byte(bits, mode):
    GPIO.output(LCD_RS, mode)
    for half in (bits >> 4, bits & 15):
        for at in ${order}:
            GPIO.output(DATA[at], half >> at & 1)
        GPIO.output(LCD_E, True)
        GPIO.output(LCD_E, False)
def lcd_string(text):
    for character in text:
        lcd_byte(ord(character), True)
for code in (0x33, 0x32, 0x06, 0x0C, 0x28, 0x01, 0xC1):
    lcd_byte(code, False)
`;

test.each(['range(4)', '(3, 2, 1, 0)'])(
  'a driver on four pins, set in the order %s',
  async (order) => {
    const { rows, result } = await check(`${overGpio(order)}lcd_string("Hi«not-in-rom:~»")`);
    expect([rows, result.setup.bus.id, result.notes]).toEqual([['', ' Hi→'], '4bit', []]);
  },
);

test('a driver on eight pins, whose object knows its size', async () => {
  const { rows, module, result } = await check(`from machine import Pin
class Lcd:
    def __init__(self, cols, rows):
        self.cols, self.rows = cols, rows
        self.rs, self.enable = Pin(8, Pin.OUT), Pin(9, Pin.OUT)
        self.data = [Pin(n, Pin.OUT) for n in range(8)]
        for code in (0x38, 0x0C, 0x01):
            self.send(code, 0)
    def send(self, code, is_data):
        self.rs.value(is_data)
        self.enable.on()
        for at, pin in enumerate(self.data):
            pin(code >> at & 1)
        self.enable.off()
lcd = Lcd(20, 4)
for character in "${FULL}gh":
    lcd.send(ord(character), 1)`);
  expect([rows[0], module.id, result.setup.bus.id]).toEqual([`${FULL}gh`, '20x4', '8bit']);
});

test('a stepper motor with an enable pin is no display', async () => {
  const { result } = await check(`import RPi.GPIO as GPIO
for step in (1, 2, 4, 8, 1, 2):
    GPIO.output(EN, 1)
    GPIO.output([1, 2, 3, 4], [step & 1, step & 2, step & 4, step & 8])
    GPIO.output(EN, 0)`);
  expect(result.drivesLcd).toBe(false);
});

test("a driver over CircuitPython's I2CDevice", async () => {
  const { rows } = await check(`import board, microcontroller
from adafruit_bus_device.i2c_device import I2CDevice
i2c = board.I2C()
while i2c.try_lock():
    pass
lcd = I2CDevice(i2c, 0x27)
for levels in (0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0xC0, 0x41, 0x11):
    with lcd:
        lcd.write(bytes([levels | 12, levels | 8]))
    microcontroller.delay_us(5000)`);
  expect(rows[0]).toBe('A');
});

/** The rows follow from the library's source. */
test('rpi_lcd breaks a text at a space, and aligns each row', async () => {
  const { rows } = await check(`from rpi_lcd import LCD
lcd = LCD(width=16, rows=2)
lcd.clear()
lcd.text("Hello to the whole wide world out there", 1, "right")`);
  expect(rows).toEqual(['    Hello to the', 'whole wide world']);
});

test("a board's clock is the one that it has been set to", async () => {
  const { rows } = await check(`${PYTHON_LCD}from machine import RTC
RTC().datetime((2024, 2, 29, 0, 23, 59, 58, 0))
start = time.time()
time.sleep(3)
lcd.putstr("%d-%d-%d %d %d:%d:%d" % RTC().datetime()[:7])
lcd.putstr("{:d} {}".format(time.time() - start, time.localtime()[2]))`);
  // MicroPython counts whole seconds, and 1 March 2024 was a Friday.
  expect(rows).toEqual(['2024-3-1 4 0:0:1', '3 1']);
});

const API = (more: string) => `class LcdApi:
    def __init__(self, num_lines, num_columns):
        self.implied_newline = False
${more}`;
const BOARD = `from lcd_api import LcdApi
import time
class I2cLcd(LcdApi):
    def __init__(self, i2c, i2c_addr, num_lines, num_columns):
        self.i2c = i2c
        for levels in (0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0xC0):
            self.hal_strobe(levels)
    def hal_strobe(self, levels):
        self.i2c.writeto(0x27, bytes([levels | 12, levels | 8]))
        time.sleep_ms(5)
`;

test.each([
  [
    'that drops every line feed after a wrap',
    '    def putchar(self, char):\n        if self.implied_newline:\n            pass',
    String.raw`lcd.putstr("${FULL}\n\na")`,
    [FULL, 'a'],
  ],
  [
    'with a method of its own',
    '    def letter(self):\n        self.hal_strobe(0x41)\n        self.hal_strobe(0x11)',
    'lcd.letter()',
    ['A', ''],
  ],
])("the project's lcd_api %s", async (_, more, use, expected) => {
  const files = {
    'main.py': PYTHON_LCD + use,
    'machine_i2c_lcd.py': BOARD,
    'lcd_api.py': API(more),
  };
  expect((await runSketch(files)).rows).toEqual(expected);
});

test('a copy of RPLCD in the project is not read', async () => {
  const { rows } = await runSketch({
    'main.py': 'from RPLCD.gpio import CharLCD\nCharLCD().write_string("Hi")',
    'RPLCD/gpio.py': 'class CharLCD:\n    def write_string(self, value):\n        pass',
  });
  expect(rows[0]).toBe('Hi');
});
