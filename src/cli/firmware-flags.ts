import { InvalidArgumentError, Option } from 'commander';
import { parseSignature } from '../firmware/libraries/plain-c/signature';
import type { FileOptions } from './run-file';

export interface FirmwareFlags {
  readonly input?: ReadonlyMap<string, string>;
  readonly function?: ReadonlyMap<string, string>;
  readonly intBits?: '16' | '32';
}

/** What `run` and `check` both take for firmware. */
export function firmwareOptions(): Option[] {
  return [
    new Option('--input <name=value>', 'what a pin, a sensor or an unknown call reads').argParser(
      assignment,
    ),
    new Option('--function <name=operation>', "what a plain C driver's function does").argParser(
      operation,
    ),
    new Option('--int-bits <bits>', "the width of C's int (default: by the includes)").choices([
      '16',
      '32',
    ]),
  ];
}

export function optionsOfFirmware(flags: FirmwareFlags): FileOptions {
  return {
    inputs: flags.input,
    functions: flags.function && Object.fromEntries(flags.function),
    intBits: flags.intBits && (flags.intBits === '16' ? 16 : 32),
  };
}

/** Collects a flag that may be given many times. */
function assignment(text: string, earlier?: ReadonlyMap<string, string>): Map<string, string> {
  const [, name, value = ''] = /^((?:[^=(]|\([^)]*\))+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return new Map(earlier).set(name.trim(), value);
}

function operation(text: string, earlier?: ReadonlyMap<string, string>): Map<string, string> {
  const functions = assignment(text, earlier);
  if ([...functions.values()].every(parseSignature)) return functions;
  throw new InvalidArgumentError('Give an operation such as print, clear or goto(row1, column1).');
}
