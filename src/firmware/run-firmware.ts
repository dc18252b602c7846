import type { Diagnostic, DiagnosticCode } from '../core/diagnostics';
import type { Span } from '../core/source';
import type { Sources } from '../core/sources';
import type { Task } from '../core/task';
import { type Attempt, attempt, type Plan } from './attempt';
import { moduleInComment, withoutSilenced } from './comments';
import { goalOf, wayTo } from './machine/goals';
import type { Program } from './machine/program';
import { type Goal, Route } from './machine/route';
import type { FirmwareOptions, FirmwareRun, Note, SourceLine } from './run';
import type { FirmwareLanguage } from './syntax/languages';
import { mentionsLcd } from './syntax/mentions-lcd';

/** Faults of a text itself, which hold whatever ran before it. */
export const OF_THE_TEXT: ReadonlySet<DiagnosticCode> = new Set([
  'utf8-bytes',
  'hex-escape',
  'nul-in-string',
  'newline',
  'not-in-rom',
]);
const MOST_SKIPPED = 100;

export function planOf(
  program: Program,
  language: FirmwareLanguage,
  sources: Sources,
  options: FirmwareOptions,
): Plan {
  // An `lcd:` comment wins over a setting's module, but not over the one that is picked.
  const chosen = options.override ?? moduleInComment(sources, language).setup ?? options.configured;
  const wishes = { chosen, fallback: options.fallback, found: undefined };
  return { program, language, sources, options, wishes };
}

export function* runFirmware(plan: Plan): Task<FirmwareRun> {
  const { at } = plan.options;
  return runOf(yield* at ? runTo(at, plan) : attempt(plan));
}

export function runOf({ machine, diagnostics, plan }: Attempt): FirmwareRun {
  const { program, language, sources } = plan;
  const { bench } = machine;
  const comment = moduleInComment(sources, language);
  const unread = program.skipped.slice(0, MOST_SKIPPED).map(({ reason, start, end }): Note => ({
    kind: 'skipped',
    message: reason,
    source: { start, end },
  }));
  const notes = [...(comment.note ? [comment.note] : []), ...machine.notes, ...unread];
  const missesTraffic = notes.some(
    ({ kind, source }) => kind === 'skipped' && source && drawsAt(source, sources),
  );
  const isForced = notes.some(({ kind }) => kind === 'forced');
  const isSure = ({ code }: Diagnostic): boolean =>
    missesTraffic ? code === 'limit' || OF_THE_TEXT.has(code) : !(isForced && code === 'leftover');
  return {
    language,
    sources,
    notes,
    setup: bench.setup,
    recording: bench.recording,
    selected: bench.selected,
    reads: bench.reads,
    duration: bench.now,
    drivesLcd: bench.drivesLcd,
    goesOn: machine.goesOn,
    inputs: machine.inputs.list(bench.onGlass),
    diagnostics: withoutSilenced(diagnostics.inSourceOrder().filter(isSure), sources, language),
  };
}

function drawsAt(span: Span, sources: Sources): boolean {
  const text = sources.textOf(span);
  return mentionsLcd(text) || /print|cursor|clear|write|begin|init/i.test(text);
}

/** Tries the program as it is, then with its branches forced, then the line's function alone. */
function* runTo({ path, line }: SourceLine, plan: Plan): Task<Attempt> {
  const { program, sources } = plan;
  const file = sources.find(path);
  const span = file && {
    start: file.base + file.lines.startOf(line),
    end: file.base + file.lines.startOf(line + 1),
  };
  const goal = span && (yield* goalOf(span, program));
  if (!goal) return yield* attempt(plan);
  const natural = yield* attempt({ ...plan, route: () => new Route(goal) });
  if (natural.machine.route?.reached) return natural;

  const forced = yield* force(goal, natural.plan);
  if (forced) {
    const how = forced.machine.route?.callsDirectly
      ? 'its function was called on its own'
      : 'the path to it was forced';
    forced.machine.note('forced', `The run does not reach this line, so ${how}.`, span);
    return forced;
  }
  natural.machine.note(
    'stopped',
    'No path to this line was found, so this is the whole run.',
    span,
  );
  return natural;
}

export function* force(goal: Goal, plan: Plan): Task<Attempt | undefined> {
  const way = yield* wayTo(goal, plan.program, plan.sources);
  const routes = [
    ...(way ? [(): Route => new Route(goal, way)] : []),
    ...(goal.within ? [(): Route => new Route(goal, [goal.reach.start], true)] : []),
  ];
  for (const route of routes) {
    const forced = yield* attempt({ ...plan, route });
    if (forced.machine.route?.reached) return forced;
  }
  return undefined;
}
