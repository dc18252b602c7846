/** The eight instructions that are written with RS low. The highest set bit tells them apart. */
export const OPCODE = {
  clear: 0x01,
  home: 0x02,
  entryMode: 0x04,
  displayControl: 0x08,
  shift: 0x10,
  functionSet: 0x20,
  cgramAddress: 0x40,
  ddramAddress: 0x80,
} as const;

/** Entry Mode Set: I/D and S. */
export const ENTRY = { increment: 0x02, shift: 0x01 } as const;
/** Display ON/OFF Control: D, C and B. */
export const DISPLAY = { on: 0x04, cursor: 0x02, blink: 0x01 } as const;
/** Cursor/Display Shift: S/C and R/L. */
export const SHIFT = { display: 0x08, right: 0x04 } as const;
/** Function Set: DL, N and F. */
export const FUNCTION = { eightBit: 0x10, twoLines: 0x08, tallFont: 0x04 } as const;

export const BUSY_FLAG = 0x80;

/** One of `OPCODE`, or 0 for the byte 0, which is no instruction. */
export function opcodeOf(byte: number): number {
  return byte === 0 ? 0 : 1 << (31 - Math.clz32(byte));
}
