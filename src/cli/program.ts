import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { TARGET_IDS } from '../export/target-ids';
import { RADIXES } from '../glyphs/export/declare';
import { FORMATS as GLYPH_FORMATS } from '../glyphs/export/export';
import { LOADERS } from '../glyphs/export/loaders';
import { captureOptions } from './capture-flags';
import { checkCommand, type CheckFlags } from './check-command';
import type { ExportFlags } from './export-command';
import { firmwareOptions } from './firmware-flags';
import type { GlyphsFlags } from './glyphs-command';

import { parsersIn } from './parsers';
import { FORMATS, runCommand, type RunFlags } from './run-command';
import { FileRunner } from './run-file';
import { STATUS, type Terminal } from './terminal';
import { reportingUsageErrors } from './usage-error';

const EXIT_STATUS_HELP = `
Exit status:
  0  no errors
  1  the source has an error (with check --strict, a warning too)
  2  a wrong call, or a file that cannot be read`;

function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  lcd-studio ${line}`).join('\n')}`;
}

function lineNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1)
    throw new InvalidArgumentError('Lines count from 1.');
  return Number(text);
}

/** Runs the command line, and returns its exit status. */
export async function main(
  args: readonly string[],
  terminal: Terminal,
  wasmFolder: string,
): Promise<number> {
  let status: number = STATUS.ok;
  const parsers = parsersIn(wasmFolder);
  const runner = new FileRunner(parsers, terminal);
  const perform = async (command: () => number | Promise<number>): Promise<void> => {
    status = await reportingUsageErrors(terminal, command);
  };

  const program = new Command('lcd-studio')
    .description('Shows what an HD44780/KS0066 character LCD will show, without the hardware.')
    .version(version)
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.error })
    .addHelpText('after', examples('run hello.lcd', 'check --strict sketch.ino', 'modules L2014'))
    .addHelpText('afterAll', EXIT_STATUS_HELP)
    .exitOverride();

  const run = program
    .command('run')
    .description('run a script, firmware or a capture, and show the display')
    .argument('<file>', 'an .lcd script, firmware source, or a capture (.sr, .vcd, .csv)')
    .option('--module <words>', 'replace the module line, as in "20x4 bus=4bit rom=A02"')
    .option('--at <line>', 'stop after this line first runs', lineNumber)
    .addOption(
      new Option(
        '--until <point>',
        'stop firmware before its main loop, or after one pass (default)',
      ).choices(['setup', 'loop']),
    )
    .addOption(
      new Option(
        '--format <format>',
        "what to write (default: --out's extension, or text)",
      ).choices(FORMATS),
    )
    .option('--out <path>', 'write to this file instead of standard output')
    .addHelpText(
      'after',
      examples(
        'run hello.lcd --module "L2014 look=blue"',
        'run marquee.lcd --out marquee.gif',
        "run sketch.ino --input 'analogRead(A0)=700'",
        'run bench.sr --module 20x4 --pins RS=D0,E=D1,D4=D2,D5=D3,D6=D4,D7=D5',
      ),
    )
    .action((file: string, flags: RunFlags) =>
      perform(() => runCommand(file, flags, terminal, runner)),
    );

  const check = program
    .command('check')
    .description('run files and print only their errors and warnings')
    .argument('<files...>', '.lcd scripts, firmware source, or captures')
    .option('--strict', 'fail on warnings too', false)
    .option('--module <words>', 'replace the module line, or name the module of a capture')
    .action((files: string[], flags: CheckFlags) =>
      perform(() => checkCommand(files, flags, terminal, runner)),
    );
  for (const command of [run, check])
    for (const option of [...firmwareOptions(), ...captureOptions()]) command.addOption(option);

  program
    .command('glyphs')
    .description("find a file's custom characters, and print them in another language")
    .argument('<file>', 'a script, or C, C++, Arduino, Python, TypeScript or JavaScript')
    .addOption(
      new Option('--to <language>', 'what to write')
        .choices(Object.keys(GLYPH_FORMATS))
        .default('lcd'),
    )
    .addOption(
      new Option(
        '--radix <radix>',
        'how to write rows (default: bin, or dots in a script)',
      ).choices(RADIXES),
    )
    .option(
      '--load <library>',
      `add code that loads them: ${LOADERS.map(({ id }) => id).join(', ')}`,
    )
    .addHelpText(
      'after',
      examples('glyphs sketch.ino', 'glyphs icons.lcd --to python --radix hex --load rplcd'),
    )
    .action((file: string, flags: GlyphsFlags) =>
      perform(async () =>
        (await import('./glyphs-command')).glyphsCommand(file, flags, terminal, parsers),
      ),
    );

  program
    .command('export')
    .description('turn a script into firmware')
    .argument('<file>', 'an .lcd script')
    .addOption(
      new Option('--to <target>', 'LiquidCrystal, portable C, python_lcd or johnny-five')
        .choices(TARGET_IDS)
        .makeOptionMandatory(),
    )
    .option('--out <path>', 'write to this file instead of standard output')
    .addHelpText('after', examples('export hello.lcd --to arduino --out hello.ino'))
    .action((file: string, flags: ExportFlags) =>
      perform(async () => (await import('./export-command')).exportCommand(file, flags, terminal)),
    );

  program
    .command('modules')
    .description('list the modules, or describe one')
    .argument('[id]', 'a size, a model, an order code or a Midas part number')
    .action((id: string | undefined) =>
      perform(async () => (await import('./modules-command')).modulesCommand(id, terminal)),
    );

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? STATUS.ok : STATUS.wrongCall;
  }
}
