// A host that drives wires as the datasheets draw them, and the files that an analyser would save.
import { strToU8, zipSync } from 'fflate';

export const FOUR_BIT = ['RS', 'E', 'D4', 'D5', 'D6', 'D7'];
export const EIGHT_BIT = [...FOUR_BIT, 'D0', 'D1', 'D2', 'D3'];

/** Named channels over time, in nanoseconds. */
export class Wires {
  now = 0;

  constructor(names, high = []) {
    this.names = names;
    this.rows = [[0, names.map((name) => Number(high.includes(name)))]];
  }

  /** Changes some levels after a wait. Channels that are not captured are left out. */
  set(wait, levels = {}) {
    const [time, before] = this.rows.at(-1);
    this.now += wait;
    if (time === this.now) this.rows.pop();
    this.rows.push([this.now, this.names.map((name, at) => Number(levels[name] ?? before[at]))]);
    return this;
  }
}

export const dataLines = (byte) =>
  Object.fromEntries(Array.from({ length: 8 }, (_, bit) => [`D${bit}`, (byte >> bit) & 1]));

export function strobe(
  wires,
  rs,
  pins,
  { enables = ['E'], rw = 0, pulse = 1000, after = 2000 } = {},
) {
  const e = (level) => Object.fromEntries(enables.map((name) => [name, level]));
  wires.set(0, { RS: rs, RW: rw, ...dataLines(pins) });
  return wires.set(1000, e(1)).set(pulse, e(0)).set(after);
}

export function i2cWrite(wires, address, bytes, acknowledges = true) {
  wires.set(5000, { SDA: 0 }).set(5000, { SCL: 0 });
  for (const byte of [address << 1, ...bytes]) {
    for (let bit = 7; bit >= -1; bit--) {
      wires.set(2000, { SDA: bit < 0 ? !acknowledges : (byte >> bit) & 1 });
      wires.set(3000, { SCL: 1 }).set(5000, { SCL: 0 });
    }
  }
  wires.set(2000, { SDA: 0 }).set(3000, { SCL: 1 }).set(5000, { SDA: 1 });
}

const i2cWires = () => new Wires(['SCL', 'SDA'], ['SCL', 'SDA']).set(10_000);

function backpack(address, port, enable, register = []) {
  return {
    width: 4,
    wires: i2cWires,
    send(wires, rs, pins) {
      const levels = port(rs, pins >> 4);
      for (const each of [levels, levels | enable, levels])
        i2cWrite(wires, address, [...register, each]);
    },
  };
}

export const HOSTS = {
  '4bit': { width: 4, wires: () => new Wires(FOUR_BIT).set(10_000), send: strobe },
  '8bit': { width: 8, wires: () => new Wires(EIGHT_BIT).set(10_000), send: strobe },
  pcf8574: backpack(0x27, (rs, nibble) => rs | 0x08 | (nibble << 4), 0x04),
  mjkdz: backpack(0x20, (rs, nibble) => (rs << 6) | nibble, 0x10),
  mcp23008: backpack(0x20, (rs, nibble) => (rs << 1) | (nibble << 3) | 0x80, 0x04, [0x09]),
  i2c: {
    width: 8,
    wires: i2cWires,
    send: (wires, rs, byte) => i2cWrite(wires, 0x3e, [rs << 6, byte]),
  },
  spi: {
    width: 8,
    wires: () => new Wires(['CSB', 'SCLK', 'SID', 'RS'], ['CSB', 'SCLK']).set(10_000),
    send(wires, rs, byte) {
      wires.set(0, { CSB: 0, RS: rs });
      for (let bit = 7; bit >= 0; bit--)
        wires.set(1000, { SCLK: 0, SID: (byte >> bit) & 1 }).set(1000, { SCLK: 1 });
      wires.set(1000, { CSB: 1 });
    },
  },
};

/** Sends numbers as instructions and strings as text. `init` is the datasheet's sequence. */
export function drive(bus, items, { wires = HOSTS[bus].wires(), ...options } = {}) {
  const { width, send } = HOSTS[bus];
  const byte = (rs, value) => {
    send(wires, rs, value, options);
    if (width === 4) send(wires, rs, (value << 4) & 0xff, options);
    wires.set(!rs && value < 4 ? 2_000_000 : 50_000);
  };
  for (const item of items) {
    if (item === 'init') {
      for (const pins of width === 4 ? [0x30, 0x30, 0x30, 0x20] : [0x30, 0x30, 0x30]) {
        send(wires, 0, pins, options);
        wires.set(4_200_000);
      }
      for (const value of [width === 4 ? 0x28 : 0x38, 0x08, 0x01, 0x06, 0x0c]) byte(0, value);
    } else if (typeof item === 'number') byte(0, item);
    else for (const character of item) byte(1, character.charCodeAt(0));
  }
  return wires;
}

export function toVcd({ names, rows }, version = 'Icarus Verilog') {
  const id = (at) => String.fromCharCode(33 + at);
  const changes = rows.map(([time, levels], row) => {
    const changed = levels.flatMap((level, at) =>
      level === rows[row - 1]?.[1][at] ? [] : `${level}${id(at)}\n`,
    );
    return `#${time}\n${changed.join('')}`;
  });
  const variables = names.map((name, at) => `$var wire 1 ${id(at)} ${name} $end\n`).join('');
  return `$version ${version} $end\n$timescale 1ns $end\n$scope module top $end\n${variables}$upscope $end\n$enddefinitions $end\n${changes.join('')}`;
}

/** As Saleae Logic 2 writes it. */
export function toCsv({ names, rows }) {
  const lines = rows.map(([time, levels]) => `${(time / 1e9).toFixed(9)},${levels}\n`);
  return `Time [s],${names}\n${lines.join('')}`;
}

/** The levels at each sample, as a bit for each channel. */
export function samplesOf({ rows, now }, period) {
  const samples = new Uint16Array(Math.ceil(now / period) + 1);
  rows.forEach(([time, levels], row) => {
    const bits = levels.reduce((sum, level, at) => sum | (level << at), 0);
    samples.fill(
      bits,
      Math.ceil(time / period),
      Math.ceil((rows[row + 1]?.[0] ?? Infinity) / period),
    );
  });
  return samples;
}

export function sigrokMetadata(names, period, unitSize) {
  const probes = names.map((name, at) => `probe${at + 1}=${name}\n`).join('');
  return strToU8(
    `[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\nsamplerate=${1e6 / period} kHz\n${probes}unitsize=${unitSize}\n`,
  );
}

export function toSigrok(wires, period = 500, level = 6) {
  const bytes = new Uint8Array(samplesOf(wires, period).buffer);
  const files = { version: strToU8('2'), metadata: sigrokMetadata(wires.names, period, 2) };
  // More than nine parts, each ending within a sample.
  const size = Math.ceil(bytes.length / 11) | 1;
  for (let part = 0; part * size < bytes.length; part++)
    files[`logic-1-${part + 1}`] = bytes.subarray(part * size, (part + 1) * size);
  return zipSync(files, { level, mtime: '2020-01-01' });
}
