import type { Span } from '../../core/source';
import { type Fixer, fixWith } from './fixer';

export const allowForOffset: Fixer = ({ sources, language }, { detail }) => {
  if (detail?.kind !== 'offset') return [];
  const operand = (span: Span): string =>
    sources.textOf(span).replace(/^.*[^\w\s.+*/[\]-].*$/s, '($&)');
  const [column, row] = [operand(detail.column), operand(detail.row)];
  if (/\+\+|--/.test(row)) return [];
  const [sign, by] = [detail.by > 0 ? '-' : '+', Math.abs(detail.by)];
  const choice = language === 'python' ? `${by} if ${row} >= 2 else 0` : `${row} >= 2 ? ${by} : 0`;
  const text = `${column} ${sign} ${/^\d+$/.test(row) ? by : `(${choice})`}`;
  return fixWith(`Change the column to ${text}`, { ...detail.column, text });
};
