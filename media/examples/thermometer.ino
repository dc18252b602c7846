// Type -12.5 for the temperature under
// the glass, and see whether it fits.
#include <DHT.h>
#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
DHT dht(7, DHT22);

byte thermometer[8] = {B00100, B01010, B01010, B01110, B01110, B11111, B11111, B01110};
byte drop[8] = {B00100, B00100, B01010, B01010, B10001, B10001, B10001, B01110};

void showRow(byte row, const char *label, float value, const char *unit) {
  char number[8];
  lcd.setCursor(0, row);
  lcd.write(row);
  lcd.print(label);
  lcd.print(dtostrf(value, 6, 1, number));
  lcd.print(unit);
}

void setup() {
  dht.begin();
  lcd.begin(16, 2);
  lcd.createChar(0, thermometer);
  lcd.createChar(1, drop);
}

void loop() {
  float celsius = dht.readTemperature();
  if (isnan(celsius)) {
    lcd.clear();
    lcd.print("Sensor missing");
    return;
  }
  showRow(0, " Inside", celsius, "\337C");
  showRow(1, " Damp  ", dht.readHumidity(), " %");
  delay(2000);
}
