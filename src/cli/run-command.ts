import { writeFileSync } from 'node:fs';

import { finalFrame, type Run } from '../core/run';
import type { Setup } from '../core/setup';
import { runToEnd } from '../core/task';
import { IMAGE_FORMATS } from '../picture/formats';
import { GIF_IS_CUT, imageFile, LONGEST_GIF } from '../picture/image-file';
import { toTerminalText } from '../picture/terminal';
import { parseSetup } from '../script/module-line';
import { diagnosticLines, reportOf } from './report';
import { isSameFile, runFile } from './source-file';
import { STATUS, type Terminal } from './terminal';
import { UsageError, withFile } from './usage-error';

export const FORMATS = ['text', 'json', ...IMAGE_FORMATS] as const;
type Format = (typeof FORMATS)[number];

export interface RunFlags {
  readonly module?: string;
  readonly at?: number;
  readonly format?: Format;
  readonly out?: string;
}

export async function runCommand(
  path: string,
  flags: RunFlags,
  terminal: Terminal,
): Promise<number> {
  const { module, at, out } = flags;
  const format =
    flags.format ?? FORMATS.find((name) => out?.toLowerCase().endsWith(`.${name}`)) ?? 'text';
  if ((format === 'png' || format === 'gif') && out === undefined && terminal.isInteractive()) {
    throw new UsageError(
      `a ${format.toUpperCase()} cannot be shown here: give --out, or redirect the output`,
    );
  }
  if (out !== undefined && isSameFile(out, path)) {
    throw new UsageError(`--out would overwrite ${path}`);
  }
  const override = module === undefined ? undefined : setupOfFlag(module, terminal);
  const run = runFile(path, { override, untilLine: at === undefined ? undefined : at - 1 });
  const output = await render(format, run, out === undefined && terminal.hasColour());
  if (format === 'gif' && run.duration > LONGEST_GIF) terminal.error(`lcd-studio: ${GIF_IS_CUT}\n`);
  if (out === undefined) terminal.out(output);
  else
    withFile('write', out, () => {
      writeFileSync(out, output);
    });
  terminal.error(diagnosticLines(path, run));
  return run.diagnostics.some(({ severity }) => severity === 'error') ? STATUS.problems : STATUS.ok;
}

async function render(format: Format, run: Run, colour: boolean): Promise<string | Uint8Array> {
  if (format === 'json') return `${JSON.stringify(reportOf(run))}\n`;
  if (format === 'text')
    return toTerminalText(finalFrame(run), colour ? run.setup.look : undefined);
  return runToEnd(await imageFile(format, run, finalFrame(run)));
}

function setupOfFlag(words: string, terminal: Terminal): Setup {
  const parsed = parseSetup(words);
  if ('error' in parsed) throw new UsageError(`--module: ${parsed.error}`);
  if (parsed.note) terminal.error(`lcd-studio: ${parsed.note}\n`);
  return parsed.setup;
}
