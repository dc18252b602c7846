#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

byte batteryLeft[8] = {
  B00000,
  B11111,
  B10000,
  B10111,
  B10111,
  B10000,
  B11111,
  B00000,
};

byte batteryRight[8] = {
  B00000,
  B11110,
  B00010,
  B10011,
  B10011,
  B00010,
  B11110,
  B00000,
};

byte bolt[8] = {0x02, 0x04, 0x08, 0x1F, 0x02, 0x04, 0x08, 0x00};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, batteryLeft);
  lcd.createChar(1, batteryRight);
  lcd.createChar(2, bolt);
  lcd.setCursor(0, 0);
  lcd.write(byte(0));
  lcd.write(1);
  lcd.print(" 60% ");
  lcd.write(2);
}

void loop() {}
