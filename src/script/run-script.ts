import { Diagnostics, withoutIgnored } from '../core/diagnostics';
import { DEFAULT_MODULE } from '../core/modules/commodity';
import type { Run } from '../core/run';
import { createSetup, type Setup } from '../core/setup';
import type { LineIndex } from '../core/source';
import { Sources } from '../core/sources';
import type { Task } from '../core/task';
import type { FirstRuns } from '../core/timeline/first-runs';
import { resolveModuleLine } from './module-line';
import { createBench } from './run/bench';
import { Interpreter } from './run/interpreter';
import { Validator } from './run/validate';
import { parseScript } from './syntax/parser';
import type { Script } from './syntax/tree';

export interface RunOptions {
  /** Applies if the script names no module, or an unknown one. */
  readonly fallback?: Setup;
  /** Replaces the script's module line. */
  readonly override?: Setup;
  /** Stops after this line, counted from 0, first runs, and skips the end-of-run warnings. */
  readonly untilLine?: number;
}

export interface ScriptRun extends Run {
  readonly text: string;
  readonly lines: LineIndex;
  readonly script: Script;
  readonly firstRuns: FirstRuns;
}

export function* runScript(text: string, options: RunOptions = {}): Task<ScriptRun> {
  const diagnostics = new Diagnostics();
  const script = yield* parseScript(text, diagnostics);
  const sources = new Sources('', text);
  const { lines } = sources.main;
  const setup =
    options.override ??
    (script.module && resolveModuleLine(script.module, diagnostics)) ??
    options.fallback ??
    createSetup(DEFAULT_MODULE);

  const { untilLine } = options;
  const end = untilLine === undefined ? text.length : lines.startOf(untilLine + 1);
  const statements = new Validator(script, setup, diagnostics).runnable(script.statements, end);
  const bench = createBench(script, setup, diagnostics);
  const completed = yield* new Interpreter(bench, end).run(statements);
  if (completed && untilLine === undefined) bench.emulator.finish();

  return {
    sources,
    text,
    script,
    lines,
    firstRuns: bench.firstRuns,
    setup,
    recording: bench.emulator.recording,
    selected: bench.driver.selected,
    reads: bench.reads.bytes,
    duration: bench.driver.now,
    diagnostics: withoutIgnored(diagnostics.inSourceOrder(), script.directives, lines),
  };
}
