export const HEAD = '#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n';

/** A 16x2 sketch. Statements that are given as separate lines stay so. */
export function sketch(setup: string, loop = '', globals = '') {
  return `${HEAD}${globals}\nvoid setup() {\n  lcd.begin(16, 2);\n  ${setup}\n}\nvoid loop() {\n  ${loop}\n}\n`;
}
