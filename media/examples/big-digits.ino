// Digits two rows high
// They take three glyphs and the ROM's
// full block. Press Play to count.
#include <LiquidCrystal_I2C.h>

LiquidCrystal_I2C lcd(0x27, 16, 2);

byte top[8] = {B11111, B11111, B00000, B00000, B00000, B00000, B00000, B00000};
byte bottom[8] = {B00000, B00000, B00000, B00000, B00000, B00000, B11111, B11111};
byte both[8] = {B11111, B11111, B00000, B00000, B00000, B00000, B11111, B11111};

enum Piece { TOP, BOTTOM, BOTH, NONE = ' ', FULL = 0xFF };

const byte DIGITS[10][2][3] = {
  {{FULL, TOP, FULL}, {FULL, BOTTOM, FULL}},
  {{TOP, FULL, NONE}, {BOTTOM, FULL, BOTTOM}},
  {{BOTH, BOTH, FULL}, {FULL, BOTTOM, BOTTOM}},
  {{TOP, BOTH, FULL}, {BOTTOM, BOTTOM, FULL}},
  {{FULL, BOTTOM, FULL}, {NONE, NONE, FULL}},
  {{FULL, BOTH, BOTH}, {BOTTOM, BOTTOM, FULL}},
  {{FULL, BOTH, BOTH}, {FULL, BOTTOM, FULL}},
  {{TOP, TOP, FULL}, {NONE, NONE, FULL}},
  {{FULL, BOTH, FULL}, {FULL, BOTTOM, FULL}},
  {{FULL, BOTH, FULL}, {BOTTOM, BOTTOM, FULL}},
};

unsigned int count = 1602;

void drawDigit(byte column, byte digit) {
  for (byte row = 0; row < 2; row++) {
    lcd.setCursor(column, row);
    for (byte piece : DIGITS[digit][row]) lcd.write(piece);
  }
}

void setup() {
  lcd.init();
  lcd.backlight();
  lcd.createChar(TOP, top);
  lcd.createChar(BOTTOM, bottom);
  lcd.createChar(BOTH, both);
}

void loop() {
  unsigned int rest = count++;
  for (int column = 12; column >= 0; column -= 4) {
    drawDigit(column, rest % 10);
    rest /= 10;
  }
  delay(1000);
}
