import { readFile } from 'node:fs/promises';
import { finalFrame } from '../../src/core/run';
import { runToEnd } from '../../src/core/task';
import { FirmwareLoader } from '../../src/firmware/firmware';
import type { FirmwareLanguage } from '../../src/firmware/syntax/languages';
import { Parsers } from '../../src/firmware/syntax/parsers';

const loader = new FirmwareLoader(new Parsers((name) => readFile(`dist/wasm/${name}`)));

export const LANGUAGES = [
  { what: 'a sketch', language: 'cpp', sourceOf: sketchOf },
  { what: 'Python', language: 'python', sourceOf: pythonOf },
  { what: 'TypeScript', language: 'typescript', sourceOf: typeScriptOf },
] as const;

/** All that an edit costs: gathering, reading, running and framing. */
export async function runSource(text: string, language: FirmwareLanguage) {
  const workspace = { roots: [], read: async () => ({ text }), list: async () => [] };
  const firmware = await loader.load('/project/main', language, workspace);
  const run = runToEnd(firmware!.run({}));
  if (run.notes.length > 0 || finalFrame(run).cells[0][0].text !== 'P')
    throw new Error('The program did not run to its end.');
}

/** A menu of pages, each a function that the run calls. `version` changes a statement in one. */
function sketchOf(lines: number, version: number) {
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

const numbersTo = (count: number) => Array.from({ length: Math.floor(count) }, (_, n) => n);
const sum = (n: number, version: number) =>
  `${n}${' + 1'.repeat(n === 0 ? version : 0)}${' + row'.repeat(n % 7)}`;

function pythonOf(lines: number, version: number) {
  const numbers = numbersTo((lines - 5) / 11);
  const page = (n: number) => `def page${n}(row):
    total = ${sum(n, version)}
    for i in range(${2 + (n % 5)}):
        total += i * ${n}
    lcd.move_to(0, row)
    if total >= 0:
        lcd.putstr(f"Page {${n}:<3} {total:6}")
    else:
        lcd.putstr("Below zero     ")

`;
  return `from machine import I2C
from pico_i2c_lcd import I2cLcd
lcd = I2cLcd(I2C(0), 0x27, 2, 16)
${numbers.map(page).join('')}while True:
${numbers.map((n) => `    page${n}(${n % 2})`).join('\n')}
`;
}

function typeScriptOf(lines: number, version: number) {
  const numbers = numbersTo((lines - 8) / 11);
  const page = (n: number) => `function page${n}(lcd: LCD, row: number) {
  let total = ${sum(n, version)};
  for (let i = 0; i < ${2 + (n % 5)}; i++) {
    total += i * ${n};
  }
  lcd.cursor(row, 0);
  if (total >= 0) lcd.print(\`Page \${String(${n}).padEnd(3)} \${total}\`.padEnd(16));
  else lcd.print('Below zero      ');
}

`;
  return `import { Board, LCD } from 'johnny-five';
${numbers.map(page).join('')}new Board().on('ready', () => {
  const lcd = new LCD({ pins: [7, 8, 9, 10, 11, 12] });
${numbers.map((n) => `  page${n}(lcd, ${n % 2});`).join('\n')}
});
`;
}
