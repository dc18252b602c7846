/** Tells a display from the other devices on a bus, by how the firmware starts it. */

import { type Backpack, BACKPACKS, MCP23008_REGISTER } from '../../../core/bus/backpacks';

export type Attachment = keyof typeof BACKPACKS | 'i2c';

/** Nibbles of the wake-up, or of a Function Set for four wires. */
const WAKES_UP = /30?[23]|02|2[8c]/;
const FUNCTION_SETS = [0x28, 0x38, 0x39, 0x3c];
const INSTRUCTION_CONTROLS = [0x00, 0x80];

/** An address that is not known may be any. */
export function mayBeDisplay(address: number | undefined): boolean {
  return address === undefined || (address & ~7) === 0x20 || (address & ~7) === 0x38;
}

export function recognise(
  address: number | undefined,
  writes: readonly (readonly number[])[],
): Attachment | undefined {
  if ((address === undefined || address >= 0x3c) && isNative(writes)) return 'i2c';
  const { gpio, olat } = MCP23008_REGISTER;
  const toPort = writes.filter(([register]) => register === gpio || register === olat);
  if (
    wakesUp(
      BACKPACKS.mcp23008,
      toPort.flatMap((bytes) => bytes.slice(1)),
    )
  )
    return 'mcp23008';
  return (['pcf8574', 'mjkdz'] as const).find((id) => wakesUp(BACKPACKS[id], writes.flat()));
}

/** An OLED has the same addresses and control bytes, but starts with codes above 3FH. */
function isNative(writes: readonly (readonly number[])[]): boolean {
  const instructions = writes.filter((bytes) => bytes.length > 0);
  return (
    instructions.every(
      ([control = 0, byte = 0xff]) => INSTRUCTION_CONTROLS.includes(control) && byte < 0x40,
    ) && instructions.some(([, byte = 0]) => FUNCTION_SETS.includes(byte))
  );
}

/** A keypad's scan also drops the pin of E, but never that pin alone with RS and R/W low. */
function wakesUp({ e, rs, rw = rs, d4, backlight }: Backpack, levels: readonly number[]): boolean {
  const nibbles = levels.flatMap((level, at) => {
    const before = levels[at - 1] ?? 0;
    const isStrobe = ((before ^ level) & ~(1 << backlight)) === 1 << e && before & (1 << e);
    return isStrobe && !(level & ((1 << rs) | (1 << rw))) ? [(level >> d4) & 0x0f] : [];
  });
  return isWakeUp(nibbles);
}

export function isWakeUp(nibbles: readonly number[]): boolean {
  return WAKES_UP.test(nibbles.map((nibble) => nibble.toString(16)).join(''));
}
