import type { Diagnostic } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import { silence } from '../../core/silence';
import type { FirmwareRun } from '../run';
import type { FirmwareLanguage } from '../syntax/languages';
import { CPP_FIXERS } from './cpp/fixers';
import type { Fixers } from './fixer';
import { LITERAL_FIXERS } from './literals';
import { SCRIPTED_FIXERS } from './scripted/fixers';

/** What each language adds to the fixes that only edit a literal. */
const LANGUAGES: Readonly<Record<FirmwareLanguage, { fixers: Fixers; comment: string }>> = {
  cpp: { fixers: CPP_FIXERS, comment: '//' },
  python: { fixers: SCRIPTED_FIXERS, comment: '#' },
  typescript: { fixers: SCRIPTED_FIXERS, comment: '//' },
};

/** The best first. */
export function firmwareFixes(run: FirmwareRun, diagnostic: Diagnostic): Fix[] {
  const { fixers, comment } = LANGUAGES[run.language];
  const { code } = diagnostic;
  const { file, start } = run.sources.locate(diagnostic);
  const silenced = silence(file.text, { ...diagnostic, start }, comment).map((fix) => ({
    ...fix,
    edits: fix.edits.map((edit) => ({
      ...edit,
      start: edit.start + file.base,
      end: edit.end + file.base,
    })),
  }));
  const found = [...(fixers[code] ?? []), ...(LITERAL_FIXERS[code] ?? [])].flatMap((fixer) =>
    fixer(run, diagnostic),
  );
  return [...found, ...silenced];
}
