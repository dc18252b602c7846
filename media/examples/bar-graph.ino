// A bar that grows a dot at a time
// Type 0 to 1023 for analogRead(A0)
// under the glass.
#include <LiquidCrystal.h>

const int COLUMNS = 16;
const int DOTS = 5;

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup() {
  lcd.begin(COLUMNS, 2);
  // Slot n has its left n columns of dots lit, over a base line.
  for (byte lit = 0; lit <= DOTS; lit++) {
    byte rows[8];
    memset(rows, B11111 << (DOTS - lit) & B11111, 7);
    rows[7] = B11111;
    lcd.createChar(lit, rows);
  }
}

void loop() {
  int reading = analogRead(A0);
  char line[COLUMNS + 1];
  snprintf(line, sizeof line, "Level %9ld%%", map(reading, 0, 1023, 0, 100));
  lcd.setCursor(0, 0);
  lcd.print(line);

  int length = map(reading, 0, 1023, 0, COLUMNS * DOTS);
  lcd.setCursor(0, 1);
  for (int cell = 0; cell < COLUMNS; cell++) {
    lcd.write(constrain(length - cell * DOTS, 0, DOTS));
  }
  delay(100);
}
