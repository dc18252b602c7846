import { indexOfAddress } from '../../core/controller/memory';
import type { Diagnostic } from '../../core/diagnostics';
import { locate } from '../../core/modules/glass';
import type { Span } from '../../core/source';
import type { FirmwareRun } from '../run';
import { formOf } from '../strings/decode';

interface Overflow {
  /** The literal's characters that do not fit in the row. */
  readonly rest: Span;
  readonly row: number;
}

/** Undefined unless the literal starts on the glass and runs off it. */
export function overflowOf(run: FirmwareRun, { start, detail }: Diagnostic): Overflow | undefined {
  const { recording, setup } = run;
  const { glass } = setup.module;
  const literal = detail?.literal;
  if (!literal) return undefined;
  const startAt = (step: number): number =>
    step >= 0 && step < recording.length ? recording.step(step).source.start : -1;

  let first = 0;
  while (first < recording.length && startAt(first) !== start) first++;
  if (first === recording.length) return undefined;
  while (startAt(first - 1) > literal.start && startAt(first - 1) <= startAt(first)) first--;
  const controller = recording.step(first).enables >> 1;
  const state = recording.stateAfter(first).states[controller];
  const place =
    state && locate(glass, controller, indexOfAddress(state.address, state.twoLines), state);
  if (!place?.visible) return undefined;

  const cut = startAt(
    recording.stepsOf(recording.transfersIn(first) + glass.columns - place.column),
  );
  if (cut <= literal.start || cut >= literal.end) return undefined;
  return { rest: { start: cut, end: closingQuoteOf(run, literal) }, row: place.row };
}

export function closingQuoteOf({ sources, language }: FirmwareRun, literal: Span): number {
  return language === 'cpp'
    ? literal.end - 1
    : literal.start + formOf(sources.textOf(literal), language).end;
}
