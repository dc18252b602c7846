import { OPCODE } from '../../core/controller/instructions';
import { foldAddress } from '../../core/controller/memory';
import type { Diagnostic, DiagnosticCode } from '../../core/diagnostics';
import { IGNORE_DIRECTIVE } from '../../core/diagnostics';
import { hex, quote } from '../../core/format';
import { indentAt, lineEndAt, lineEndOf, lineStartAt } from '../../core/lines';
import type { Span } from '../../core/source';
import { formatDuration, type Nanoseconds } from '../../core/time';
import { toRows } from '../../glyphs/glyph';
import { libraryGlyphs } from '../../glyphs/library';
import type { ScriptRun } from '../run-script';
import { sends } from '../syntax/parser';
import { type Fix, type Fixer, lineBefore } from './fix';
import { missingCharacterFixes } from './fix-missing-character';
import { overflowFixes } from './fix-overflow';
import { declarationEdit, glyphNameAt } from './glyphs';
import { keywordOf, statementAt, statementsIn, transfersOf } from './statements';

export interface QuickFix extends Fix {
  readonly diagnostic: Diagnostic;
}

const MOST_DIAGNOSTICS = 20;

const FIXERS: Partial<Record<DiagnosticCode, readonly Fixer[]>> = {
  syntax: [straightenQuotes],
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
  return run.diagnostics
    .filter(({ start, end }) => start <= span.end && span.start <= end)
    .slice(0, MOST_DIAGNOSTICS)
    .flatMap((diagnostic) => {
      const fixers = [correctSpelling, ...(FIXERS[diagnostic.code] ?? []), silence];
      return fixers
        .flatMap((fixer) => fixer(run, diagnostic))
        .map((fix) => ({ ...fix, diagnostic }));
    });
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

function straightenQuotes({ text }: ScriptRun, { start }: Diagnostic): Fix[] {
  const end = lineEndAt(text, start);
  const old = text.slice(start, end);
  // Only the marks that open and close a value: an apostrophe inside the text stays.
  const straight = old.replace(
    /(?<=^|[\s,])(?:[“”„"]([^“”"]*)[“”"]|[‘’'](.)[‘’'])/gu,
    (_, string?: string, character?: string) =>
      string === undefined ? `'${character ?? ''}'` : `"${string}"`,
  );
  return straight === old
    ? []
    : [{ title: 'Use straight quotes', edits: [{ start, end, text: straight }] }];
}

function declareGlyph(run: ScriptRun, { start }: Diagnostic): Fix[] {
  const name = glyphNameAt(run, start + 1)?.value;
  if (name === undefined) return [];
  const drawn = libraryGlyphs().find((glyph) => glyph.name === name);
  const title = `Declare the glyph ${quote(name)}${drawn ? ', as the library draws it' : ''}`;
  return [{ title, edits: [declarationEdit(run.text, drawn ?? { name, rows: toRows([]) })] }];
}

function addInit({ script, text }: ScriptRun, { start }: Diagnostic): Fix[] {
  const earlier = [...statementsIn(script.statements, { start: 0, end: start })];
  const first = script.statements.find(sends);
  if (!first || earlier.some(({ kind }) => kind === 'init')) return [];
  return [{ title: 'Add init', edits: [lineBefore(text, first, 'init')] }];
}

function addWait(run: ScriptRun, { detail, start }: Diagnostic): Fix[] {
  const statement = statementAt(run.script.statements, start);
  if (!statement || detail?.kind !== 'wait') return [];
  const spell = (time: Nanoseconds): string =>
    formatDuration(time).replace(' ', '').replace('µ', 'u');
  const { transfers, count } = transfersOf(run, statement, 1);
  const fix = (line: string): Fix => ({
    title: `Insert ${line}`,
    edits: [lineBefore(run.text, statement, line)],
  });
  // A wait before the statement cannot come between two of its own bytes.
  const isFirst = transfers[0]?.outcome === 'dropped' || count === 1;
  if (statement.kind === 'i2c' && !isFirst) return [];
  return [...(isFirst ? [fix(`wait ${spell(detail.missing)}`)] : []), fix('pace auto')];
}

function useRealAddress(run: ScriptRun, { start, end }: Diagnostic): Fix[] {
  const statement = statementAt(run.script.statements, start);
  const first = statement && run.firstRuns.at(statement.start);
  if (!first || statement.kind !== 'send') return [];
  const byte = statement.bytes.find((candidate) => candidate.start === start)?.value ?? 0;
  const twoLines = run.recording.stateAfter(first.endStep).states.some((state) => state.twoLines);
  const address = foldAddress(byte - OPCODE.ddramAddress, twoLines);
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
  return statement
    ? [{ title: 'Insert goto 0, 0', edits: [lineBefore(text, statement, 'goto 0, 0')] }]
    : [];
}

function silence({ text }: ScriptRun, { code, severity, start }: Diagnostic): Fix[] {
  if (severity === 'error') return [];
  const lineStart = lineStartAt(text, start);
  // A new line would come between an earlier comment and the line that it is for.
  const aboveEnd = text.slice(0, lineStart).replace(/(?:\r\n?|\n)$/, '').length;
  const above = text.slice(lineStartAt(text, aboveEnd), aboveEnd);
  const joins = lineStart > 0 && /^\s*(?:\/\/|#)/.test(above) && IGNORE_DIRECTIVE.test(above);
  const edit = joins
    ? { start: aboveEnd, end: aboveEnd, text: `, ${code}` }
    : {
        start: lineStart,
        end: lineStart,
        text: `${indentAt(text, start)}// lcd-ignore ${code}${lineEndOf(text)}`,
      };
  return [{ title: `Silence ${code} here`, edits: [edit], lastResort: true }];
}
