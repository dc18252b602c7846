/** Which files make up a C or C++ program, judged as the Arduino IDE and PlatformIO would. */

import type { SourceFile } from '../../core/sources';
import { isModelledHeader } from '../libraries/cpp-libraries';
import { type Files, Gathering } from '../project/files';
import {
  baseName,
  extensionOf,
  folderOf,
  isInLibrary,
  resolvePath,
  stemOf,
} from '../project/paths';
import type { LoadOptions, Project } from '../project/project';
import { withoutComments } from '../syntax/lexemes';
import { mentionsLcd } from '../syntax/mentions-lcd';
import { CppLanguage } from './language';
import { readCpp } from './read/program';
import type { Includes } from './source/preprocessor';
import { type Target, targetFor } from './target';

export interface CppProject extends Project {
  readonly encodingOf: (file: SourceFile) => string | undefined;
  readonly target: Target;
  /** The main file and, for a sketch, its other tabs. */
  readonly tabs: readonly SourceFile[];
  /** The source files that are compiled on their own. */
  readonly units: readonly SourceFile[];
  /** The names in all `#include` lines. */
  readonly headers: readonly string[];
  readonly includes: Includes;
}

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n]+)/gm;
const SETUP = /\bvoid\s+setup\s*\([^)]*\)\s*\{/;
const MAIN = /\b(?:app_)?main\s*\([^);]*\)\s*\{/;
/** The toolchain's and the chip maker's, whose functions are modelled or are inputs. */
const SYSTEM_HEADER =
  /^(?:Arduino|WProgram|Print|Stream|WString|Wire|SPI|EEPROM|std\w+|string|math|ctype|inttypes)\.h$|^(?:avr|util|freertos)\/|^(?:stm32|core_c|cmsis|system_)/i;
/** A library's source that talks to a device. Left out, its calls become inputs, which serves better. */
const DEVICE_DRIVER =
  /\b(?:Wire\d?|SPI)\s*(?:\.|->)|\b(?:TwoWire|OneWire|pulseIn|digitalPinToPort|noInterrupts|Adafruit_I2CDevice)\b/;
/** Beside a program's folder, or one above it. */
const SEARCHED = ['include', 'Inc', 'lib', 'libraries'];
const MOST_NEIGHBOURS = 60;

const isTab = (path: string): boolean => /^(?:ino|pde)$/.test(extensionOf(path));
const isUnit = (path: string): boolean => /^(?:c|cc|cpp|cxx)$/.test(extensionOf(path));

function startsProgram(text: string): boolean {
  const code = withoutComments(text, 'cpp');
  return SETUP.test(code) || MAIN.test(code);
}

/** For a header, a tab or a source file with no `main`, the program that uses it. */
export async function gatherCpp(
  path: string,
  files: Files,
  { intBits }: LoadOptions,
): Promise<CppProject | undefined> {
  const own = await files.read(path);
  if (!own) return undefined;
  for (const main of startsProgram(own.text) ? [] : await candidatesFor(path, files)) {
    const source = await files.read(main);
    const project =
      source &&
      startsProgram(source.text) &&
      (await gatherFrom(new Gathering(files, main, source), intBits));
    if (project && project.sources.find(path)) return project;
  }
  return gatherFrom(new Gathering(files, path, own), intBits);
}

async function candidatesFor(path: string, files: Files): Promise<string[]> {
  const folders = new Set(
    ancestorsOf(folderOf(path), 4).flatMap((folder) => [folder, `${folder}/src`, `${folder}/Src`]),
  );
  const found: string[] = [];
  for (const folder of folders) {
    const isUsual = (each: string): number =>
      Number(stemOf(each) === baseName(folder) || stemOf(each) === 'main');
    const paths = (await files.in(folder)).filter(
      (each) => each !== path && (isTab(each) || isUnit(each)),
    );
    found.push(...paths.sort((a, b) => isUsual(b) - isUsual(a)));
  }
  return found.slice(0, MOST_NEIGHBOURS);
}

function ancestorsOf(folder: string, count: number): string[] {
  return count > 0 && folder ? [folder, ...ancestorsOf(folderOf(folder), count - 1)] : [];
}

async function gatherFrom(gathering: Gathering, intBits: 16 | 32 | undefined): Promise<CppProject> {
  const { sources, files } = gathering;
  const { main } = sources;
  const home = folderOf(main.path);
  const belongs = (text: string): boolean => !startsProgram(text);
  const neighbours = (await files.in(home)).filter((path) => !SYSTEM_HEADER.test(baseName(path)));
  const compilesAll = isTab(main.path) || /^src$/i.test(baseName(home));
  const own = neighbours.filter((path) =>
    isTab(path) ? isTab(main.path) : compilesAll && isUnit(path) && !isModelledSource(path),
  );
  for (const path of own.slice(0, MOST_NEIGHBOURS)) await gathering.add(path, belongs);

  let searched: Promise<string[]> | undefined;
  const search = (): Promise<string[]> =>
    (searched ??= files.under([
      home,
      ...ancestorsOf(folderOf(home), 2).flatMap((folder) =>
        SEARCHED.map((name) => `${folder}/${name}`),
      ),
    ]));
  const resolved = new Map<string, SourceFile>();
  const headers = new Set<string>();
  // The list grows as headers are found.
  for (const file of sources.files) {
    for (const [, spelled = ''] of withoutComments(file.text, 'cpp').matchAll(INCLUDE)) {
      const name = spelled.trim();
      headers.add(name);
      const isOurs = isModelledHeader(name) || SYSTEM_HEADER.test(name);
      const path = isOurs ? undefined : await findHeader(name, file, files, search);
      const isNew = path !== undefined && !sources.find(path);
      const header = path === undefined ? undefined : await gathering.add(path);
      if (header) resolved.set(`${file.path}>${name}`, header);
      if (header && isNew) await addSourcesOf(header, gathering, belongs, search);
    }
  }

  const isArduino = isTab(main.path) || headers.has('Arduino.h') || SETUP.test(main.text);
  const others = sources.files.slice(1);
  const target = targetFor([...headers], { isArduino, intBits });
  const project: CppProject = {
    sources,
    encodingOf: ({ path }) => files.saved(path)?.encoding,
    target,
    language: new CppLanguage(target),
    read: (trees) => readCpp(project, trees),
    tabs: [main, ...others.filter(({ path }) => isTab(path))],
    units: others.filter(({ path }) => isUnit(path)),
    headers: [...headers],
    includes: (name, from) => resolved.get(`${from.path}>${name}`),
  };
  return project;
}

function isModelledSource(path: string): boolean {
  return isModelledHeader(`${stemOf(path)}.h`);
}

async function findHeader(
  name: string,
  from: SourceFile,
  files: Files,
  search: () => Promise<string[]>,
): Promise<string | undefined> {
  if (/^[\\/]|^\w:/.test(name)) return undefined;
  const tail = `/${name.replaceAll('\\', '/')}`.toLowerCase();
  return (
    (await files.find(resolvePath(folderOf(from.path), name))) ??
    (await search()).find((path) => path.toLowerCase().endsWith(tail))
  );
}

/** A header's own source file or, for a library's, all that lie beside it. */
async function addSourcesOf(
  header: SourceFile,
  gathering: Gathering,
  belongs: (text: string) => boolean,
  search: () => Promise<string[]>,
): Promise<void> {
  const folder = folderOf(header.path);
  const isLibrary = isInLibrary(header.path, gathering.sources.main.path);
  const isOwn = (path: string): boolean =>
    isUnit(path) && stemOf(path).toLowerCase() === stemOf(header.path).toLowerCase();
  const beside = await gathering.files.in(folder);
  const takesAll =
    isLibrary || (folder !== folderOf(gathering.sources.main.path) && baseName(folder) === 'src');
  const near = beside.filter((path) =>
    takesAll ? isUnit(path) && !isModelledSource(path) : isOwn(path),
  );
  const paths = near.length > 0 ? near : (await search()).filter(isOwn).slice(0, 1);
  const isWanted = (text: string): boolean =>
    belongs(text) && !(isLibrary && DEVICE_DRIVER.test(text) && !mentionsLcd(text));
  for (const path of paths) await gathering.add(path, isWanted);
}
