/** All that the datasheets say of one module, as plain data for the preview and the command. */

import { hexDigits } from '../../format';
import { busesFor, type Setup } from '../../setup';
import { type Fact, facts, type Pinout } from '../datasheet';
import type { Size } from '../geometry';
import { type Glass, startAddress } from '../glass';
import { describeControllers, type Module } from '../module';
import { type Optics, opticsCaveat } from '../optics';
import { seikoOrderCodes } from '../seiko';
import type { Section, Sheet } from './section';
import { timeSections } from './times';

export function sheetOf(setup: Setup): Sheet {
  const { id, description, glass, optics } = setup.module;
  const datasheet = setup.module.datasheet();
  const given = (title: string, rows: readonly Fact[] = []): Section =>
    rows.length > 0 ? { title, rows } : { title, rows, note: 'No datasheet gives this.' };
  const code: Section[] = datasheet.code
    ? [{ title: 'Part number', rows: datasheet.code, labelsAreCodes: true }]
    : [];
  return {
    title: `${id}: ${description}`,
    sections: [
      summary(setup),
      { title: 'Address map', rows: addressMap(glass) },
      datasheet.pinout ? pinout(datasheet.pinout) : given('Pinout'),
      { title: 'Dimensions', rows: dimensions(setup.module) },
      given('Supply', datasheet.supply),
      given('Backlight', datasheet.backlight),
      given('Temperature', datasheet.temperature),
      driveAndResponse(optics),
      ...timeSections(setup),
      ...code,
    ],
  };
}

function summary({ module, controller, rom, look }: Setup): Section {
  const { id, glass, aliases } = module;
  const orderCodes = seikoOrderCodes()
    .map((part) => part.id)
    .filter((code) => code.startsWith(id) && code !== id);
  const rows = facts({
    Glass: `${glass.columns}x${glass.rows}, ${look.id}`,
    Controller: describeControllers(glass, controller),
    Buses: busesFor(module, controller)
      .map((bus) => bus.id)
      .join(', '),
    ROM: `${rom.id} (${rom.description})`,
    'Also known as': [...aliases, ...orderCodes].join(', '),
  });
  return { title: 'Module', rows };
}

function addressMap(glass: Glass): Fact[] {
  return Array.from({ length: glass.rows }, (_, row) => {
    const ranges = glass.segments
      .filter((segment) => segment.row === row)
      .map((segment) => {
        const first = startAddress(segment);
        const enable = glass.controllers > 1 ? ` on E${segment.controller + 1}` : '';
        return `${hexDigits(first)}-${hexDigits(first + segment.length - 1)}${enable}`;
      });
    return { label: `Row ${row}`, value: ranges.join(', then ') };
  });
}

function pinout({ pins, borrowedFrom, note }: Pinout): Section {
  return {
    title: 'Pinout',
    labelsAreCodes: true,
    basis: borrowedFrom ? 'borrowed' : undefined,
    rows: pins.map(([name, purpose], index) => ({
      label: `${String(index + 1).padStart(2)} ${name}`,
      value: purpose,
    })),
    note: borrowedFrom ? `These are the ${borrowedFrom}’s pins. Check your board’s.` : note,
  };
}

function dimensions({ geometry, datasheet }: Module): Fact[] {
  const millimetres = (label: string, { width, height, basis }: Size): Fact => ({
    label,
    value: `${width} x ${height} mm`,
    basis,
  });
  return [
    millimetres('Board', geometry.board),
    millimetres('Viewing area', geometry.view),
    millimetres('Dot', geometry.dot),
    millimetres('Dot pitch', geometry.dotPitch),
    millimetres('Character pitch', geometry.cellPitch),
    ...(datasheet().dimensions ?? []),
  ];
}

function driveAndResponse(optics: Optics): Section {
  const { drive, response } = optics;
  const rows = [
    ...drive.points.map(({ celsius, volts }): Fact => ({
      label: `Drive at ${celsius} °C`,
      value: `${volts} V`,
      basis: drive.borrowedFrom ? 'borrowed' : undefined,
    })),
    ...response.points.toReversed().map(({ celsius, riseMs, fallMs, basis }, index): Fact => ({
      label: index === 0 ? 'Response' : `Response at ${celsius} °C`,
      value: `rise ${riseMs} ms, fall ${fallMs} ms`,
      basis: basis ?? (response.borrowedFrom ? 'borrowed' : undefined),
    })),
  ];
  const terms = 'Drive is VDD less the contrast pin. Response is typical, at room temperature.';
  const note = `${terms} ${opticsCaveat(optics) ?? ''}`.trim();
  return { title: 'Drive and response', rows, note };
}
