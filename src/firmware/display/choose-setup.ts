/** Which module firmware drives, from what it says and what the user has chosen. */

import { type Bus, BUSES } from '../../core/bus/buses';
import { AIP31068, HD44780U } from '../../core/controller/models';
import { COMMODITY_MODULES, DEFAULT_MODULE } from '../../core/modules/commodity';
import { hasSeam } from '../../core/modules/glass';
import type { Module } from '../../core/modules/module';
import { createSetup, type Setup } from '../../core/setup';

/** What is known of the module before the firmware has said anything. */
export interface Wishes {
  /** From the command line, the picker, a comment or a setting. It wins over the firmware. */
  readonly chosen: Setup | undefined;
  readonly fallback: Setup | undefined;
  /** What an earlier attempt at this run found. With it, `Rewired` is never thrown. */
  readonly found: Setup | undefined;
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What the firmware has said so far. */
export interface Claim {
  readonly size?: Size | undefined;
  readonly bus?: Bus['id'] | undefined;
}

export function chooseSetup({ chosen, fallback, found }: Wishes, { size, bus }: Claim): Setup {
  if (found) return found;
  const base = chosen ?? resized(fallback ?? createSetup(DEFAULT_MODULE), size);
  const wired = BUSES.find(({ id }) => id === bus) ?? base.bus;
  if (base.controller.interfaces.includes(wired.needs)) return { ...base, bus: wired };
  const controller = wired.needs === 'parallel' ? HD44780U : AIP31068;
  return createSetup(base.module, { bus: wired, controller, rom: base.rom, look: base.look });
}

export function isSameWiring(first: Setup, second: Setup): boolean {
  return first.module === second.module && first.bus === second.bus;
}

export function hasSize({ glass }: Module, { columns, rows }: Size): boolean {
  return glass.columns === columns && glass.rows === rows && !hasSeam(glass);
}

export function nearestModule(size: Size): Module {
  // Libraries go on working when columns and rows are given the wrong way round.
  const swapped = size.columns <= 4 && size.rows >= 8;
  const [columns, rows] = swapped ? [size.rows, size.columns] : [size.columns, size.rows];
  const wantedRows = rows === 3 || rows > 4 ? 4 : rows;
  const distance = ({ glass }: Module): number =>
    Math.abs(glass.rows - wantedRows) * 1000 +
    Math.abs(glass.columns - columns) +
    (glass.columns < columns ? 0.5 : 0);
  return COMMODITY_MODULES.filter(({ glass }) => !hasSeam(glass)).reduce((best, module) =>
    distance(module) < distance(best) ? module : best,
  );
}

function resized(setup: Setup, size: Size | undefined): Setup {
  if (!size || hasSize(setup.module, size)) return setup;
  return createSetup(nearestModule(size), { rom: setup.rom, look: setup.look });
}
