import { A00_TABLE } from './a00';
import { A02_TABLE } from './a02';
import { CYRILLIC_TABLE } from './cyrillic';
import { Rom } from './rom';

export const A00 = new Rom('A00', 'English and Japanese', A00_TABLE);
export const A02 = new Rom('A02', 'European', A02_TABLE);
export const CYRILLIC = new Rom('cyrillic', 'English and Cyrillic', CYRILLIC_TABLE);

export const ROMS: readonly Rom[] = [A00, A02, CYRILLIC];

/** Stands in for a character set with no table here: the codes where A00 is plain ASCII. */
export function asciiHalf(characterSet: string): Rom {
  const entries = A00_TABLE.entries.filter(
    ([code, , character]) => code < 0x80 && character === String.fromCharCode(code),
  );
  return new Rom('ASCII', characterSet, { entries, pairs: [] }, false);
}
