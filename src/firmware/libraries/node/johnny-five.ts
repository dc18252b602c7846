/** rwaldron/johnny-five: its board, and its sensors as inputs. */

import { MILLISECOND } from '../../../core/time';
import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { moduleOf } from '../../machine/modules';
import { defineClass, type Method, native } from '../../machine/natives';
import { schedulerOf, type Work } from '../../machine/scheduler';
import { unknownOf } from '../../machine/unknowns';
import type { Class, Value } from '../../machine/values';
import { Emitter, EMITTER_METHODS, numberOption } from './conventions';
import { fiveLcdClass } from './five-lcd-class';

const SENSORS =
  'Accelerometer Altimeter Barometer Compass GPS Gyro Hygrometer IMU Joystick Light Motion Multi ' +
  'Proximity Sensor Sonar Temperature Thermometer';
/** In milliseconds. */
const USUAL_PERIOD = 25;

export function johnnyFive(machine: Machine): Value {
  const sensors = SENSORS.split(' ').map((name) => [name, sensorClass(name, machine)] as const);
  const contents = {
    ...Object.fromEntries(sensors),
    Board: boardClass(machine),
    LCD: fiveLcdClass(machine),
  };
  return moduleOf('five', contents, machine);
}

function boardClass(machine: Machine): Class {
  const scheduler = schedulerOf(machine);
  return defineClass<{ readonly events: Emitter }>(machine, {
    name: 'Board',
    create({ site }) {
      const events = new Emitter();
      scheduler.later(0, site, function* () {
        yield* events.emit('connect');
        yield* events.emit('ready');
      });
      return { events };
    },
    methods: {
      ...EMITTER_METHODS,
      wait(_, call) {
        const work: Work = () => callWith(call.value(1), [], call.scope, call.self);
        scheduler.later(call.number(0) * MILLISECOND, call.site, work);
        return call.self;
      },
      loop(_, call) {
        const stop = native(() => {
          scheduler.cancel(timer);
        });
        const work: Work = () => callWith(call.value(1), [stop], call.scope, call.self);
        const timer = scheduler.later(
          Math.max(1, call.number(0)) * MILLISECOND,
          call.site,
          work,
          true,
        );
        return call.self;
      },
    },
    bases: [unknownOf('board', machine.current)],
  });
}

/** Its readings are inputs, and a handler for them is a main loop. */
function sensorClass(name: string, machine: Machine): Class {
  const listening =
    (repeats: boolean): Method<number> =>
    (period, call) => {
      const { self, scope, site } = call;
      const event = call.value(0);
      const work: Work = () => callWith(call.value(1), [unknownOf(name, site)], scope, self);
      if (event.kind === 'text' && /^(?:data|change)$/.test(event.chars))
        schedulerOf(machine).later(period * MILLISECOND, site, work, repeats);
      return self;
    };
  return defineClass<number>(machine, {
    name,
    create: (call) => numberOption(call.value(0), 'freq') ?? USUAL_PERIOD,
    methods: { on: listening(true), once: listening(false), scale: (_, { self }) => self },
    bases: [unknownOf(name, machine.current)],
  });
}
