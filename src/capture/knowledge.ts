import { ENTRY, OPCODE, opcodeOf, SHIFT } from '../core/controller/instructions';
import type { DiagnosticCode } from '../core/diagnostics';

/** A capture that starts late has not seen the glyphs loaded, the counter set or the display shifted. */
export class Knowledge {
  /** The edges after which each is known. */
  private address: number;
  private shift: number;
  private hostShifts = false;

  constructor(private readonly isLate: boolean) {
    this.address = this.shift = isLate ? Infinity : -1;
  }

  get hasAddress(): boolean {
    return this.address < Infinity;
  }

  learn(instruction: number, edge: number): void {
    const opcode = opcodeOf(instruction);
    const goesHome = opcode === OPCODE.clear || opcode === OPCODE.home;
    if (goesHome) this.shift = Math.min(this.shift, edge);
    if (goesHome || opcode >= OPCODE.cgramAddress) this.address = Math.min(this.address, edge);
    if (opcode === OPCODE.shift && instruction & SHIFT.display) this.hostShifts = true;
    if (opcode === OPCODE.entryMode && instruction & ENTRY.shift) this.hostShifts = true;
  }

  /** Whether a warning at this edge would hold whatever came before or after the capture. */
  proves(code: DiagnosticCode, edge: number): boolean {
    switch (code) {
      case 'undefined-glyph':
        return !this.isLate;
      case 'stale-read':
        return edge > this.address;
      case 'off-screen':
        // A marquee may still have been on its way there when the capture ended.
        return edge > this.address && !this.hostShifts;
      case 'row-overflow':
      case 'home-restriction':
        return edge > this.address && (!this.hostShifts || edge > this.shift);
      default:
        return true;
    }
  }
}
