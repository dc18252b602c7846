const LONGEST_QUOTE = 48;

export function hexDigits(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

export function hex(byte: number): string {
  return `0x${hexDigits(byte)}`;
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Names control and invisible characters, which would otherwise act on a terminal or hide. */
export function printable(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => `<${codePointName(character)}>`);
}

/** A user's text, made short and safe for a one-line message. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${printable(short)}"`;
}

/** Joins as prose does: "a, b or c". */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
