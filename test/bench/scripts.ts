/** A script of this many lines that places text, prints glyphs and waits, as a real one does. */
export function scriptOf(lineCount: number, edit = 0) {
  const lines = ['module 20x4 bus=4bit', 'init', 'glyph bell { 4, 14, 14, 14, 31, 0, 4, 0 }'];
  for (let n = 0; lines.length < lineCount; n++) {
    lines.push(`goto 0, ${n % 4}`, `print "{bell} Sensor ${(n + edit) % 100}: 21.5°C" // reading`);
    if (n % 4 === 3) lines.push('wait 250ms', 'clear');
  }
  return lines.slice(0, lineCount).join('\n');
}
