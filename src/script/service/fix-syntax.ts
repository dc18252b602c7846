/** Fixes for lines that cannot be read. */

import type { Diagnostic } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import { quote } from '../../core/format';
import { lineEndAt, lineStartAt } from '../../core/lines';
import type { ScriptRun } from '../run-script';

/** Only the marks that open and close a value: an apostrophe inside the text stays. */
const CURLY_VALUE = /(?<=^|[\s,])(?:[“”„"]([^“”"]*)[“”"]|[‘’'](.)[‘’'])/gu;

export function syntaxFixes({ text }: ScriptRun, { start, end }: Diagnostic): Fix[] {
  const before = text.slice(lineStartAt(text, start), start);
  const rest = text.slice(start, lineEndAt(text, start)).trimEnd();
  const replacing = (title: string, old: string, words: string): Fix[] => [
    { title, edits: [{ start, end: start + old.length, text: words }] },
  ];

  const straight = rest.replace(CURLY_VALUE, (_, string?: string, character?: string) =>
    string === undefined ? `'${character ?? ''}'` : `"${string}"`,
  );
  if (straight !== rest) return replacing('Use straight quotes', rest, straight);
  if (/^"[^"\\{]*$/.test(rest)) return replacing('Close the string', rest, `${rest}"`);

  const words = /^(['‘“]?)([^"\\{}]*?)(?:['’”]?)(?=\s*(?:\/\/|$))/.exec(rest);
  if (words && /\bprint\s+$/i.test(before))
    return replacing('Put it in double quotes', words[0], `"${words[2] ?? ''}"`);

  const [time, amount, unit] = /^(\d+(?:\.\d+)?)(?: +([uµm]?s)\b)?/.exec(rest) ?? [];
  if (
    time === undefined ||
    start + (amount?.length ?? 0) !== end ||
    !/\b(?:wait|pace)\s+$/i.test(before)
  )
    return [];
  return (unit ? [unit] : ['ms', 'us']).flatMap((each) =>
    replacing(`Change to ${quote(`${amount ?? ''}${each}`)}`, time, `${amount ?? ''}${each}`),
  );
}
