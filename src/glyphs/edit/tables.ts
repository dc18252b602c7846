/** Adds and removes the elements of a table of glyphs. */

import { indentAt, lineEndAt, lineEndOf, standsAlone, withItsLines } from '../../core/lines';
import type { TextEdit } from '../../core/source';
import type { Table } from '../find/source-array';

/** At the end, so that no other element's index changes. */
export function appendElements(
  text: string,
  table: Table,
  elements: readonly string[],
): TextEdit[] {
  const last = table.elements.at(-1);
  if (!last) return [];
  const hasComma = text[last.end] === ',';
  const growth = resize(table, elements.length);
  if (!standsAlone(text, { start: last.start, end: last.end + Number(hasComma) })) {
    return [{ start: last.end, end: last.end, text: `, ${elements.join(', ')}` }, ...growth];
  }
  const lines = elements
    .map((element) => lineEndOf(text) + indentAt(text, last.start) + element)
    .join(',');
  const end = lineEndAt(text, last.end);
  const rest = text.slice(last.end, end);
  return [
    { start: last.end, end, text: hasComma ? `${rest}${lines},` : `,${rest}${lines}` },
    ...growth,
  ];
}

/** Undefined for the only one. */
export function removeElement(text: string, table: Table): TextEdit[] | undefined {
  const { elements, index } = table;
  const [before, element, next] = [elements[index - 1], elements[index], elements[index + 1]];
  const survivor = before ?? next;
  if (!element || !survivor) return undefined;
  const comma = /^[^\S\r\n]*,/.exec(text.slice(element.end, element.end + 80))?.[0].length ?? 0;
  const own = { start: element.start, end: element.end + comma };
  const shared = next
    ? { start: element.start, end: next.start }
    : { start: survivor.end, end: element.end };
  const hasOwnLines = standsAlone(text, own) && (comma > 0 || !next);
  const removal = { ...(hasOwnLines ? withItsLines(text, own) : shared), text: '' };

  // A Python tuple of one is a tuple only by its comma.
  const commaRemains = before ? hasOwnLines || comma > 0 : text[survivor.end] === ',';
  const needsComma = table.isTuple && elements.length === 2 && !commaRemains;
  return [
    ...(needsComma ? [{ start: survivor.end, end: survivor.end, text: ',' }] : []),
    removal,
    ...resize(table, -1),
  ];
}

/** Only a size that counts the elements exactly follows them. */
function resize({ size, elements }: Table, by: number): TextEdit[] {
  if (typeof size !== 'object' || size.value !== elements.length) return [];
  return [{ start: size.start, end: size.end, text: String(size.value + by) }];
}
