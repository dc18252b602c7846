/** Code that puts exported glyphs into CG RAM, for each library. */

import { OPCODE } from '../../core/controller/instructions';
import type { Font } from '../../core/controller/memory';
import { hex } from '../../core/format';
import type { Target } from './declare';

export interface Loader {
  readonly id: string;
  readonly label: string;
  readonly target: Target;
  /** Matches a file that uses this library. */
  readonly usedIn?: RegExp;
  /** The libraries' own calls write only eight rows. */
  readonly loadsTall?: true;
  /** `names` are in slot order. */
  lines(names: readonly string[], font: Font): string[];
}

function python(id: string, label: string, method: string, usedIn: RegExp): Loader {
  return {
    id,
    label,
    target: 'python',
    usedIn,
    // Python wants two blank lines above a function.
    lines: (names) => [
      '',
      'def load_glyphs(lcd):',
      ...names.map((name, slot) => `    lcd.${method}(${slot}, ${name})`),
    ],
  };
}

function typescript(id: string, method: string, usedIn: RegExp): Loader {
  return {
    id,
    label: id,
    target: 'ts',
    usedIn,
    lines: (names) => [
      `export function loadGlyphs(lcd: { ${method}(slot: number, rows: number[]): unknown }): void {`,
      ...names.map((name, slot) => `  lcd.${method}(${slot}, ${name});`),
      '}',
    ],
  };
}

function addressSet(slot: number, { slotSize }: Font): string {
  return hex(OPCODE.cgramAddress | (slot * slotSize));
}

export const LOADERS: readonly Loader[] = [
  {
    id: 'liquidcrystal',
    label: 'LiquidCrystal, hd44780',
    target: 'arduino',
    lines: (names) => [
      'void loadGlyphs() {',
      ...names.map((name, slot) => `  lcd.createChar(${slot}, ${name});`),
      '  lcd.setCursor(0, 0);  // createChar leaves the counter in CG RAM',
      '}',
    ],
  },
  {
    id: 'c-driver',
    label: 'Your own driver',
    target: 'c',
    loadsTall: true,
    lines: (names, font) => [
      'void lcd_command(uint8_t byte);',
      'void lcd_data(uint8_t byte);',
      '',
      'void lcd_load_glyphs(void) {',
      ...names.flatMap((name, slot) => [
        `  lcd_command(${addressSet(slot, font)});`,
        `  for (unsigned row = 0; row < sizeof ${name}; row++) lcd_data(${name}[row]);`,
      ]),
      '  lcd_command(0x80); /* back to DD RAM */',
      '}',
    ],
  },
  python('python_lcd', 'python_lcd', 'custom_char', /\b(?:putstr|lcd_api|I2cLcd|GpioLcd)\b/),
  python('rplcd', 'RPLCD', 'create_char', /\bRPLCD\b/),
  python('circuitpython', 'CircuitPython CharLCD', 'create_char', /\badafruit_character_lcd\b/),
  typescript('johnny-five', 'createChar', /johnny-five/),
  typescript('raspberrypi-liquid-crystal', 'createCharSync', /raspberrypi-liquid-crystal/),
  {
    id: 'rust-driver',
    label: 'Your own driver',
    target: 'rust',
    loadsTall: true,
    lines: (names, font) => [
      'pub fn load_glyphs(mut command: impl FnMut(u8), mut data: impl FnMut(u8)) {',
      ...names.flatMap((name, slot) => [
        `    command(${addressSet(slot, font)});`,
        `    ${name}.iter().for_each(|&row| data(row));`,
      ]),
      '    command(0x80); // back to DD RAM',
      '}',
    ],
  },
  {
    id: 'load',
    label: 'load statements',
    target: 'lcd',
    loadsTall: true,
    lines: (names) => names.map((name, slot) => `load ${name} ${slot}`),
  },
];
