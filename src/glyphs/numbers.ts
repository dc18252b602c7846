/** Integer literals as C, Arduino, Python, JavaScript and Rust spell them. */

export interface Spelling {
  readonly value: number;
  readonly radix: 2 | 8 | 10 | 16;
  readonly prefix: string;
  /** With any separators. */
  readonly digits: string;
  readonly suffix: string;
}

const SUFFIX = '([uUlL]{0,3}|n|_?u8)';
const FORMS = (
  [
    [16, "(0[xX])([\\da-fA-F_']*[\\da-fA-F])"],
    [2, "(0[bB])([01_']*[01])"],
    [2, '(B)([01]{1,8})'],
    [8, "(0[oO]?)([0-7_']*[0-7])"],
    [10, '()(\\d+)'],
  ] as const
).map(([radix, form]) => [radix, new RegExp(`^${form}${SUFFIX}$`)] as const);

export function spellingOf(text: string): Spelling | undefined {
  for (const [radix, form] of FORMS) {
    const [, prefix = '', digits, suffix = ''] = form.exec(text) ?? [];
    if (digits !== undefined)
      return { value: parseInt(bare(digits), radix), radix, prefix, digits, suffix };
  }
  return undefined;
}

/** Spells `value` as `old` is spelled. Where that leaves a doubt, `neighbours` and then the file settle it. */
export function respell(
  value: number,
  old: Spelling,
  neighbours: readonly Spelling[],
  file: string,
): string {
  const peers = [old, ...neighbours.filter(({ radix }) => radix === old.radix)];
  const plain = value.toString(old.radix).padStart(widthOf(old, peers), '0');
  const digits = inCaseOf(
    plain,
    peers.map((peer) => peer.digits),
    file,
  );
  return old.prefix + withSeparatorsOf(digits, old.digits) + old.suffix;
}

/** Hex digits in the case of the first example with a letter, else of the file's, else upper. */
export function inCaseOf(digits: string, examples: readonly string[], file: string): string {
  if (!/[a-f]/.test(digits)) return digits;
  const example =
    examples.find((text) => /[a-f]/i.test(text)) ?? /(?<=[0\\]x\d*)[a-f]/i.exec(file)?.[0];
  return example && !/[A-F]/.test(example) ? digits.toLowerCase() : digits.toUpperCase();
}

function bare(digits: string): string {
  return digits.replace(/[_']/g, '');
}

/** 0x1F may be padded to two digits, or may just need them. */
function widthOf(old: Spelling, peers: readonly Spelling[]): number {
  if (old.radix === 10) return 1;
  const all = peers.map(({ digits }) => bare(digits));
  const { length } = bare(old.digits);
  const padded = all.some((digits) => digits.length === length && digits.startsWith('0'));
  return padded ? length : Math.min(...all.map((digits) => digits.length));
}

function withSeparatorsOf(digits: string, old: string): string {
  const left = Array.from(digits);
  const filled = Array.from(old)
    .reverse()
    .map((character) => (/[_']/.test(character) ? character : (left.pop() ?? '')));
  const spelled = left.join('') + filled.reverse().join('');
  return /^[_']/.test(spelled) && !old.startsWith('_') ? `0${spelled}` : spelled;
}
