/** Turns a trace into a target's calls, with the script's loops and comments. */

import { LimitError } from '../core/limits';
import type { Task } from '../core/task';
import type { Statement } from '../script/syntax/tree';
import {
  type Code,
  commentLines,
  doesSomething,
  folded,
  isLoop,
  isSame,
  type Line,
  sizeOf,
} from './code';
import { NO_REMARKS, type Remarks } from './remarks';
import type { Execution, Step, Trace, Wait } from './steps';
import { type Job, microsecondsIn, type Target } from './target';
import type { Writer } from './writer';

type Passes = Extract<Execution, { passes: unknown }>;

const MOST_LINES = 20_000;
const STATEMENTS_BETWEEN_PAUSES = 256;

export class TooMuchCode extends LimitError {
  constructor(readonly statement: Statement) {
    super('The export stops here: it would pass 20,000 lines.');
  }
}

export class Translator {
  private readonly writers: readonly Writer[];
  private statementCount = 0;

  constructor(
    private readonly target: Target,
    private readonly job: Job,
    private readonly remarks: ReadonlyMap<number, Remarks>,
  ) {
    this.writers = target.writers(job);
  }

  /** `end` is the length of the script's text. */
  *translate({ executions, final }: Trace, end: number): Task<Code[]> {
    return [
      ...(yield* this.block(executions)),
      ...final.flatMap((registers, index) => this.writers[index]?.finish(registers) ?? []),
      ...commentLines(this.remarksAt(end).above),
    ];
  }

  private *block(executions: readonly Execution[]): Task<Code[]> {
    const block: Code[][] = [];
    let size = 0;
    for (const execution of executions) {
      const { statement } = execution;
      const code =
        'passes' in execution
          ? yield* this.loop(execution)
          : folded(execution.steps.flatMap((step) => this.linesOf(step)));
      size += sizeOf(code);
      if (size > MOST_LINES) throw new TooMuchCode(statement);
      const { above, beside } = this.remarksAt(statement.start);
      const isTest = statement.kind.startsWith('expect');
      block.push(withRemarks(code, { above, beside: isTest ? undefined : beside }));
      if (++this.statementCount % STATEMENTS_BETWEEN_PAUSES === 0) yield;
    }
    return block.flat();
  }

  /** Passes that need the same calls share a loop, and any other is written out. */
  private *loop({ statement, passes }: Passes): Task<Code[]> {
    const preparation = this.prepareFor(passes[0] ?? []);
    const { above, beside } = this.remarksAt(statement.end - 1);
    const closing = commentLines(above);
    const loops: { times: number; body: Code[] }[] = [];
    let size = 0;
    for (const pass of passes) {
      const body = [...(yield* this.block(pass)), ...closing];
      const latest = loops.at(-1);
      if (latest && isSame(latest.body, body)) latest.times++;
      else {
        loops.push({ times: 1, body });
        size += sizeOf(body);
        if (size > MOST_LINES) throw new TooMuchCode(statement);
      }
    }
    return [
      ...commentLines(beside ? [beside] : []),
      ...preparation,
      ...loops.flatMap((loop): Code[] =>
        loop.times > 1 && loop.body.some(doesSomething) ? [loop] : loop.body,
      ),
    ];
  }

  /** What the first text needs is done ahead of the loop, or the first pass would differ. */
  private prepareFor(pass: readonly Execution[]): Line[] {
    return this.writers.flatMap((writer, controller) => {
      for (const step of firstSteps(pass)) {
        if (step.kind === 'wait' || step.controller !== controller) continue;
        return step.kind === 'data' ? writer.prepare(step) : [];
      }
      return [];
    });
  }

  private linesOf(step: Step | Wait): Line[] {
    if (step.kind !== 'wait') return this.writers[step.controller]?.write(step) ?? [];
    return [
      ...step.registers.flatMap((registers, index) => this.writers[index]?.show(registers) ?? []),
      ...(step.duration > 0 ? this.target.wait(microsecondsIn(step.duration), this.job) : []),
    ];
  }

  private remarksAt(offset: number): Remarks {
    return this.remarks.get(offset) ?? NO_REMARKS;
  }
}

function* firstSteps(executions: readonly Execution[]): Iterable<Step | Wait> {
  for (const execution of executions) {
    yield* 'passes' in execution ? firstSteps(execution.passes[0] ?? []) : execution.steps;
  }
}

/** A comment stays beside a lone call that has none of its own. */
function withRemarks(code: readonly Code[], { above, beside }: Remarks): Code[] {
  const [first] = code;
  if (!beside) return [...commentLines(above), ...code];
  if (first && code.length === 1 && !isLoop(first) && !first.note)
    return [...commentLines(above), { ...first, note: beside }];
  return [...commentLines([...above, beside]), ...code];
}
