/** Says where the way that a file is saved keeps a run from showing what the board would. */

import { codePageOf } from '../../core/code-pages';
import type { SourceFile } from '../../core/sources';
import type { Note } from '../run';
import type { FirmwareLanguage } from '../syntax/languages';
import { literalsIn } from '../syntax/lexemes';
import { baseName } from './paths';
import type { SourceText } from './workspace';

const NOT_ASCII = /[^\0-\x7f]/gu;
const PYTHON_CODING = /^(?:.*\n)?[ \t]*#.*coding[:=]/;

export function encodingNoteOf(
  file: SourceFile,
  saved: SourceText | undefined,
  language: FirmwareLanguage,
): Note | undefined {
  const problem = saved && problemOf(saved, language);
  if (!problem) return undefined;
  const message = `${baseName(file.path)} ${problem}`;
  return { kind: 'assumed', message, source: { start: file.base, end: file.base } };
}

function problemOf(
  { text, encoding, guessed }: SourceText,
  language: FirmwareLanguage,
): string | undefined {
  if (encoding?.startsWith('utf16'))
    return 'is saved as UTF-16, which gcc, Python and Node refuse. It is run as if saved as UTF-8.';
  const codePage = codePageOf(encoding);
  if (!codePage) {
    return text.includes('\ufffd') && typedIn(text, language).includes('\ufffd')
      ? 'has a string with bytes that were lost when it was read as UTF-8. Reopen it with the encoding that it is saved in.'
      : undefined;
  }
  const typed = typedIn(text, language);
  if (typed.length === 0) return undefined;
  if (language !== 'cpp' && !(language === 'python' && PYTHON_CODING.test(text)))
    return 'is not saved as UTF-8, which its interpreter expects. It is run as if it were.';
  if (guessed)
    return 'is not Unicode, and is read as Windows-1252. A warning may name the wrong character.';
  const unknown = typed.find((character) => !codePage.bytesOf(character));
  return language === 'cpp' && unknown !== undefined
    ? `is saved as ${encoding ?? ''}, in which the bytes of "${unknown}" are not known. Write them as escapes, or save it as UTF-8.`
    : undefined;
}

/** The characters beyond ASCII in the file's literals. */
function typedIn(text: string, language: FirmwareLanguage): string[] {
  return literalsIn(text, language).flatMap((literal) => literal.match(NOT_ASCII) ?? []);
}
