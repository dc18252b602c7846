import { OPCODE, opcodeOf } from '../../core/controller/instructions';
import { foldAddress } from '../../core/controller/memory';
import type { Diagnostic, DiagnosticCode } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import { hex, quote } from '../../core/format';
import { indentAt, lineEndAt, lineEndOf, withItsLines } from '../../core/lines';
import { silence } from '../../core/silence';
import type { Span } from '../../core/source';
import { formatDuration, type Nanoseconds } from '../../core/time';
import { toRows } from '../../glyphs/glyph';
import { libraryGlyphs } from '../../glyphs/library';
import type { ScriptRun } from '../run-script';
import { sends } from '../syntax/parser';
import type { Statement } from '../syntax/tree';
import { type Fixer, lineBefore } from './fix';
import { missingCharacterFixes } from './fix-missing-character';
import { overflowFixes } from './fix-overflow';
import { syntaxFixes } from './fix-syntax';
import { declarationEdit, glyphNameAt } from './glyphs';
import { keywordOf, statementAt, statementsIn, transfersOf } from './statements';

export interface QuickFix extends Fix {
  readonly diagnostic: Diagnostic;
}

const MOST_DIAGNOSTICS = 20;

const FIXERS: Partial<Record<DiagnosticCode, readonly Fixer[]>> = {
  syntax: [syntaxFixes],
  'unknown-glyph': [declareGlyph],
  'not-initialised': [addInit],
  'half-byte': [addInit],
  busy: [addWait],
  'off-screen': [overflowFixes],
  'row-overflow': [overflowFixes],
  'not-in-rom': [missingCharacterFixes],
  'invalid-address': [useRealAddress],
  'home-restriction': [addHome],
  'text-in-cgram': [returnToDdram],
};

/** For each diagnostic that touches the span, the best first. */
export function quickFixes(run: ScriptRun, span: Span): QuickFix[] {
  const fixes = run.diagnostics
    .filter(({ start, end }) => start <= span.end && span.start <= end)
    .slice(0, MOST_DIAGNOSTICS)
    .flatMap((diagnostic) => {
      const fixers = [correctSpelling, ...(FIXERS[diagnostic.code] ?? []), ignore];
      return fixers
        .flatMap((fixer) => fixer(run, diagnostic))
        .map((fix) => ({ ...fix, diagnostic }));
    });
  return fixes.filter(
    ({ title }, index) => fixes.findIndex((fix) => fix.title === title) === index,
  );
}

function correctSpelling(run: ScriptRun, { detail, code, start, end }: Diagnostic): Fix[] {
  if (detail?.kind !== 'spelling') return [];
  // The underline of {name} has the braces.
  const span = (code === 'unknown-glyph' ? glyphNameAt(run, start + 1) : undefined) ?? {
    start,
    end,
  };
  return [
    {
      title: `Change to ${quote(detail.word)}`,
      edits: [{ start: span.start, end: span.end, text: detail.word }],
    },
  ];
}

function declareGlyph(run: ScriptRun, { start }: Diagnostic): Fix[] {
  const name = glyphNameAt(run, start + 1)?.value;
  if (name === undefined) return [];
  const drawn = libraryGlyphs().find((glyph) => glyph.name === name);
  const title = `Declare the glyph ${quote(name)}${drawn ? ', as the library draws it' : ''}`;
  return [{ title, edits: [declarationEdit(run.text, drawn ?? { name, rows: toRows([]) })] }];
}

/** Only where the script does nothing to initialise, or does it too late. */
function addInit(run: ScriptRun, { start }: Diagnostic): Fix[] {
  const { script, text } = run;
  const all = [...statementsIn(script.statements, { start: 0, end: text.length })];
  const first = script.statements.find(sends);
  const init = all.find(({ kind }) => kind === 'init');
  if (!first || (init && init.start <= start) || all.some(setsFunction)) return [];
  const insertion = lineBefore(text, first, 'init');
  if (!init) return [{ title: 'Add init', edits: [insertion] }];
  return [
    {
      title: 'Move init to the start',
      edits: [insertion, { ...withItsLines(text, init), text: '' }],
    },
  ];
}

