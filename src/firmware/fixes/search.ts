import type { Span } from '../../core/source';
import type { FirmwareRun } from '../run';

/** Whether this call sent anything to the module. */
export function isOfDisplay({ recording }: FirmwareRun, { start }: Span): boolean {
  for (let step = 0; step < recording.length; step++)
    if (recording.step(step).source.start === start) return true;
  return false;
}

export function matchesOf({ sources }: FirmwareRun, pattern: RegExp): Span[] {
  return sources.files.flatMap(({ text, base }) =>
    Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
      start: base + index,
      end: base + index + length,
    })),
  );
}
