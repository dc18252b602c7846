import type { Diagnostic, DiagnosticCode } from '../core/diagnostics';
import type { Span } from '../core/source';
import type { Sources } from '../core/sources';
import type { Task } from '../core/task';
import { type Attempt, attempt, type Plan } from './attempt';
import { moduleInComment, withoutSilenced } from './comments';
import { goalOf, wayTo } from './machine/goals';
import type { Program } from './machine/program';
import { Route } from './machine/route';
import type { FirmwareOptions, FirmwareRun, Note, SourceLine } from './run';
import type { FirmwareLanguage } from './syntax/languages';
import { mentionsLcd } from './syntax/mentions-lcd';

/** Faults of a literal or a call itself, which hold whatever ran before. */
const SELF_CONTAINED: ReadonlySet<DiagnosticCode> = new Set([
  'limit',
  'utf8-bytes',
  'hex-escape',
  'not-in-rom',
  'row-offset',
]);
const MOST_SKIPPED = 100;

export function* runFirmware(
  program: Program,
  sources: Sources,
  language: FirmwareLanguage,
  options: FirmwareOptions,
): Task<FirmwareRun> {
  const comment = moduleInComment(sources);
  const chosen = options.override ?? comment.setup ?? options.configured;
  const plan = {
    program,
    sources,
    options,
    wishes: { chosen, fallback: options.fallback, found: undefined },
  };
  const { machine, diagnostics } = yield* options.at ? runTo(options.at, plan) : attempt(plan);
  const { bench } = machine;

  const unread = program.skipped
    .slice(0, MOST_SKIPPED)
    .map(({ reason, start, end }): Note => ({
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
    missesTraffic ? SELF_CONTAINED.has(code) : !(isForced && code === 'leftover');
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
    diagnostics: withoutSilenced(diagnostics.inSourceOrder().filter(isSure), sources),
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

  const way = yield* wayTo(goal, program, sources);
  const routes = [
    ...(way ? [(): Route => new Route(goal, way)] : []),
    ...(goal.within ? [(): Route => new Route(goal, [goal.reach.start], true)] : []),
  ];
  for (const route of routes) {
    const forced = yield* attempt({ ...natural.plan, route });
    if (!forced.machine.route?.reached) continue;
    const how = forced.machine.route.callsDirectly
      ? 'its function was called on its own'
      : 'the path to it was forced';
    forced.machine.note('forced', `The run does not reach line ${line + 1}, so ${how}.`, span);
    return forced;
  }
  natural.machine.note(
    'stopped',
    `No path to line ${line + 1} was found, so this is the whole run.`,
    span,
  );
  return natural;
}
