import type { CaptureFormat } from '../../src/capture/formats';
import { bytesSource } from '../../src/capture/read/capture-file';
import { readCapture, type ReadOptions } from '../../src/capture/read/read-capture';
import { type CaptureOptions, runCapture } from '../../src/capture/run-capture';
import { textRows } from '../../src/core/frame';
import { finalFrame } from '../../src/core/run';
import { runToEnd } from '../../src/core/task';
import { parseSetup } from '../../src/script/module-line';
import { toVcd, type Wires } from './wires.mjs';

type Options = ReadOptions & CaptureOptions & { module?: string };

export function attempt(
  content: string | Uint8Array,
  format: CaptureFormat,
  options: Options = {},
) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const parsed = options.module ? parseSetup(options.module) : { setup: undefined };
  if ('error' in parsed) throw new Error(parsed.error);
  const capture = runToEnd(readCapture(bytesSource(bytes), format, options));
  return 'cause' in capture
    ? capture
    : runToEnd(runCapture(capture, { ...options, override: parsed.setup }));
}

export function open(content: string | Uint8Array, format: CaptureFormat, options?: Options) {
  const run = attempt(content, format, options);
  if ('cause' in run) throw new Error(run.cause);
  return {
    run,
    rows: textRows(finalFrame(run)).map((row) => row.trimEnd()),
    codes: run.diagnostics.map(({ code }) => code),
    messages: run.diagnostics.map(({ message }) => message).join('\n'),
    remarks: run.remarks.join('\n'),
  };
}

export const replay = (wires: Wires, options?: Options) => open(toVcd(wires), 'vcd', options);
