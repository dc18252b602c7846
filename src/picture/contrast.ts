/**
 * What the wrong drive voltage does to the glass. The sheets give only the right one, so these two
 * spans are chosen by eye.
 */
const VOLTS_TO_FADE = 1.2;
const VOLTS_TO_DARKEN = 1.4;

/** The dots' levels as they look with this many volts more than recommended; less if negative. */
export function withDrive(levels: Float32Array, excessVolts: number): Float32Array {
  if (excessVolts === 0) return levels;
  const lit = 1 - ease(-excessVolts / VOLTS_TO_FADE);
  const unlit = ease(excessVolts / VOLTS_TO_DARKEN);
  return levels.map((level) => unlit + level * (lit - unlit));
}

function ease(share: number): number {
  const clamped = Math.min(1, Math.max(0, share));
  return clamped * clamped * (3 - 2 * clamped);
}
