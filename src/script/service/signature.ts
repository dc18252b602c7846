import { COMMANDS } from '../syntax/commands';
import { OTHER_FORMS } from '../syntax/parser';
import { caretAt } from './caret';
import { probe } from './probe';
import { KEYWORD_HELP } from './reference';

export interface Signature {
  readonly label: string;
  /** The range of each in the label. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly summary: string;
  readonly activeSignature: number;
  readonly activeParameter: number;
}

/** The ways to write a statement. */
export function formsOf(keyword: string): string[] {
  const usage = COMMANDS.get(keyword)?.usage ?? OTHER_FORMS.get(keyword);
  return usage?.split(' | ').map((form, index) => (index > 0 ? `${keyword} ${form}` : form)) ?? [];
}

export function signatureHelp(source: string, offset: number): SignatureHelp | undefined {
  const caret = caretAt(source, offset);
  const [first, ...given] = caret?.before ?? [];
  if (!first || caret?.inString) return undefined;
  // Once the statement could end, the help would only be in the way.
  const justTyped = !/[\s,]/.test(source[offset - 1] ?? '');
  if (justTyped && probe(first, source.slice(first.end, offset))?.complete !== false)
    return undefined;
  const keyword = first.text.toLowerCase();
  const signatures = formsOf(keyword).map((label) => ({
    label,
    parameters: Array.from(
      label.matchAll(/(?<= )(?:\[[^\]]*\]|\{.*\}|[^ ,]+)/g),
      ({ 0: word, index }) => [index, index + word.length] as const,
    ),
  }));
  const chosen = given[0]?.text.toLowerCase() ?? '';
  const activeSignature = Math.max(
    0,
    signatures.findIndex(({ label }) => label.startsWith(`${keyword} ${chosen} `)),
  );
  const active = signatures[activeSignature];
  if (!active || active.parameters.length === 0) return undefined;
  const repeats = /\.\.\.\]?$/.test(active.label);
  if (given.length >= active.parameters.length && !repeats) return undefined;
  const activeParameter = Math.min(given.length, active.parameters.length - 1);
  return {
    signatures,
    summary: KEYWORD_HELP.get(keyword)?.summary ?? '',
    activeSignature,
    activeParameter,
  };
}
