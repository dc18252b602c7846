import { InvalidArgumentError, Option } from 'commander';

export interface CaptureFlags {
  readonly pins?: string;
  readonly volts?: '5' | '3';
  readonly sampleRate?: string;
  readonly i2cAddress?: number;
}

/** What `run` and `check` both take for a capture. */
export function captureOptions(): Option[] {
  return [
    new Option('--pins <signal=channel,...>', "map a capture's channels, as in E=D1,RS=D0"),
    new Option('--volts <supply>', "the supply for a capture's bus timing (default: 5)").choices([
      '5',
      '3',
    ]),
    new Option('--sample-rate <rate>', "a capture's rate, whatever its file says, as in 24MHz"),
    new Option(
      '--i2c-address <address>',
      'which display of a capture to show, as in 0x27',
    ).argParser(address),
  ];
}

function address(text: string): number {
  if (!/^(?:0x[\da-f]+|\d+)$/i.test(text) || Number(text) > 0x7f)
    throw new InvalidArgumentError('An address is 0x00 to 0x7F.');
  return Number(text);
}
