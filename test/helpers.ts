import { expect } from 'vitest';
import { reportOf } from '../src/cli/report';
import type { Diagnostic } from '../src/core/diagnostics';
import { runToEnd } from '../src/core/task';
import { parseSetup } from '../src/script/module-line';
import { runScript, type RunOptions } from '../src/script/run-script';

/** In tests, ` | ` separates the lines of a script. */
export const lines = (source: string) => source.replaceAll(' | ', '\n');

export function run(source: string, options?: RunOptions) {
  const result = runToEnd(runScript(lines(source), options));
  const report = reportOf(result);
  return { ...report, result, rows: report.text.map((row) => row.trimEnd()) };
}

export function setupOf(words: string) {
  const parsed = parseSetup(words);
  if ('error' in parsed) throw new Error(parsed.error);
  return parsed.setup;
}

/**
 * Runs a script whose diagnostics are marked in it as `«code:underlined text»`, and expects exactly
 * those. With no marks, it expects none.
 */
export function check(marked: string, options?: RunOptions) {
  const source = withoutMarks(lines(marked));
  const outcome = run(source, options);
  expect(withMarks(source, outcome.result.diagnostics)).toBe(lines(marked));
  return { ...outcome, message: outcome.diagnostics[0]?.message };
}

export const withoutMarks = (marked: string) => marked.replace(/«[a-z0-9-]+:|»/g, '');

export function withMarks(source: string, diagnostics: readonly Diagnostic[]) {
  return diagnostics
    .flatMap(({ code, start, end }) => [
      { at: start, text: `«${code}:` },
      { at: end, text: '»' },
    ])
    .sort((a, b) => a.at - b.at)
    .reduceRight((text, mark) => text.slice(0, mark.at) + mark.text + text.slice(mark.at), source);
}

export const range = (start: number, length: number) =>
  Array.from({ length }, (_, at) => start + at);
