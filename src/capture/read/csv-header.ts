/** What the lines above a CSV's first row of samples say about its columns. */

import { quote } from '../../core/format';
import { CaptureError, MissingRate } from '../errors';
import { CAPTURE_LIMITS } from '../limits';
import { NANOSECONDS_IN, periodOfRate } from './capture-file';

export interface CsvLayout {
  readonly delimiter: string;
  readonly channels: readonly string[];
  /** -1 if there is none, and each row is a sample. */
  readonly timeColumn: number;
  /** Nanoseconds in a unit of that column, or `sample` if it counts them. */
  readonly timeUnit: number | 'sample' | undefined;
  readonly period: number | undefined;
}

const COMMENT = /^\s*(?:"?[;#]|\/\/|META |sep=)/;
const UNIT_WORDS = {
  seconds: 's',
  milliseconds: 'ms',
  microseconds: 'us',
  nanoseconds: 'ns',
  picoseconds: 'ps',
  femtoseconds: 'fs',
};

/** sigrok marks frames with lines of their own. */
export function isRemark(line: string): boolean {
  return COMMENT.test(line) || /^[\s,;"]*$|^FRAME-/.test(line);
}

function fieldsOf(line: string, delimiter: string): string[] {
  const fields = [''];
  line.split('"').forEach((part, index, parts) => {
    const isQuoted = index % 2 === 1;
    const isEscape = !isQuoted && part === '' && index > 0 && index < parts.length - 1;
    const [first = '', ...others] = isQuoted ? [part] : isEscape ? ['"'] : part.split(delimiter);
    fields.push((fields.pop() ?? '') + first);
    for (const other of others) fields.push(other);
  });
  if (fields.length > 1 && fields.at(-1)?.trim() === '') fields.pop();
  return fields.map((field) => field.trim());
}

function delimiterOf(line: string): string {
  const bare = line.replace(/"[^"]*"/g, '');
  return ['\t', ';', '|', ','].find((delimiter) => bare.includes(delimiter)) ?? ',';
}

export function isSampleRow(line: string): boolean {
  const [first = '', ...others] = fieldsOf(line, delimiterOf(line));
  // sigrok's label line may be nothing but the channels' numbers.
  const isNumbering =
    others.length > 1 && [first, ...others].every((field, at) => field === `${at}`);
  return /^(?:[-+]?[.,]?\d[-+\d.,:eTZ]*|[xz])$/i.test(first) && !isNumbering;
}

/** `given` is a sample period from the user. */
export function layoutOf(above: readonly string[], firstRow: string, given?: number): CsvLayout {
  const remarks = above.filter(isRemark).join('\n');

  const rate = /sample ?rate:? *(\d[\d.,]* *(?:[kmg]?hz)?)/i.exec(above.join('\n'))?.[1];
  const period = given ?? (rate === undefined ? undefined : periodOfRate(rate));
  const delimiter = delimiterOf(firstRow);
  const row = fieldsOf(firstRow, delimiter);
  if (row.length > CAPTURE_LIMITS.channels)
    throw new CaptureError(`it has more than ${CAPTURE_LIMITS.channels} columns`);
  const listed = /Channels \(\d+\/\d+\):(.*)/.exec(remarks)?.[1];
  const named = listed === undefined ? undefined : fieldsOf(listed, ',');
  const labels = labelsOf(above);
  if (labels.some((label) => /^(?:packet id|start_time|analyzer name)$/i.test(label)))
    throw new CaptureError("it is a protocol analyser's table; export the raw digital channels");
  if (labels.filter((label) => /^time ?\[/i.test(label)).length > 1)
    throw new CaptureError('it has a time column for each channel; export them with a single one');

  const isTimed = named ? row.length > named.length : /[.,:]/.test(row[0] ?? '');
  // Unlabelled whole numbers from sigrok are in the largest unit that can count its samples.
  const isSigrok = remarks.includes('libsigrok') && !/[.,]/.test(row[0] ?? '');
  const usual =
    isSigrok && period ? Math.min(1e9, 1000 ** Math.floor(Math.log10(period) / 3 + 1e-9)) : 1e9;
  const units =
    labels.length > 0 ? labels.map((label) => unitOf(label, usual)) : isTimed ? [usual] : [];
  const timeColumn = units.findIndex((unit) => unit !== undefined);
  const unit = units[timeColumn];
  const timeUnit =
    isSigrok && period && typeof unit === 'number'
      ? sigrokUnit(unit, period, Number(row[timeColumn]))
      : unit;
  if (typeof timeUnit !== 'number' && period === undefined)
    throw new MissingRate('it has neither a time column nor a sample rate');
  const skipped = timeUnit === undefined ? 0 : 1;
  const channels = Array.from({ length: (labels.length || row.length) - skipped }, (_, index) => {
    const label = labels[index < timeColumn ? index : index + skipped] ?? '';
    return /^(?:logic|V|)$/.test(label) ? (named?.[index] ?? `D${index}`) : label;
  });
  return { delimiter, channels, timeColumn, timeUnit, period };
}

/**
 * libsigrok 0.5 adds up a period that it has cut to a whole number, from the first row on: at
 * 24 MHz its "nanoseconds" run 41, 82, 123.
 */
function sigrokUnit(unit: number, period: number, firstTime: number): number {
  return firstTime > 0 && firstTime === Math.floor(period / unit) ? period / firstTime : unit;
}

/** The fullest line: a title may come before it, and units after. */
function labelsOf(above: readonly string[]): string[] {
  const lines = above.map((line) => (isRemark(line) ? [] : fieldsOf(line, delimiterOf(line))));
  const filled = (fields: readonly string[]): number => fields.filter(Boolean).length;
  const labels = lines.reduce(
    (best, fields) => (filled(fields) > filled(best) ? fields : best),
    [],
  );
  const header = lines.indexOf(labels);
  const spoilt = lines.findIndex((fields, at) => at > header && /^[01]$/.test(fields.at(-1) ?? ''));
  if (spoilt >= 0)
    throw new CaptureError(
      `line ${spoilt + 1} begins with ${quote(lines[spoilt]?.[0] ?? '')}, and not with a number`,
    );
  return labels;
}

function unitOf(label: string, usual: number): CsvLayout['timeUnit'] {
  const plain = label.toLowerCase().replace(/[µμ]/, 'u');
  if (/^samples?(?:[ _]?(?:number|num|no|index|#))?$/.test(plain)) return 'sample';
  const word = Object.entries(UNIT_WORDS).find(([name]) => new RegExp(`\\b${name}`).test(plain));
  const [isTime, unit = ''] =
    /^(?:time(?:stamp)?|zeit|t(?![a-z\d]))[\s_[(/]*([munpf]?s\b)?/.exec(plain) ?? [];
  return isTime || word ? (NANOSECONDS_IN[word?.[1] ?? unit] ?? usual) : undefined;
}
