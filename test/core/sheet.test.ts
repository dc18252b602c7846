import { describe, expect, test } from 'vitest';
import { moduleNames } from '../../src/core/modules/catalogue';
import { opticsCaveat, recommendedDrive, responseAt } from '../../src/core/modules/optics';
import { sheetOf } from '../../src/core/modules/sheet/sheet';
import { setupOf } from '../helpers';

function sectionOf(words: string, title: string) {
  const section = sheetOf(setupOf(words)).sections.find((each) => each.title === title);
  if (!section) throw new Error(`${words} has no section ${title}`);
  return section;
}

const lines = (words: string, title: string) =>
  sectionOf(words, title).rows.map(
    ({ label, value, basis }) => `${label.trim()}: ${value}${basis ? ` (${basis})` : ''}`,
  );
const pins = (id: string) =>
  sectionOf(id, 'Pinout')
    .rows.map(({ label }) => label.slice(3))
    .join(' ');

describe('the module sheet', () => {
  const USUAL = 'RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7';
  test.each([
    ['M1641', `VSS VDD VLC ${USUAL}`],
    ['L1652', `VSS VDD VLC ${USUAL} A K`],
    ['M4024', 'DB7 DB6 DB5 DB4 DB3 DB2 DB1 DB0 E1 R/W RS VLC VSS VDD E2 NC'],
    ['MC41605A12W-VNMLG', `VSS VDD VO ${USUAL} Vee K`],
    ['24x2-ks0066', `VSS VDD VO ${USUAL} LED_A LED_K`],
  ])('%s has its own pinout', (id, expected) => {
    expect(pins(id)).toBe(expected);
    expect(sectionOf(id, 'Pinout').basis).toBeUndefined();
  });

  test.each(['16x2', '40x4', 'L2014', 'L4044', 'MC42005A6W-BNMLW'])('%s borrows one', (id) => {
    expect(sectionOf(id, 'Pinout').basis).toBe('borrowed');
  });

  test.each([
    ['M1641', 'Address map', 'Row 0: 00-07, then 40-47'],
    ['M4024', 'Address map', 'Row 3: 40-67 on E2'],
    ['L2014', 'Dimensions', 'Dot pitch: 0.6 x 0.6 mm (derived)'],
    ['L2014', 'Dimensions', 'Weight: 55 g reflective, 60 g EL, 70 g LED'],
    ['L4042B1J000S', 'Dimensions', 'Thickness: 16.3 mm'],
    ['L4052', 'Dimensions', 'Board: 182 x 33.5 mm (borrowed)'],
    ['M4024', 'Supply', 'Logic current: 8 mA typical'],
    ['L2012B1J000S', 'Backlight', 'LED: 154 mA at 4.1 V typical'],
    ['M40249DWS', 'Backlight', 'EL: inverter 5D, 80 mA at 5 V'],
    ['M16410AS', 'Backlight', 'Type: none'],
    ['MC21605A6W-SPR', 'Backlight', 'Type: none'],
    ['MC21605A6W-SPTLY3', 'Supply', 'Logic supply: 3 V'],
    ['MC21605A6W-SPTLY3', 'Pinout', '2 VDD: supply'],
    ['MC41605A12W-VNMLG', 'Backlight', 'LED: 128 mA at 5 V typical'],
    ['L2022', 'Temperature', 'Operating: -20 to 70 °C'],
    ['L1642B1J000S', 'Temperature', 'Storage: -20 to 60 °C'],
    ['L1642B1L000S', 'Part number', '…B1L000S: LED backlight, -20 to 70 °C'],
    ['M1641', 'Drive and response', 'Response at 0 °C: rise 750 ms, fall 600 ms'],
    ['M4024', 'Drive and response', 'Response at 0 °C: rise 300 ms, fall 450 ms (derived)'],
    ['16x2', 'Drive and response', 'Drive at 25 °C: 4.5 V (borrowed)'],
    ['M4024', 'Least bus times at 5 V', 'Address setup: 140 ns'],
  ])('%s, %s: %s', (id, title, line) => {
    expect(lines(id, title)).toContain(line);
  });

  test('explains a Midas part number piece by piece', () => {
    expect(lines('MCCOG21605B6W-FPTLWI', 'Part number')).toEqual([
      'MC: Midas Components',
      'COG: chip on glass',
      '21605: 16x2, characters 5 mm high',
      'B: series',
      '6: viewed from 6 o’clock',
      'W: -20 to 70 °C',
      'F: FSTN glass',
      'P: positive',
      'T: transflective',
      'LW: white LED backlight',
      'I: I²C',
    ]);
  });

  test('leaves out what no datasheet gives', () => {
    expect(lines('16x2', 'Supply')).toEqual([]);
    expect(lines('L4044', 'Backlight')).toEqual([]);
    expect(lines('MCCOG21605B6W-FPTLWI', 'Pinout')).toEqual([]);
    expect(sectionOf('L2014', 'Least bus times at 3 V').basis).toBe('borrowed');
  });

  test('has no holes, for any module', () => {
    for (const id of moduleNames())
      expect(JSON.stringify(sheetOf(setupOf(id)))).not.toMatch(/undefined|NaN|\?|""/);
  });
});

describe('optics', () => {
  const opticsOf = (id: string) => setupOf(id).module.optics;

  test.each([
    ['M1641', 0, 5],
    ['M1641', 10, 4.9],
    ['M1641', 50, 4.5],
    ['M16410CS', -20, 6.2],
    ['L2022', 25, 5.6],
    ['M4024', 40, 4.6],
    ['24x2-ks0066', 0, 4.8],
    ['MC41605A12W-VNMLG', 25, 6.5],
  ])('%s at %i °C wants %f V', (id, celsius, volts) => {
    expect(recommendedDrive(opticsOf(id), celsius)).toEqual({ celsius, volts });
  });

  test('nothing is extrapolated', () => {
    expect(recommendedDrive(opticsOf('M1641'), -20)).toEqual({ celsius: 0, volts: 5 });
    expect(recommendedDrive(opticsOf('M1641'), 70)).toEqual({ celsius: 50, volts: 4.5 });
  });

  test.each([
    [0, 750, 600],
    [7, 550, 466.67],
    [21, 150, 200],
    [50, 150, 200],
  ])('the L1652 at %i °C rises in %f ms', (celsius, riseMs, fallMs) => {
    expect(responseAt(opticsOf('L1652'), celsius)).toEqual({ riseMs, fallMs });
  });

  test('a borrower names its lender', () => {
    expect(opticsCaveat(opticsOf('L1652'))).toBeUndefined();
    expect(opticsCaveat(opticsOf('L2014'))).toContain('borrowed from the M1641');
    expect(opticsCaveat(opticsOf('L4052'))).toContain('borrowed from the M1641');
    expect(opticsCaveat(opticsOf('16x2'))).toContain('borrowed from the 24x2-ks0066');
  });
});
