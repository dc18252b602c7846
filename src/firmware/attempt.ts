/** One run of a program from power-on. */

import { Diagnostics } from '../core/diagnostics';
import { LimitError } from '../core/limits';
import type { Span } from '../core/source';
import type { Sources } from '../core/sources';
import type { Task } from '../core/task';
import { Bench, Rewired } from './display/bench';
import type { Wishes } from './display/choose-setup';
import { callAlone } from './machine/call-alone';
import { Machine } from './machine/machine';
import type { Program } from './machine/program';
import type { Route } from './machine/route';
import { Scope } from './machine/scope';
import { Stop, Thrown } from './machine/signals';
import { runBlock } from './machine/statements';
import type { FirmwareOptions } from './run';
import type { FirmwareLanguage } from './syntax/languages';

export interface Plan {
  readonly program: Program;
  readonly language: FirmwareLanguage;
  readonly sources: Sources;
  readonly options: FirmwareOptions;
  readonly wishes: Wishes;
  readonly route?: (() => Route) | undefined;
  readonly mainLoop?: Span | undefined;
  /** Shared by several attempts, each of which takes its statements and bus events from it. */
  readonly allowance?: { steps: number };
}

export interface Attempt {
  readonly machine: Machine;
  readonly diagnostics: Diagnostics;
  /** The plan as it turned out, so that another attempt need not learn the same again. */
  readonly plan: Plan;
}

/** Starts again if the firmware's module, or its main loop, proves other than was planned. */
export function* attempt(plan: Plan): Task<Attempt> {
  const { program, sources, options, wishes } = plan;
  const diagnostics = new Diagnostics();
  const bench = new Bench(sources, diagnostics, wishes);
  const machine = new Machine(program.language, sources, bench, options);
  machine.route = plan.route?.();
  machine.mainLoop = plan.mainLoop;
  const globals = new Scope(machine, machine.builtins, true);
  try {
    let ending = yield* endingOf(runBlock(program.body, globals));
    const { route } = machine;
    if (route?.callsDirectly && !route.reached && !(ending instanceof LimitError))
      ending = yield* endingOf(callAlone(route, globals));
    const endless = ending instanceof Stop && !machine.inMainLoop ? ending.endless : undefined;
    if (endless && !program.hasMainLoop && !plan.mainLoop)
      return yield* attempt({ ...plan, mainLoop: endless });

    if (ending instanceof LimitError) diagnostics.report('limit', machine.current, ending.message);
    if (ending instanceof Thrown)
      machine.note('stopped', `The program stops here with ${ending.message}.`, machine.current);
    if (ending instanceof Stop && ending.note)
      machine.note('stopped', ending.note.message, ending.note.source);
    bench.finish(!options.at && !(ending instanceof LimitError));
    return { machine, diagnostics, plan };
  } catch (error) {
    if (!(error instanceof Rewired)) throw error;
    return yield* attempt({ ...plan, wishes: { ...wishes, found: error.setup } });
  } finally {
    if (plan.allowance) plan.allowance.steps -= machine.steps + bench.recording.length;
  }
}

function* endingOf(job: Task<unknown>): Task<Stop | Thrown | LimitError | undefined> {
  try {
    yield* job;
    return undefined;
  } catch (error) {
    if (error instanceof Stop || error instanceof Thrown || error instanceof LimitError)
      return error;
    throw error;
  }
}