function setsFunction(statement: Statement): boolean {
  if (statement.kind !== 'send' || statement.register !== 'instruction') return false;
  return statement.bytes.some(({ value }) => opcodeOf(value) === OPCODE.functionSet);
}

function addWait(run: ScriptRun, { detail, start }: Diagnostic): Fix[] {
  const statement = statementAt(run.script.statements, start);
  if (!statement || detail?.kind !== 'wait') return [];
  const spell = (time: Nanoseconds): string =>
    formatDuration(time).replace(' ', '').replace('µ', 'u');
  const { transfers, count } = transfersOf(run, statement, 3);
  const fix = (line: string): Fix => ({
    title: `Insert ${line}`,
    edits: [lineBefore(run.text, statement, line)],
  });
  // A wait before the statement cannot come between two of its own bytes.
  const isFirst = transfers[0]?.outcome === 'dropped' || count === 1;
  if (statement.kind === 'i2c' && !isFirst) return [];
  const waits = isFirst ? [fix(`wait ${spell(detail.missing)}`)] : [];
  // If its own bytes also come too fast, one wait is not the cure.
  const [first, last] = [transfers[0], transfers.at(-1)];
  const bytes = transfers.length / (first?.nibble ? 2 : 1);
  const rushes = bytes > 1 && (last?.time ?? 0) - (first?.time ?? 0) < run.setup.timing.instruction;
  return rushes ? [fix('pace auto'), ...waits] : [...waits, fix('pace auto')];
}

function useRealAddress(run: ScriptRun, { start, end }: Diagnostic): Fix[] {
  const statement = statementAt(run.script.statements, start);
  const first = statement && run.firstRuns.at(statement.start);
  if (!first || statement.kind !== 'send') return [];
  const byte = statement.bytes.find((candidate) => candidate.start === start)?.value ?? 0;
  const twoLines = run.recording.stateAfter(first.endStep).states.some((state) => state.twoLines);
  const address = foldAddress(byte - OPCODE.ddramAddress, twoLines);
  // The warning may be of a later pass, or of a byte that was put together from the wrong halves.
  if (byte < OPCODE.ddramAddress || (OPCODE.ddramAddress | address) === byte) return [];
  const text = hex(keywordOf(run, statement) === 'cmd' ? OPCODE.ddramAddress | address : address);
  return [{ title: `Change to ${text}`, edits: [{ start, end, text }] }];
}

function addHome(run: ScriptRun, { start }: Diagnostic): Fix[] {
  const { text, script } = run;
  const statement = statementAt(script.statements, start);
  const first = statement && run.firstRuns.at(statement.start);
  if (!first) return [];
  const shifted = run.recording.stateAfter(first.firstStep).states.some(({ shift }) => shift !== 0);
  if (!shifted)
    return [
      { title: 'Set another address first', edits: [lineBefore(text, statement, 'ddram 0')] },
    ];
  const closes = text
    .slice(statement.end, lineEndAt(text, statement.end))
    .trimStart()
    .startsWith('}');
  const end = closes ? statement.end : lineEndAt(text, statement.end);
  return [
    {
      title: 'Add home after it',
      edits: [{ start: end, end, text: `${lineEndOf(text)}${indentAt(text, start)}home` }],
    },
  ];
}

function returnToDdram({ script, text }: ScriptRun, { start }: Diagnostic): Fix[] {
  const statement = statementAt(script.statements, start);
  const earlier = [...statementsIn(script.statements, { start: 0, end: start })].findLast(
    ({ kind }) => kind === 'goto',
  );
  const line = earlier ? text.slice(earlier.start, earlier.end) : 'goto 0, 0';
  return statement ? [{ title: `Insert ${line}`, edits: [lineBefore(text, statement, line)] }] : [];
}

function ignore({ text }: ScriptRun, diagnostic: Diagnostic): Fix[] {
  return silence(text, diagnostic, '//');
}
