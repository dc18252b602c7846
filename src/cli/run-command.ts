import { writeFileSync } from 'node:fs';

import { textRows } from '../core/frame';
import { finalFrame, type Run } from '../core/run';
import type { Setup } from '../core/setup';
import { faceOf } from '../picture/face';
import { pictureOf } from '../picture/picture';
import { toSvg } from '../picture/svg';
import { toTerminalText } from '../picture/terminal';
import { parseSetup } from '../script/module-line';
import { diagnosticLines, reportOf } from './report';
import { isSameFile, runFile } from './source-file';
import { STATUS, type Terminal } from './terminal';
import { UsageError, withFile } from './usage-error';

const RENDERERS = {
  text: (run, colour) => toTerminalText(finalFrame(run), colour ? run.setup.look : undefined),
  json: (run) => `${JSON.stringify(reportOf(run))}\n`,
  svg: (run) => {
    const frame = finalFrame(run);
    return toSvg(pictureOf(frame, faceOf(run.setup)), textRows(frame).join('\n'));
  },
} satisfies Record<string, (run: Run, colour: boolean) => string | Uint8Array>;

export const FORMATS: readonly string[] = Object.keys(RENDERERS);

export interface RunFlags {
  readonly module?: string;
  readonly at?: number;
  readonly format: keyof typeof RENDERERS;
  readonly out?: string;
}

export function runCommand(path: string, flags: RunFlags, terminal: Terminal): number {
  const { module, at, format, out } = flags;
  if (out !== undefined && isSameFile(out, path)) {
    throw new UsageError(`--out would overwrite ${path}`);
  }
  const override = module === undefined ? undefined : setupOfFlag(module, terminal);
  const run = runFile(path, { override, untilLine: at === undefined ? undefined : at - 1 });
  const output = RENDERERS[format](run, out === undefined && terminal.hasColour());
  if (out === undefined) terminal.out(output);
  else
    withFile('write', out, () => {
      writeFileSync(out, output);
    });
  terminal.error(diagnosticLines(path, run));
  return run.diagnostics.some(({ severity }) => severity === 'error') ? STATUS.problems : STATUS.ok;
}

function setupOfFlag(words: string, terminal: Terminal): Setup {
  const parsed = parseSetup(words);
  if ('error' in parsed) throw new UsageError(`--module: ${parsed.error}`);
  if (parsed.note) terminal.error(`lcd-studio: ${parsed.note}\n`);
  return parsed.setup;
}
