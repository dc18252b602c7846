export const PYTHON_LCD = `from machine import I2C, Pin
from machine_i2c_lcd import I2cLcd
import time
i2c = I2C(0)
lcd = I2cLcd(i2c, i2c.scan()[0], 2, 16)
`;

export const rplcd = (more = '') => `from RPLCD.i2c import CharLCD
import time
lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2${more})
`;

export const ADAFRUIT = `import board
from adafruit_character_lcd.character_lcd_i2c import Character_LCD_I2C
lcd = Character_LCD_I2C(board.I2C(), 16, 2)
`;

export const five = (body: string, options = '{ pins: [7, 8, 9, 10, 11, 12] }') => `
const five = require("johnny-five");
const board = new five.Board();
board.on("ready", () => {
  const lcd = new five.LCD(${options});
  ${body}
});`;
