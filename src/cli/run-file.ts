import { dirname, join, relative } from 'node:path';
import type { CaptureFlags } from './capture-flags';
import type { DecodedText } from '../core/decode-text';
import { captureFormatOf } from '../capture/formats';
import type { CaptureRun } from '../capture/run-capture';
import type { Run } from '../core/run';
import { runToEnd } from '../core/task';
import type { FirmwareLoader } from '../firmware/firmware';
import { extensionOf } from '../firmware/project/paths';
import type { LoadOptions } from '../firmware/project/project';
import type { FirmwareOptions, FirmwareRun } from '../firmware/run';
import { type FirmwareLanguage, languageOfExtension } from '../firmware/syntax/languages';
import type { Parsers } from '../firmware/syntax/parsers';
import { runScript, type ScriptRun } from '../script/run-script';
import { portablePath, workspaceAround } from './disk-workspace';
import type { OtherFile } from './report';
import { readSource } from './source-file';
import type { Terminal } from './terminal';
import { UsageError } from './usage-error';

export interface FileOptions extends Omit<FirmwareOptions, 'at'>, LoadOptions {
  /** Stops after this line, counted from 0. */
  readonly line?: number | undefined;
  /** Also looks for mistakes in what one run of firmware does not reach. */
  readonly thorough?: boolean;
  readonly capture?: CaptureFlags;
}

export interface FileRun {
  readonly run: Run | FirmwareRun | CaptureRun;
  readonly otherFile: OtherFile;
}

export const LEGACY_HINT =
  'The file is not Unicode and was read as Windows-1252; if that is wrong, save it as UTF-8.';

/** Runs a file of any kind, which its extension tells. */
export class FileRunner {
  private loader: FirmwareLoader | undefined;

  constructor(
    private readonly parsers: Parsers,
    private readonly terminal: Terminal,
  ) {}

  async run(path: string, options: FileOptions): Promise<FileRun> {
    const format = captureFormatOf(path);
    if (format) {
      const { runCaptureFile } = await import('./run-capture-file');
      return {
        run: runCaptureFile(path, format, options, this.terminal),
        otherFile: () => undefined,
      };
    }
    const source = readSource(path);
    const extension = extensionOf(portablePath(path));
    if (extension === 'lcd') return { run: scriptRun(source, options), otherFile: () => undefined };
    const language = languageOfExtension(extension);
    if (language) return this.runFirmware(path, language, options);
    throw new UsageError(
      `cannot run ${path}: it is not named as .lcd, Arduino, C, C++, Python, TypeScript or JavaScript, or as a capture (.sr, .vcd or .csv)`,
    );
  }

  private async runFirmware(
    given: string,
    language: FirmwareLanguage,
    options: FileOptions,
  ): Promise<FileRun> {
    const { line, intBits, thorough } = options;
    const path = portablePath(given);
    const at = line === undefined ? undefined : { path, line };
    this.loader ??= new (await import('../firmware/firmware')).FirmwareLoader(this.parsers);
    const firmware = await this.loader.load(path, language, workspaceAround(given), {
      intBits,
      always: true,
    });
    if (!firmware) throw new UsageError(`cannot read ${given}`);
    return {
      run: runToEnd(firmware[thorough ? 'survey' : 'run']({ ...options, at })),
      otherFile: (file) =>
        file === path ? undefined : join(dirname(given), relative(dirname(path), file)),
    };
  }
}

export function scriptRun(
  { text, guessed }: DecodedText,
  { override, line }: FileOptions,
): ScriptRun {
  const run = runToEnd(runScript(text, { override, untilLine: line }));
  if (!guessed) return run;
  const diagnostics = run.diagnostics.map((diagnostic) =>
    diagnostic.code === 'not-in-rom'
      ? { ...diagnostic, message: `${diagnostic.message} ${LEGACY_HINT}` }
      : diagnostic,
  );
  return { ...run, diagnostics };
}
