# MicroPython with python_lcd
# Press Play, or type a time for "clock".
import time

from machine import I2C, Pin
from pico_i2c_lcd import I2cLcd

BELL = bytearray([0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00])

lcd = I2cLcd(I2C(0, sda=Pin(0), scl=Pin(1)), 0x27, 2, 16)
lcd.custom_char(0, BELL)

while True:
    year, month, day, hour, minute, second = time.localtime()[:6]
    lcd.move_to(3, 0)
    lcd.putstr(f"{year}-{month:02}-{day:02}")
    lcd.move_to(3, 1)
    lcd.putstr(f"{chr(0)} {hour:02}:{minute:02}:{second:02}")
    time.sleep(1)
