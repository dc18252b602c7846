import { type Diagnostic, Diagnostics } from '../core/diagnostics';
import { hasSeam } from '../core/modules/glass';
import type { Task } from '../core/task';
import { declare } from '../glyphs/export/declare';
import { identifiersFor } from '../glyphs/export/identifiers';
import type { ScriptRun } from '../script/run-script';
import { commentLines, COUNTERS, render } from './code';
import { moduleWords, optionIn } from './module-comment';
import { refuseStatements } from './refusals';
import { findRemarks, NO_REMARKS } from './remarks';
import type { Trace } from './steps';
import type { Job, Target } from './target';
import type { TargetId } from './target-ids';
import { ARDUINO } from './targets/arduino';
import { PORTABLE_C } from './targets/c';
import { JOHNNY_FIVE } from './targets/johnny-five';
import { PYTHON_LCD } from './targets/python';
import { type Refuse, traceScript } from './trace';
import { TooMuchCode, Translator } from './translate';

const TARGETS: Readonly<Record<TargetId, Target>> = {
  arduino: ARDUINO,
  c: PORTABLE_C,
  python: PYTHON_LCD,
  ts: JOHNNY_FIVE,
};

export interface Exported {
  /** Undefined if there is an error. */
  readonly code: string | undefined;
  /** The script's own and the export's, in source order. */
  readonly diagnostics: readonly Diagnostic[];
}

export function* exportScript(run: ScriptRun, id: TargetId): Task<Exported> {
  if (run.diagnostics.some(({ severity }) => severity === 'error'))
    return { code: undefined, diagnostics: run.diagnostics };
  const errors = new Diagnostics();
  const code = yield* attempt(run, TARGETS[id], errors);
  const diagnostics = [...run.diagnostics, ...errors.inSourceOrder()];
  return { code, diagnostics: diagnostics.sort((a, b) => a.start - b.start) };
}

function* attempt(run: ScriptRun, target: Target, errors: Diagnostics): Task<string | undefined> {
  const { script, setup } = run;
  const refuse: Refuse = (span, message) => {
    errors.report('unsupported', span, message);
  };
  const objection = target.objection(setup);
  if (objection) refuse(script.module ?? script.statements[0] ?? { start: 0, end: 0 }, objection);
  refuseStatements(script.statements, target, refuse);
  if (errors.inSourceOrder().length > 0) return undefined;

  const trace = yield* traceScript(run, refuse);
  if (errors.inSourceOrder().length > 0) return undefined;
  try {
    return yield* writeFile(run, trace, target);
  } catch (error) {
    if (!(error instanceof TooMuchCode)) throw error;
    errors.report('limit', error.statement, error.message);
    return undefined;
  }
}

function* writeFile(run: ScriptRun, trace: Trace, target: Target): Task<string> {
  const { text, script, setup } = run;
  const { syntax, language } = target;
  const job = jobFor(run, trace, target);
  const remarks = yield* findRemarks(text, script);
  const commentsAt = (offset: number | undefined): string => {
    const { above, beside = '' } = remarks.get(offset ?? -1) ?? NO_REMARKS;
    return render(commentLines([...above, beside]), syntax);
  };
  const glyphs = [...job.identifiers].map(([glyph, name]) => {
    const length = trace.heights.get(glyph) ?? 0;
    const rows = Array.from({ length }, (_, row) => glyph.rows[row]?.value ?? 0);
    // Binary literals are not portable C before C23.
    const style = { exported: false, radix: language === 'c' ? 'hex' : 'bin' } as const;
    const array = (language === 'c' ? 'static ' : '') + declare({ name, rows }, language, style);
    return [commentsAt(glyph.start), array].filter(Boolean).join('\n');
  });
  const { words, isImplied } = moduleWords(setup, script.module);
  const parts = {
    heading: commentsAt(script.module?.start),
    module: { comment: syntax.comment(`lcd: ${words}`), isImplied },
    glyphs: glyphs.join(language === 'c' ? '\n' : '\n\n'),
    body: yield* new Translator(target, job, remarks).translate(trace, text.length),
  };
  return target.file(parts, job);
}

function jobFor({ script, setup }: ScriptRun, { heights }: Trace, target: Target): Job {
  const { glass } = setup.module;
  const glyphs = [...heights.keys()].sort((a, b) => a.start - b.start);
  const names = identifiersFor(
    glyphs.map(({ name }) => name.value),
    target.language,
    new Set([...target.reserved, ...COUNTERS]),
  );
  return {
    setup,
    columns: hasSeam(glass) ? glass.columns / 2 : glass.columns,
    rows: hasSeam(glass) ? 2 : glass.rows / glass.controllers,
    asksForEightWires: optionIn(script.module, 'bus')?.toLowerCase() === '8bit',
    identifiers: new Map(glyphs.map((glyph, index) => [glyph, names[index] ?? ''])),
    uses: new Set(),
  };
}
