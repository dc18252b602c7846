/** Turns `module ID option=value ...` into a set-up. */

import { BUSES } from '../core/bus/buses';
import { type ControllerModel, CONTROLLERS } from '../core/controller/models';
import { type DiagnosticCode, Diagnostics, type Message } from '../core/diagnostics';
import { listOf, quote } from '../core/format';
import { findModule, moduleNames } from '../core/modules/catalogue';
import { LOOKS } from '../core/modules/looks';
import type { Module } from '../core/modules/module';
import { ROMS } from '../core/roms/roms';
import { busesFor, createSetup, type Setup } from '../core/setup';
import type { Span } from '../core/source';
import { runToEnd } from '../core/task';
import { closest, suggesting } from './suggest';
import { parseScript } from './syntax/parser';
import type { ModuleLine, Name } from './syntax/tree';

export const OPTION_NAMES = ['bus', 'rom', 'controller', 'fosc', 'look'] as const;
export type OptionName = (typeof OPTION_NAMES)[number];

const FREQUENCY = /^(\d+(?:\.\d+)?)([km]?)hz$/i;
const KHZ_IN_UNIT: Readonly<Record<string, number>> = { '': 0.001, k: 1, m: 1000 };

interface Choice {
  readonly id: string;
  readonly aliases?: readonly string[];
}

type Report = (code: DiagnosticCode, span: Span, message: Message) => void;

/** A bad option is reported and left at its default. Undefined if the module itself is unknown. */
export function resolveModuleLine(line: ModuleLine, diagnostics: Diagnostics): Setup | undefined {
  const faults: Parameters<Report>[] = [];
  const { mistake } = line;
  if (mistake) faults.push([mistake.code, mistake.span, mistake.explanation]);
  const setup = line.id && setupOf(line, line.id, (...fault) => faults.push(fault));
  // Only one fault of each code is kept, and it should be the first.
  for (const fault of faults.sort(([, a], [, b]) => a.start - b.start))
    diagnostics.report(...fault, line);
  return setup;
}

function setupOf(line: ModuleLine, id: Name, report: Report): Setup | undefined {
  const module = moduleNamed(id, report);
  if (!module) return undefined;

  const given = optionsOf(line, report);
  const pick = <Item extends Choice>(
    name: OptionName,
    items: readonly Item[],
  ): Item | undefined => {
    const value = given.get(name);
    return value && choose(name, value, items, report);
  };

  let controller = pick('controller', CONTROLLERS) ?? module.controller;
  if (busesFor(module, controller).length === 0) {
    const message = `The ${module.id} needs two enable lines, which the ${controller.id} lacks.`;
    report('unsupported', given.get('controller') ?? line, message);
    controller = module.controller;
  }

  let bus = pick('bus', BUSES);
  const buses = busesFor(module, controller);
  if (bus && !buses.includes(bus)) {
    const choices = listOf(buses.map(idOf), 'or');
    const message = `The ${module.id} (${controller.id}) has no ${bus.id} bus. Use ${choices}.`;
    report('unsupported', given.get('bus') ?? line, message);
    bus = undefined;
  }

  const fosc = given.get('fosc');
  const kHz = fosc && frequencyOf(fosc, controller, report);
  const look = pick('look', LOOKS);
  const setup = createSetup(module, { controller, bus, kHz, rom: pick('rom', ROMS), look });
  if (!setup.rom.complete) {
    const message =
      `The dots of this part's ${setup.rom.description} character set are not known, ` +
      'so only its ASCII half is shown.';
    report('partial-rom', id, message);
  }
  return setup;
}

export type ParsedSetup =
  { readonly setup: Setup; readonly note: string | undefined } | { readonly error: string };

/** Reads the words of a module line from elsewhere: a setting, or the command line. */
export function parseSetup(words: string): ParsedSetup {
  const diagnostics = new Diagnostics();
  const { module } = runToEnd(parseScript(`module ${words.replace(/\s+/g, ' ')}`, diagnostics));
  const setup = module && resolveModuleLine(module, diagnostics);
  const found = diagnostics.inSourceOrder();
  const error = found.find(({ severity }) => severity === 'error');
  if (error || !setup) return { error: error?.message ?? 'No module is named.' };
  return { setup, note: found[0]?.message };
}

function moduleNamed(id: Name, report: Report): Module | undefined {
  const found = findModule(id.value);
  if (found && !('refusal' in found)) return found;
  const near = closest(id.value, moduleNames());
  const message = found
    ? suggesting(`${quote(id.value)} ${found.refusal}.`, near)
    : suggesting(
        `There is no module ${quote(id.value)}.`,
        near,
        'Try a size such as 16x2 or 20x4.',
      );
  report('unknown-module', id, message);
  return undefined;
}

function optionsOf(line: ModuleLine, report: Report): Map<OptionName, Name> {
  const known = OPTION_NAMES.map((id) => ({ id }));
  const given = new Map<OptionName, Name>();
  for (const { name, value } of line.options) {
    const option = choose('option', name, known, report)?.id;
    if (option && given.has(option)) report('syntax', name, `The ${option} is already given.`);
    else if (option) given.set(option, value);
  }
  return given;
}

function choose<Item extends Choice>(
  what: string,
  name: Name,
  items: readonly Item[],
  report: Report,
): Item | undefined {
  const typed = name.value.toLowerCase();
  const item = items.find(({ id, aliases = [] }) =>
    [id, ...aliases].some((spelling) => spelling.toLowerCase() === typed),
  );
  if (item) return item;
  const ids = items.map(idOf);
  const message = `There is no ${what} ${quote(name.value)}.`;
  report('syntax', name, suggesting(message, closest(typed, ids), `Use ${listOf(ids, 'or')}.`));
  return undefined;
}

function frequencyOf(value: Name, controller: ControllerModel, report: Report): number | undefined {
  const [, amount, prefix = ''] = FREQUENCY.exec(value.value) ?? [];
  const { min, max, default: usual } = controller.kHz;
  if (amount === undefined) {
    report('syntax', value, `Expected a frequency such as ${usual}kHz, not ${quote(value.value)}.`);
    return undefined;
  }
  const kHz = Math.round(Number(amount) * (KHZ_IN_UNIT[prefix.toLowerCase()] ?? 1) * 1000) / 1000;
  if (kHz >= min && kHz <= max) return kHz;
  report('out-of-range', value, `The ${controller.id} runs at ${min}kHz to ${max}kHz.`);
  return undefined;
}

function idOf({ id }: Choice): string {
  return id;
}
