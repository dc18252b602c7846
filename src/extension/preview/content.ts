import type { Diagnostic, Severity } from '../../core/diagnostics';
import { sheetOf } from '../../core/modules/sheet/sheet';
import type { Run } from '../../core/run';
import type { Span } from '../../core/source';
import type { FirmwareRun } from '../../firmware/run';
import { faceOf } from '../../picture/face';
import type { InputRow, PreviewContent, PreviewNote, SourceLink } from '../../protocol';
import { pickersOf } from './pickers';

/** What any run has to show. */
export function contentOf(
  kind: PreviewContent['kind'],
  run: Run,
  notes: readonly (PreviewNote | string | undefined)[],
  diagnostics = run.diagnostics,
): PreviewContent {
  const { setup } = run;
  const count = (severity: Severity): number =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  const isNoted = ({ code }: Diagnostic): boolean => code === 'partial-rom' || code === 'limit';
  return {
    kind,
    face: faceOf(setup),
    optics: setup.module.optics,
    sheet: sheetOf(setup),
    pickers: pickersOf(setup),
    picked: false,
    facts: [setup.controller.id, `${setup.bus.id} bus`],
    rom: setup.rom.id,
    transferCount: run.recording.transferCount,
    duration: run.duration,
    errors: count('error'),
    warnings: count('warning'),
    notes: [...notes, ...run.diagnostics.filter(isNoted).map(({ message }) => message)]
      .filter((note) => note !== undefined)
      .map((note) => (typeof note === 'string' ? { kind: 'info', message: note } : note)),
    inputs: [],
  };
}

export function linkTo({ sources }: Run, { start, end }: Span): SourceLink {
  const { file, line } = sources.locate({ start, end });
  const name = file === sources.main ? 'line ' : `${file.path.replace(/.*\//, '')}:`;
  return { label: `${name}${line + 1}`, start, end };
}

export function notesOf(run: FirmwareRun): PreviewNote[] {
  return run.notes.map(({ kind, message, source }) => ({
    kind,
    message,
    link: source && linkTo(run, source),
  }));
}

/** With those of the whole run, so that the list holds still while the caret moves. */
export function inputsOf(run: FirmwareRun, whole: FirmwareRun): InputRow[] {
  const rows = new Map<string, InputRow>();
  for (const { name, label, usual, given, reachesGlass, source } of [
    ...whole.inputs,
    ...run.inputs,
  ]) {
    rows.set(name, {
      name,
      label,
      usual,
      given: given ?? '',
      reachesGlass: reachesGlass || rows.get(name)?.reachesGlass === true,
      link: linkTo(run, source),
    });
  }
  return [...rows.values()];
}
