/** A menu of pages, each a function that the run calls. `version` changes a statement in one. */
export function sketchOf(lines: number, version: number) {
  const pages = Math.floor((lines - 14) / 13);
  const page = (n: number) => `int value${n} = ${n};
void page${n}(int row) {
  char line[17];
  int total = ${n === 0 ? `1${' + 1'.repeat(version)}` : n};
  for (int i = 0; i < ${2 + (n % 5)}; i++) {
    total += i * value${n}${' + row'.repeat(n % 7)}${' - i'.repeat(n % 11)}${' * 1'.repeat(n % 3)};
  }
  snprintf(line, sizeof line, "Page %-3d %7d", ${n}, total);
  lcd.setCursor(0, row);
  if (total >= 0) lcd.print(line);
  else lcd.print("Below zero      ");
}
`;
  const numbers = Array.from({ length: pages }, (_, n) => n);
  return `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
${numbers.map(page).join('')}
void setup() {
  lcd.begin(16, 2);
}
void loop() {
${numbers.map((n) => `  page${n}(${n % 2});`).join('\n')}
}
`;
}
