/** From a line of source to the statement that it means, and the calls that lead there. */

import type { Span } from '../../core/source';
import type { Sources } from '../../core/sources';
import { type Job, settle } from './outcome';
import type { FunctionDefinition, Program, Statement } from './program';
import type { Goal } from './route';
import { partsOf } from './structure';

/** Undefined for a line that is outside every statement that does something. */
export function* goalOf(line: Span, program: Program): Job<Goal | undefined> {
  const within = yield* functionAround(line, program);
  let reach: Statement = within ? yield* settle(within.body()) : program.body;
  let finish: Statement | undefined;
  for (;;) {
    const parts = partsOf(reach);
    const part = parts.findLast((each) => overlaps(each, line));
    if (!part) {
      // A blank line or a closing brace stands for the statement before it.
      const before = parts.findLast(({ end }) => end <= line.start);
      if (before && reach.kind === 'block') reach = before;
      break;
    }
    reach = part;
    if (reach.end <= line.end) finish ??= reach;
  }
  if (!within && !program.runsTopLevel) return undefined;
  return reach === program.body ? undefined : { reach, finish: finish ?? reach, within };
}

/**
 * The offsets of a chain of calls from the top of the program to the goal, and of the goal itself.
 * Undefined if nothing is seen to call its function.
 */
export function* wayTo(goal: Goal, program: Program, sources: Sources): Job<number[] | undefined> {
  const queue = [{ within: goal.within, offsets: [goal.reach.start] }];
  const seen = new Set([goal.within]);
  for (const { within, offsets } of queue) {
    if (!within || program.entries.includes(within.name)) return offsets;
    for (const call of mentionsOf(within.name, sources)) {
      const caller = yield* functionAround(call, program);
      if (seen.has(caller) || (!caller && !program.runsTopLevel)) continue;
      if (!holdsCode(caller ? yield* settle(caller.body()) : program.body, call)) continue;
      seen.add(caller);
      queue.push({ within: caller, offsets: [call.start, ...offsets] });
    }
  }
  return undefined;
}

function* functionAround(span: Span, { functions }: Program): Job<FunctionDefinition | undefined> {
  let innermost: FunctionDefinition | undefined;
  // Reading a body adds the functions inside it to the list.
  for (const definition of functions) {
    const isInner = !innermost || definition.start > innermost.start;
    if (!isInner || !overlaps(definition, span)) continue;
    // A short function in an expression belongs to the line's statement.
    if (!definition.name && definition.start >= span.start && definition.end <= span.end) continue;
    innermost = definition;
    yield* settle(definition.body());
  }
  return innermost;
}

function mentionsOf(name: string, { files }: Sources): Span[] {
  if (!/^\w+$/.test(name)) return [];
  const pattern = new RegExp(`\\b${name}\\s*\\(`, 'g');
  return files.flatMap(({ text, base }) =>
    Array.from(text.matchAll(pattern), ({ index }) => ({
      start: base + index,
      end: base + index + 1,
    })),
  );
}

/** False for a comment between statements. */
function holdsCode(statement: Statement, span: Span): boolean {
  const part = partsOf(statement).find((each) => overlaps(each, span));
  return part ? holdsCode(part, span) : statement.kind !== 'block';
}

function overlaps(first: Span, second: Span): boolean {
  return first.start < second.end && second.start < first.end;
}
