/** C99 over three functions that the user supplies. */

import type { CellPosition } from '../../core/modules/glass';
import { C_LOOP, paragraphs, render, type Syntax } from '../code';
import { literalOf, splitAtGlyphs } from '../strings';
import type { Target } from '../target';
import { type Text, Writer } from '../writer';
import { delayCall, driverContract, type Helper, HELPERS } from './c-helpers';

const SYNTAX: Syntax = {
  indent: '  ',
  gap: ' ',
  comment: (text) => `/* ${text.replace(/\*(?=\/)|\/(?=\*)/g, '$& ')} */`,
  loop: C_LOOP,
};

class CWriter extends Writer {
  protected readonly isEightBit = this.job.setup.bus.width === 8;
  protected readonly assumedWidth = this.job.columns;

  protected begin(): void {
    this.emit(this.helperCall('init_display'));
  }

  protected clear(): void {
    this.emit(this.helperCall('clear_display'));
  }

  protected home(): void {
    this.emit(this.helperCall('return_home'));
  }

  protected print({ cells }: Text): void {
    for (const part of splitAtGlyphs(cells)) {
      if (Array.isArray(part)) {
        const { source, reading } = literalOf(part, this.job.setup.rom, 'cpp');
        this.emit(this.helperCall('print_text', source), reading);
      } else this.emit(this.dataCall(String(part.code)), part.glyph);
    }
  }

  protected commandCall(byte: string): string {
    return `lcd_command(${byte});`;
  }

  protected dataCall(byte: string): string {
    return `lcd_data(${byte});`;
  }

  protected moveCall({ column, row }: CellPosition): string {
    return this.helperCall('move_to', column, row);
  }

  protected createCharCall(slot: number, rows: string): string {
    return this.helperCall('load_glyph', slot, rows);
  }

  protected rowsCall(rows: string): string {
    return `for (unsigned row = 0; row < sizeof ${rows}; row++) lcd_data(${rows}[row]);`;
  }

  private helperCall(helper: Helper, ...values: readonly (string | number)[]): string {
    this.job.uses.add(helper);
    return `${helper}(${values.join(', ')});`;
  }
}

export const PORTABLE_C: Target = {
  label: 'C',
  language: 'c',
  syntax: SYNTAX,
  reserved: [...Object.keys(HELPERS), 'lcd_delay_us'],
  objection: ({ module }) =>
    module.glass.controllers > 1
      ? `The ${module.id} has two controllers, and lcd_command and lcd_data reach only one. Choose another target, or export each half as a 40x2.`
      : undefined,
  writers: (job) => [new CWriter(job, '')],
  wait: (microseconds) => [{ code: delayCall(microseconds) }],
  file: ({ heading, module, glyphs, body }, job) =>
    paragraphs(
      heading,
      '#include <stdint.h>',
      module.comment,
      driverContract(job),
      glyphs,
      // Compilers warn of a static function that is not called.
      ...Object.entries(HELPERS).map(([name, define]) => job.uses.has(name) && define(job)),
      ['int main(void) {', render(body, SYNTAX, 1), '  return 0;', '}'].filter(Boolean).join('\n'),
    ),
};
