/** The fixes that write C++. */

import type { Fix } from '../../../core/fix';
import type { Span } from '../../../core/source';
import { MICROSECOND, MILLISECOND } from '../../../core/time';
import type { FirmwareRun } from '../../run';
import { escapeOf } from '../../strings/spell';
import { type Fixer, type Fixers, fixWith } from '../fixer';
import { allowForOffset } from '../offset';
import { breakAtLineEnd, breakAtRowEnd, type RowBreak } from '../row-breaks';
import { drawAsGlyph, dropGlyph, useFreeSlot } from './glyphs';
import { methodCallAt, replaceStatement } from './statements';

const endEscape: Fixer = ({ sources }, diagnostic) => {
  const { start, detail } = diagnostic;
  if (!detail?.literal || !sources.textOf(detail.literal).endsWith('"')) return [];
  const meant = sources.textOf(diagnostic).slice(0, 4);
  const code = parseInt(meant.slice(2), 16);
  const end = start + meant.length;
  // Code 0 would end the string, and code 8 shows the same glyph.
  const octal = escapeOf(code || 8, 'cpp');
  return [
    ...(code === 0
      ? []
      : fixWith(`End the literal after ${meant}`, { start: end, end, text: '" "' })),
    ...fixWith(`Write ${meant} as ${octal}`, { start, end, text: octal }),
  ];
};

const usePrint: Fixer = (run, { detail }) => {
  const call = methodCallAt(run, detail?.call);
  if (call?.method !== 'println' || detail?.kind !== 'newline' || detail.literal) return [];
  const { receiver, args } = call;
  const printing = args.trim() === '' ? [] : [`${receiver}print(${args});`];
  const start = call.start + receiver.length;
  const moving = [...printing, `${receiver}setCursor(0, ${detail.row});`];
  return [
    ...(printing.length > 0
      ? fixWith('Change to print', { start, end: start + call.method.length, text: 'print' })
      : fixWith('Remove it', replaceStatement(run, call, []))),
    ...fixWith(`Move the cursor to row ${detail.row} instead`, replaceStatement(run, call, moving)),
  ];
};

const continueInRow: RowBreak = (run, { detail }, gap, row) => {
  const call = methodCallAt(run, detail?.call);
  const literal = detail?.literal && run.sources.textOf(detail.literal);
  if (!call || !literal?.startsWith('"') || gap.start < call.start || gap.end > call.end) return [];
  const [opening, closing, ...others] = call.text.split(literal);
  if (
    others.length > 0 ||
    !/^[^"]*\((?:\s*F\()?\s*$/.test(opening ?? '') ||
    !/^[\s)]*$/.test(closing ?? '')
  )
    return [];
  const parts = [
    `${call.text.slice(0, gap.start - call.start)}"${closing ?? ''};`,
    `${call.receiver}setCursor(0, ${row});`,
    `${opening ?? ''}"${call.text.slice(gap.end - call.start)};`,
  ];
  const isEmpty = (statement: string): boolean =>
    statement === `${opening ?? ''}""${closing ?? ''};`;
  return fixWith(
    `Go on in row ${row}`,
    replaceStatement(
      run,
      call,
      parts.filter((part) => !isEmpty(part)),
    ),
  );
};

function insertBefore(run: FirmwareRun, call: Span, statement: string): Fix[] {
  const statements = [`${statement};`, `${run.sources.textOf(call)};`];
  return fixWith(`Insert ${statement}`, replaceStatement(run, call, statements));
}

const returnToDdram: Fixer = (run, { detail }) => {
  const call = methodCallAt(run, detail?.call);
  return call ? insertBefore(run, call, `${call.receiver}setCursor(0, 0)`) : [];
};

const addWait: Fixer = (run, { detail }) => {
  if (detail?.kind !== 'wait' || !detail.call) return [];
  const { missing, call } = detail;
  const wait =
    missing > MILLISECOND / 2
      ? `delay(${Math.ceil(missing / MILLISECOND)})`
      : `delayMicroseconds(${Math.ceil(missing / MICROSECOND)})`;
  return insertBefore(run, call, wait);
};

/** `print` tells how many cells it took, so the padding can be exact whatever the value. */
const padValue: Fixer = (run, { detail }) => {
  const call = methodCallAt(run, detail?.call);
  if (detail?.kind !== 'padding' || !call) return [];
  const { receiver, text } = call;
  const { isValue, length, missing, literal } = detail;
  const isOwnLiteral = literal && literal.start > call.start && literal.end < call.end;
  if (isOwnLiteral && run.sources.textOf(literal).startsWith('"')) return [];
  if (!isValue || call.method !== 'print') {
    const spaces = `${receiver}print("${' '.repeat(missing)}");`;
    return fixWith('Print spaces after it', replaceStatement(run, call, [`${text};`, spaces]));
  }
  const width = length + missing;
  const loop = `for (int cells = ${text}; cells < ${width}; cells++) ${receiver}print(' ');`;
  return fixWith(`Pad it to ${width} cells`, replaceStatement(run, call, [loop]));
};

export const CPP_FIXERS: Fixers = {
  'utf8-bytes': [drawAsGlyph],
  'not-in-rom': [drawAsGlyph],
  'hex-escape': [endEscape],
  newline: [usePrint, breakAtLineEnd(continueInRow)],
  'off-screen': [breakAtRowEnd(continueInRow)],
  'row-overflow': [breakAtRowEnd(continueInRow)],
  'text-in-cgram': [returnToDdram],
  'too-many-glyphs': [useFreeSlot, dropGlyph],
  leftover: [padValue],
  'row-offset': [allowForOffset],
  busy: [addWait],
};
