import { runToEnd } from '../../src/core/task';
import { runScript } from '../../src/script/run-script';
import { complete } from '../../src/script/service/completion';
import { hover } from '../../src/script/service/hover';
import { report, time } from './measure.mjs';
import { scriptOf } from './scripts';

const text = scriptOf(10_000);
const run = runToEnd(runScript(text));
const print = text.lastIndexOf('print');
/** The slowest of: the keyword, the start of the string, the glyph's name, and the text after it. */
const slowest = (ask: (offset: number) => unknown) =>
  Math.max(...[2, 7, 9, 16].map((along) => time(() => ask(print + along))));

report(
  'Completion, 10,000 lines',
  slowest((offset) => complete(run, text, offset)),
  'ms',
  { under: 10 },
);
report(
  'Hover, 10,000 lines',
  slowest((offset) => hover(run, offset)),
  'ms',
  { under: 10 },
);
