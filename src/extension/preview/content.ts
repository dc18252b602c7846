import type { Severity } from '../../core/diagnostics';

import { faceOf } from '../../picture/face';
import type { PreviewContent } from '../../protocol';
import type { LiveRun } from '../live-runs';
import { defaultModule } from '../settings';
import { pickersOf } from './pickers';

export function contentOf({ document, latest, shown, unfinishedLine }: LiveRun): PreviewContent {
  const { setup } = shown;
  const count = (severity: Severity): number =>
    latest.diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  const notes = [
    unfinishedLine === undefined
      ? undefined
      : `Waiting for line ${unfinishedLine + 1} to be finished.`,
    shown.script.module ? undefined : defaultModule(document.uri).problem,
    ...shown.diagnostics
      .filter(({ code }) => code === 'partial-rom' || code === 'limit')
      .map(({ message }) => message),
  ];
  return {
    face: faceOf(setup),
    pickers: pickersOf(setup),
    facts: [setup.controller.id, `${setup.bus.id} bus`],
    rom: setup.rom.id,
    transferCount: shown.recording.transferCount,
    duration: shown.duration,
    errors: count('error'),
    warnings: count('warning'),
    notes: notes.filter((note) => note !== undefined),
  };
}
