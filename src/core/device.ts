import { type BusEvent, enableOf } from './bus/events';
import { Controller, type Outcome } from './controller/controller';
import type { Timing } from './controller/models';
import { type ControllerState, copyState } from './controller/state';

export interface DeviceState {
  readonly states: readonly ControllerState[];
  readonly backlight: boolean;
}

/** The electronics of one module: its controllers and its backlight. */
export class Device implements DeviceState {
  readonly controllers: readonly Controller[];
  readonly states: readonly ControllerState[];
  backlight: boolean;

  constructor(timing: Timing, controllerCount: number, resumeFrom?: DeviceState) {
    this.controllers = Array.from(
      { length: controllerCount },
      (_, index) => new Controller(timing, resumeFrom?.states[index]),
    );
    this.states = this.controllers.map((controller) => controller.state);
    this.backlight = resumeFrom?.backlight ?? true;
  }

  accept(event: BusEvent, uncertain = false): void {
    if (event.kind === 'backlight') this.backlight = event.data !== 0;
    this.controllers.forEach((controller, index) => {
      if (event.enables & enableOf(index)) deliver(event, controller, uncertain);
    });
  }

  snapshot(): DeviceState {
    return { states: this.states.map(copyState), backlight: this.backlight };
  }
}

export function deliver(
  { kind, time, register, data, ready }: BusEvent,
  to: Controller,
  uncertain = false,
): Outcome {
  to.dataIsUncertain = uncertain;
  if (ready) to.finishBy(time);
  if (kind === 'read') return to.read(time, register);
  return kind === 'serial' ? to.writeByte(time, register, data) : to.write(time, register, data);
}
