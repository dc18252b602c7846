import { Controller } from '../../src/core/controller/controller';
import { HD44780U, timingOf } from '../../src/core/controller/models';
import { report, time } from './measure.mjs';

const TRANSFERS = 5_000_000;

/** Rows of sixteen characters, each after an address set, and each checked against the busy time. */
function drive() {
  const controller = new Controller(timingOf(HD44780U));
  let now = 50e6;
  controller.write(now, 'instruction', 0x38);
  for (let count = 0; count < TRANSFERS; count++) {
    now += 40_000;
    const outcome =
      count % 17 === 0
        ? controller.write(now, 'instruction', 0x80 | (count & 0x40))
        : controller.write(now, 'data', count & 0xff);
    if (outcome !== 'done') throw new Error('A transfer was dropped.');
  }
}

report('Transfers through the controller, timing on', TRANSFERS / time(drive, 5) / 1000, 'M/s', {
  atLeast: 20,
});
