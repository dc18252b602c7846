// Large captures of steady traffic.
import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { zipSync } from 'fflate';
import { drive, samplesOf, sigrokMetadata, toCsv, toVcd } from '../capture/wires.mjs';

/** The format is the extension of `path`. */
export function writeCapture(path, bytes, bus) {
  const format = path.split('.').at(-1);
  if (format === 'sr') writeSigrok(path, bytes, bus);
  else writeText(path, bytes, bus, format);
}

/** A host that redraws its screen without a pause. */
const redraw = (bus) => drive(bus, [0x80, 'Temperature 21.5', 0xc0, 'Humidity     40%']);

function writeText(path, bytes, bus, format) {
  const wires = redraw(bus);
  const text = format === 'vcd' ? toVcd(wires) : toCsv(wires);
  const [header, ...rows] = text.split(format === 'vcd' ? /^#\d+/m : /^[\d.]+/m);
  const file = openSync(path, 'w');
  for (let size = writeSync(file, header), start = 0; size < bytes; start += wires.now) {
    const stamp = (time) => (format === 'vcd' ? `#${time}` : (time / 1e9).toFixed(9));
    size += writeSync(file, rows.map((row, at) => stamp(start + wires.rows[at][0]) + row).join(''));
  }
  closeSync(file);
}

/** `bytes` of samples at 1 MHz, which deflate to far less. */
function writeSigrok(path, bytes, bus) {
  // The pause keeps 100 s of it just within the limit on transfers.
  const wires = redraw(bus).set(1_500_000);
  const pass = Uint8Array.from(samplesOf(wires, 1000));
  const part = Buffer.alloc(pass.length * Math.round(2e6 / pass.length), pass);
  const files = { metadata: sigrokMetadata(wires.names, 1000, 1) };
  for (let at = 0; at * part.length < bytes - part.length / 2; at++)
    files[`logic-1-${at + 1}`] = part;
  writeFileSync(path, zipSync(files, { level: 1 }));
}
