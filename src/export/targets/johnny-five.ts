/** johnny-five's LCD, in TypeScript. */

import { DISPLAY, FUNCTION } from '../../core/controller/instructions';
import type { CellPosition } from '../../core/modules/glass';
import { braceLoop, paragraphs, render, type Syntax } from '../code';
import { literalOf } from '../strings';
import { hasBackpack, type Job, libraryObjection, objectNames, type Target } from '../target';
import { FIXED_WIDTH, type Text, Writer } from '../writer';
import { CURSOR_SWITCHES, methodsFor, type Switch } from './switches';

const HALVES = ['lcdTop', 'lcdBottom'] as const;
const CONTROL: readonly Switch[] = [[DISPLAY.on, 'on', 'off'], ...CURSOR_SWITCHES];
/** `createChar(3, …)` names its glyph "3", and `print` replaces `:name:` with that glyph. */
const GLYPH_REFERENCE = /:[0-7]:/;
const SLEEP = 'const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));';

/** Methods that @types/johnny-five leaves out, each with what a call of it looks like. */
const UNTYPED: readonly (readonly [call: RegExp, signature: string])[] = [
  [/^ *\w+\.command\(/m, 'command(byte: number): this;'],
  [/^ *\w+\.createChar\(/m, 'createChar(slot: number, rows: number[]): number;'],
  [/^ *\w+\.cursor\(\)/m, 'cursor(): this;'],
  [/^ *\w+\.noCursor\(/m, 'noCursor(): this;'],
  [/Specials: true }\)/, 'print(text: string, options: { dontProcessSpecials: boolean }): this;'],
  [/\.write\(/, 'write(code: number): this;'],
];

const SYNTAX: Syntax = {
  indent: '  ',
  gap: ' ',
  comment: (text) => `// ${text}`,
  loop: braceLoop(() => 'let'),
};

/** Entry modes go as raw commands, since `autoscroll` sends a Display Control by mistake. */
class JohnnyFiveWriter extends Writer {
  protected readonly isEightBit = false;
  protected readonly assumedWidth = FIXED_WIDTH;

  /** The constructor selects two lines whatever the rows, and behind a backpack shows the cursor. */
  protected begin(): void {
    const { entry, control, functionSet } = this.modes;
    this.modes = {
      entry,
      control: hasBackpack(this.job) ? control | DISPLAY.cursor : control,
      functionSet: functionSet | FUNCTION.twoLines,
    };
  }

  protected clear(): void {
    this.emit(`${this.name}.clear();`);
  }

  protected home(): void {
    this.emit(`${this.name}.home();`);
  }

  /** Behind a backpack, the cursor and blink methods send an Entry Mode Set by mistake. */
  protected override control(byte: number): void {
    if (hasBackpack(this.job)) this.command(byte);
    else {
      for (const method of methodsFor(CONTROL, this.modes.control, byte))
        this.emit(`${this.name}.${method}();`);
    }
  }

  protected print({ cells }: Text): void {
    const { source, reading } = literalOf(cells, this.job.setup.rom, 'typescript');
    const options = GLYPH_REFERENCE.test(source) ? ', { dontProcessSpecials: true }' : '';
    this.emit(`${this.name}.print(${source}${options});`, reading);
  }

  protected commandCall(byte: string): string {
    return `${this.name}.command(${byte});`;
  }

  protected dataCall(byte: string): string {
    return `${this.name}.write(${byte});`;
  }

  protected moveCall({ column, row }: CellPosition): string {
    return `${this.name}.cursor(${row}, ${column});`;
  }

  protected createCharCall(slot: number, rows: string): string {
    return `${this.name}.createChar(${slot}, ${rows});`;
  }

  protected rowsCall(rows: string): string {
    return `for (const row of ${rows}) ${this.dataCall('row')}`;
  }
}

function construction(job: Job): string {
  const { columns, rows } = job;
  const size = `rows: ${rows}, cols: ${columns}`;
  if (hasBackpack(job)) {
    return [
      '  // Add an address if your backpack is not at 0x27.',
      `  const lcd = new five.LCD({ controller: "PCF8574", ${size} });`,
    ].join('\n');
  }
  return [
    '  // Change the pins to suit your wiring: RS, E, then D4 to D7. R/W goes to ground.',
    ...objectNames(job, HALVES).map(
      (name, at) =>
        `  const ${name} = new five.LCD({ pins: [7, ${at === 0 ? 8 : 6}, 9, 10, 11, 12], ${size} });`,
    ),
  ].join('\n');
}

function missingTypes(calls: string): string | undefined {
  const signatures = UNTYPED.filter(([call]) => call.test(calls));
  if (signatures.length === 0) return undefined;
  return [
    '// What @types/johnny-five leaves out.',
    'declare module "johnny-five" {',
    '  interface LCD {',
    ...signatures.map(([, signature]) => `    ${signature}`),
    '  }',
    '}',
  ].join('\n');
}

export const JOHNNY_FIVE: Target = {
  label: 'TypeScript',
  language: 'ts',
  syntax: SYNTAX,
  reserved: [...HALVES, 'five', 'board', 'sleep', 'Promise', 'setTimeout'],
  objection: (setup) => libraryObjection('johnny-five', setup),
  writers: (job) => objectNames(job, HALVES).map((name) => new JohnnyFiveWriter(job, name)),
  wait(microseconds, { uses }) {
    uses.add('sleep');
    // Timers count whole milliseconds.
    return [{ code: `await sleep(${Math.ceil(microseconds / 1000)});` }];
  },
  file({ heading, module, glyphs, body }, job) {
    const waits = job.uses.has('sleep');
    const calls = render(body, SYNTAX, 1);
    return paragraphs(
      heading,
      'import five from "johnny-five";',
      missingTypes(calls),
      !module.isImplied && module.comment,
      glyphs,
      waits && SLEEP,
      'const board = new five.Board();',
      `board.on("ready", ${waits ? 'async ' : ''}() => {\n` +
        `${paragraphs(construction(job), calls)}});`,
    );
  },
};
