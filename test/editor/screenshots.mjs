// `npm run screenshots`: takes the pictures in media/screenshots from the packaged extension.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from 'fast-png';
import gifenc from 'gifenc';
import { installCodeServer, ROOT, VSIX } from '../../.ci/code-server.mjs';
import { drive, toVcd } from '../capture/wires.mjs';
import { createWorkspace, openWindow, pick } from './window.mjs';

const example = (name) => readFileSync(join(ROOT, 'media', 'examples', name), 'utf8');
const hello = example('hello.lcd');
const folder = createWorkspace({
  'hello.lcd': hello.replace('world!', 'wide world!'),
  'bench.vcd': toVcd(
    drive('4bit', ['Pump on', 0xc0, '2.4 bar'], { wires: drive('4bit', ['init']), pulse: 180 }),
  ),
  'marquee.lcd': example('marquee.lcd'),
  'battery.ino': example('battery.ino'),
  'thermostat.ino': `#include <DHT.h>
#include <LiquidCrystal_I2C.h>

LiquidCrystal_I2C lcd(0x27, 16, 2);
DHT dht(2, DHT22);
const int DOOR = 7;

void setup() {
  lcd.init();
  lcd.backlight();
  dht.begin();
}

void loop() {
  lcd.clear();
  lcd.print("Freezer ");
  lcd.print(dht.readTemperature(), 1);
  lcd.print("\\337C");
  if (digitalRead(DOOR) == HIGH) {
    lcd.setCursor(0, 1);
    lcd.print("The door is open");
  }
  delay(1000);
}
`,
});

installCodeServer();
const vscode = await openWindow({
  folder,
  vsix: VSIX,
  view: { viewport: { width: 1100, height: 560 }, deviceScaleFactor: 1.5 },
  settings: {
    'workbench.colorTheme': 'Dark Modern',
    'workbench.reduceMotion': 'on',
    'editor.minimap.enabled': false,
    'breadcrumbs.enabled': false,
  },
});
const { page } = vscode;

async function save(name) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  const shot = await page.locator('.part.editor').screenshot();
  writeFileSync(join(ROOT, 'media', 'screenshots', `${name}.png`), withPalette(shot));
}

/** A third of the size, which matters since the walkthrough ships some of them. */
function withPalette(png) {
  const { width, height, channels, data } = decode(png);
  const rgba = Uint8Array.from({ length: width * height * 4 }, (_, at) =>
    at % 4 === 3 ? 255 : data[(at >> 2) * channels + (at % 4)],
  );
  const palette = gifenc.quantize(rgba, 256);
  const indexes = gifenc.applyPalette(rgba, palette);
  return encode(
    { width, height, channels: 1, depth: 8, palette, data: indexes },
    { zlib: { level: 9 } },
  );
}

await vscode.command('View: Toggle Primary Side Bar Visibility');
await vscode.openFile('hello.lcd');
await vscode.command('LCD: Open Preview to the Side');
const preview = await vscode.webview('pointable-module');
await save('preview');

await page.setViewportSize({ width: 1200, height: 830 });
await vscode.openFile('marquee.lcd');
await preview.getByRole('button', { name: 'Inspector' }).click();
await preview.getByRole('slider').fill('54');
await save('timeline');

await preview.getByRole('button', { name: 'Inspector' }).click();
await page.setViewportSize({ width: 1100, height: 720 });
await vscode.openFile('thermostat.ino');
await vscode.quickPick(':21', 'line 21');
await preview.getByLabel('dht.readTemperature()').fill('-12.5');
await save('firmware');

await vscode.command('View: Close All Editors');
await page.setViewportSize({ width: 1300, height: 780 });
await vscode.openFile('battery.ino');
await page.locator('.codelens-decoration a').first().click();
const designer = await vscode.webview('glyph-grid');
await pick(designer, 'Cells', '2x1');
await save('designer');

await vscode.command('View: Close All Editors');
await page.setViewportSize({ width: 860, height: 760 });
await vscode.openFile('bench.vcd');
await vscode.command('LCD: Open as LCD Capture');
const capture = await vscode.webview('wave-form');
await capture.getByRole('button', { name: /^Show the transfer/ }).click();
await capture.getByRole('slider', { name: 'Timeline' }).fill('21');
await save('capture');

await vscode.close();
