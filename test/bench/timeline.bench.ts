import { runToEnd } from '../../src/core/task';
import { afterSteps, momentOf } from '../../src/core/timeline/moment';
import { runScript } from '../../src/script/run-script';
import { report, time } from './measure.mjs';

const run = runToEnd(
  runScript('module 40x4 bus=4bit\ninit\nselect both\nrepeat 99999 { print "0123456789" }'),
);
// Just before a snapshot, where the replay is longest.
const show = (round: number) =>
  JSON.stringify(
    momentOf(run, afterSteps(run, run.recording.stepsOf(1024 * (23 * round + 1) - 1))),
  );

report('Any step of a million transfers', time(show), 'ms', { under: 5 });
