/** One for each grammar. C and Arduino are read as C++, and JavaScript as TypeScript. */
export type FirmwareLanguage = 'cpp' | 'python' | 'typescript';

const EXTENSIONS: Readonly<Record<FirmwareLanguage, readonly string[]>> = {
  cpp: ['ino', 'pde', 'c', 'cc', 'cpp', 'cxx', 'h', 'hh', 'hpp', 'hxx'],
  python: ['py'],
  typescript: ['ts', 'mts', 'cts', 'tsx', 'js', 'mjs', 'cjs', 'jsx'],
};

export function languageOfExtension(extension: string): FirmwareLanguage | undefined {
  const languages = Object.keys(EXTENSIONS) as FirmwareLanguage[];
  return languages.find((language) => EXTENSIONS[language].includes(extension.toLowerCase()));
}
