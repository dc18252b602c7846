import { listOf, printable } from '../core/format';
import { finalFrame } from '../core/run';
import type { Setup } from '../core/setup';
import { runToEnd } from '../core/task';
import { answersTo } from '../firmware/input-names';
import { IMAGE_FORMATS } from '../picture/formats';

import { toTerminalText } from '../picture/terminal';
import { parseSetup } from '../script/module-line';
import type { CaptureFlags } from './capture-flags';
import { type FirmwareFlags, optionsOfFirmware } from './firmware-flags';
import { refuseToOverwrite, writeOutput } from './output';

import { diagnosticLines, noteLines, remarkLines, reportOf } from './report';
import type { FileRun, FileRunner } from './run-file';

import { STATUS, type Terminal } from './terminal';
import { UsageError } from './usage-error';

export const FORMATS = ['text', 'json', ...IMAGE_FORMATS] as const;
type Format = (typeof FORMATS)[number];

export interface RunFlags extends CaptureFlags, FirmwareFlags {
  readonly module?: string;
  readonly at?: number;
  readonly format?: Format;
  readonly out?: string;
  readonly until?: 'setup' | 'loop';
}

export async function runCommand(
  path: string,
  flags: RunFlags,
  terminal: Terminal,
  runner: FileRunner,
): Promise<number> {
  const { module, at, out } = flags;
  const format = flags.format ?? formatOfPath(out ?? '');
  if ((format === 'png' || format === 'gif') && out === undefined && terminal.isInteractive()) {
    throw new UsageError(
      `a ${format.toUpperCase()} cannot be shown here: give --out, or redirect the output`,
    );
  }
  refuseToOverwrite(path, out);
  const override = module === undefined ? undefined : setupOfFlag(module, terminal);
  const result = await runner.run(path, {
    override,
    line: at === undefined ? undefined : at - 1,
    // A film of the first pass alone would hardly move.
    until: flags.until ?? (format === 'gif' ? 'playing' : undefined),
    capture: flags,

    ...optionsOfFirmware(flags),
  });
  const { run, otherFile } = result;
  writeOutput(await render(format, result, terminal, out === undefined), out, terminal);
  terminal.error(diagnosticLines(path, run, otherFile) + noteLines(path, run, otherFile));
  terminal.error(remarkLines(path, run) + unusedInputs(flags.input, run));
  return run.diagnostics.some(({ severity }) => severity === 'error') ? STATUS.problems : STATUS.ok;
}

function formatOfPath(path: string): Format {
  if (/\.(?:jpe?g|webp|bmp|tiff?|pdf)$/i.test(path))
    throw new UsageError(`--out: a picture is written as ${listOf(IMAGE_FORMATS, 'or')}`);
  return FORMATS.find((name) => path.toLowerCase().endsWith(`.${name}`)) ?? 'text';
}

async function render(
  format: Format,
  { run, otherFile }: FileRun,
  terminal: Terminal,
  isShown: boolean,
): Promise<string | Uint8Array> {
  if (format === 'json') return `${JSON.stringify(reportOf(run, otherFile))}\n`;
  if (format === 'text')
    return toTerminalText(
      finalFrame(run),
      isShown && terminal.hasColour() ? run.setup.look : undefined,
    );
  const { GIF_IS_CUT, imageFile, LONGEST_GIF } = await import('../picture/image-file');
  if (format === 'gif' && run.duration > LONGEST_GIF) terminal.error(`lcd-studio: ${GIF_IS_CUT}\n`);
  return runToEnd(await imageFile(format, run, finalFrame(run)));
}

/** A misspelt name would otherwise just be ignored. */
function unusedInputs(given: RunFlags['input'], run: FileRun['run']): string {
  const inputs = 'inputs' in run ? run.inputs : [];
  const unused = [...(given?.keys() ?? [])].filter(
    (name) => !inputs.some((input) => answersTo(input, name)),
  );
  if (unused.length === 0) return '';
  const read =
    inputs.length > 0
      ? listOf(
          inputs.map(({ name }) => name),
          'and',
        )
      : 'no input';
  return `lcd-studio: ${printable(`the run never reads ${listOf(unused, 'or')}; it reads ${read}`)}\n`;
}

export function setupOfFlag(words: string, terminal: Terminal): Setup {
  const parsed = parseSetup(words);
  if ('error' in parsed) throw new UsageError(`--module: ${parsed.error}`);
  if (parsed.note) terminal.error(`lcd-studio: ${parsed.note}\n`);
  return parsed.setup;
}
