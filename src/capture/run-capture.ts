import { type Diagnostic, SEVERITIES } from '../core/diagnostics';
import { busTimingOf, type SupplyVolts } from '../core/modules/bus-timing';
import type { Run } from '../core/run';
import type { Setup } from '../core/setup';
import type { Span } from '../core/source';
import { type Location, Sources } from '../core/sources';
import type { Task } from '../core/task';
import { formatTime, type Nanoseconds } from '../core/time';
import { decode, type Decoded, type DecodeOptions } from './decode/decode';
import { CaptureError } from './errors';
import type { Finding } from './findings';
import type { Capture, Refusal } from './read/read-capture';
import { Replay } from './replay';
import { BIT } from './signals';
import type { TimingRules } from './timing';
import { reportTiming } from './timing-report';
import type { Trace } from './trace';

export interface CaptureOptions extends DecodeOptions {
  readonly volts?: SupplyVolts | undefined;
  /** Stops after this line of a text file, counted from 0, and skips the end-of-run warnings. */
  readonly untilLine?: number | undefined;
}

export interface CaptureDiagnostic extends Diagnostic {
  readonly time: Nanoseconds;
  readonly line: number;
}

/** Its spans are edges of the trace, and not offsets in a text. */
export interface CaptureRun extends Run {
  readonly capture: Capture;
  readonly diagnostics: readonly CaptureDiagnostic[];
  /** What was assumed, and what could not be checked. */
  readonly remarks: readonly string[];
  /** Absent on a serial bus. */
  readonly rules: TimingRules | undefined;
  /** Strobes before this edge are noise, and their timing is not checked. */
  readonly firstMeantEdge: number;
}

/** The file is too large to keep, so a place in it is only a line. */
class EdgeSources extends Sources {
  constructor(private readonly trace: Trace) {
    super('', '');
  }

  override locate({ start }: Span): Location {
    return { file: this.main, start: 0, end: 0, line: this.trace.at(start)?.line ?? 0, column: 0 };
  }
}

export function* runCapture(
  capture: Capture,
  options: CaptureOptions = {},
): Task<CaptureRun | Refusal> {
  try {
    return yield* runDecoded(capture, yield* decode(capture, options), options);
  } catch (error) {
    if (error instanceof CaptureError) return { cause: error.message };
    throw error;
  }
}

function* runDecoded(
  capture: Capture,
  { setup, traffic, notes }: Decoded,
  { volts = 5, untilLine }: CaptureOptions,
): Task<CaptureRun> {
  const { trace, resolution } = capture;
  const wanted = untilLine === undefined ? trace.length - 1 : trace.indexAtLine(untilLine);
  const replay = new Replay(traffic, setup, resolution);
  yield* replay.play(wanted, untilLine === undefined && !capture.stop);
  const { stoppedAt } = replay;
  const last = stoppedAt?.edge ?? wanted;
  const reachesEnd = !stoppedAt && last === trace.length - 1;
  const duration = Math.round(reachesEnd ? trace.duration : (trace.at(last)?.time ?? 0));

  const rules = setup.bus.direct
    ? { required: busTimingOf(setup, volts), resolution, wired: wiredBits(setup) }
    : undefined;
  const first = Math.min(...replay.starts.map(({ firstMeantEdge }) => firstMeantEdge));
  const timing =
    rules &&
    (yield* reportTiming(capture, rules, { moduleId: setup.module.id, volts }, { first, last }));
  const diagnostics: CaptureDiagnostic[] = [];
  for (const finding of [...replay.findings.all, ...(timing?.findings ?? [])].sort(
    (a, b) => a.edge - b.edge,
  )) {
    diagnostics.push(diagnosticOf(finding, trace));
    yield;
  }
  const stop = stoppedAt
    ? { code: 'limit' as const, cause: 'it passes 1,000,000 transfers', line: undefined }
    : reachesEnd && capture.stop;
  if (stop) {
    const { code, cause, line = trace.at(last)?.line ?? 0 } = stop;
    const message = `The capture is shown up to ${formatTime(duration)}, where it stops: ${cause}.`;
    diagnostics.push({
      code,
      severity: SEVERITIES[code],
      message,
      start: last,
      end: last,
      time: duration,
      line,
    });
  }
  return {
    capture,
    sources: new EdgeSources(trace),
    setup,
    recording: replay.emulator.recording,
    selected: replay.selected,
    reads: replay.reads,
    duration,
    diagnostics,
    rules,
    firstMeantEdge: first,
    remarks: [
      ...notes,
      ...remarksOn(replay, setup, traffic.length === 0),
      ...(timing?.notes ?? []),
    ],
  };
}

function wiredBits({ bus, module }: Setup): number {
  const enables = module.glass.controllers > 1 ? BIT.E | BIT.E2 : BIT.E;
  return enables | BIT.RS | BIT.RW | (bus.width === 8 ? 0xff : 0xf0);
}

function diagnosticOf({ code, message, edge, count }: Finding, trace: Trace): CaptureDiagnostic {
  const { time = 0, line = 0 } = trace.at(edge) ?? {};
  const often = count > 1 ? ` (first of ${count} times)` : code === 'timing' ? ' (1 time)' : '';
  return {
    code,
    severity: SEVERITIES[code],
    message: `At ${formatTime(time)}${often}: ${message}`,
    start: edge,
    end: edge,
    time: Math.round(time),
    line,
  };
}

function remarksOn(
  { starts, emulator }: Replay,
  { bus, module }: Setup,
  isSilent: boolean,
): string[] {
  const remarks: string[] = [];
  if (isSilent && !bus.overI2c)
    remarks.push('Nothing is sent in this capture. Are the channels mapped rightly?');
  if (!isSilent && starts.some(({ isLate }) => isLate)) {
    const stray = starts.some(({ strayEdge }) => strayEdge !== undefined);
    const phase = ` The nibble phase is found from the gaps, RS and the text${stray ? ', and a lone first nibble is left out' : ''}.`;
    remarks.push(
      `The capture starts after initialisation, so the usual set-up is assumed: ${bus.width}-bit, ` +
        `${module.glass.lines}-line, display on, incrementing. Earlier text and glyphs are not known.` +
        (bus.width === 4 ? phase : ''),
    );
  }
  if (emulator.states.some(({ holdsNibble }) => holdsNibble))
    remarks.push('It ends in the middle of a byte.');
  return remarks;
}
