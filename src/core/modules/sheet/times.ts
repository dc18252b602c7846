import { timingOf } from '../../controller/models';
import type { Setup } from '../../setup';
import { formatDuration } from '../../time';
import { BUS_TIMING_NAMES, type BusTiming, busTimingOf, type SupplyVolts } from '../bus-timing';
import type { Fact } from '../datasheet';
import type { Section } from './section';

/** Controllers for which no bus times are known here. They take the HD44780U's. */
const WITHOUT_BUS_TIMES = ['ST7066U'];

export function timeSections(setup: Setup): Section[] {
  const supplies: SupplyVolts[] = setup.controller.interfaces.includes('parallel') ? [5, 3] : [];
  return [instructionTimes(setup), ...supplies.map((volts) => busTimes(setup, volts))];
}

function instructionTimes({ controller, timing }: Setup): Section {
  const { kHz } = controller;
  const scaled = timing.clearOrHome !== timingOf(controller).clearOrHome;
  const times: Fact = {
    label: 'Times',
    value:
      `Clear and Home ${formatDuration(timing.clearOrHome)}, other instructions ` +
      `${formatDuration(timing.instruction)}, data ${formatDuration(timing.data)}`,
    basis: scaled ? 'derived' : undefined,
  };
  return {
    title: 'Instruction times',
    rows: [times],
    note: `${scaled ? 'Scaled from the figures for' : 'With the clock at'} ${kHz.default} kHz.`,
  };
}

function busTimes(setup: Setup, volts: SupplyVolts): Section {
  const { module, controller } = setup;
  const timing = busTimingOf(setup, volts);
  const own = module.busTiming?.[volts] !== undefined;
  const source = WITHOUT_BUS_TIMES.includes(controller.id) ? 'HD44780U' : controller.id;
  const onlyFive = module.busTiming?.[5]
    ? ' The module’s own sheet covers only 5 V, and holds where it asks for more.'
    : '';
  return {
    title: `Least bus times at ${volts} V`,
    basis: own ? undefined : 'borrowed',
    rows: (Object.keys(BUS_TIMING_NAMES) as (keyof BusTiming)[]).map((figure) => ({
      label: BUS_TIMING_NAMES[figure],
      value: `${timing[figure]} ns`,
    })),
    note: own ? undefined : `These are the ${source}’s.${onlyFive}`,
  };
}
