import type { FirmwareRun } from '../../src/firmware/run';

export const PINS = 'LiquidCrystal lcd(12, 11, 5, 4, 3, 2);';
export const GLYPH = 'byte dots[8] = {1, 2, 3, 4, 5, 6, 7, 8};';

export const sketch = (globals: string, setup: string, loop = '') =>
  `${globals}\nvoid setup() {\n  ${setup}\n}\nvoid loop() { ${loop} }\n`;

/** A 16x2 on LiquidCrystal. */
export const begun = (setup: string, globals = '') =>
  sketch(`${PINS}\n${GLYPH}\n${globals}`, `lcd.begin(16, 2);\n  ${setup}`);

/** In hex: a digit for each strobe on four wires, else two. Data has a `d` before it. */
export function wire({ recording, setup }: FirmwareRun): string {
  const words: string[] = [];
  for (let index = 0; index < recording.length; index++) {
    const { kind, data, register, startsTransfer } = recording.step(index);
    if (kind === 'backlight' || kind === 'read') continue;
    if (startsTransfer) words.push(register === 'data' ? 'd' : '');
    words[words.length - 1] += data
      .toString(16)
      .toUpperCase()
      .padStart(2, '0')
      .slice(0, setup.bus.width / 4);
  }
  return words.join(' ');
}
