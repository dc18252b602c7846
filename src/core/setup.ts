import { type Bus, BUSES } from './bus/buses';
import { type ControllerModel, type Timing, timingOf } from './controller/models';
import type { Look } from './modules/looks';
import type { Module } from './modules/module';
import type { Rom } from './roms/rom';

/** A module as it is wired and fitted for one run. */
export interface Setup {
  readonly module: Module;
  readonly bus: Bus;
  readonly controller: ControllerModel;
  readonly timing: Timing;
  readonly rom: Rom;
  readonly look: Look;
}

export interface SetupOptions {
  bus?: Bus;
  controller?: ControllerModel;
  kHz?: number;
  rom?: Rom;
  look?: Look;
}

/** Empty if this controller cannot drive this module at all. */
export function busesFor(module: Module, controller: ControllerModel): Bus[] {
  return BUSES.filter(
    (bus) =>
      controller.interfaces.includes(bus.needs) && (bus.direct || module.glass.controllers === 1),
  );
}

/** Fills in the module's own defaults. The options must suit it: see `busesFor`. */
export function createSetup(module: Module, options: SetupOptions = {}): Setup {
  const controller = options.controller ?? module.controller;
  const bus = options.bus ?? busesFor(module, controller)[0];
  if (!bus) throw new Error(`A ${controller.id} cannot drive a ${module.id}.`);
  return {
    module,
    bus,
    controller,
    timing: timingOf(controller, options.kHz),
    rom: options.rom ?? module.rom,
    look: options.look ?? module.look,
  };
}
