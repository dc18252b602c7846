/** sigrok's session files: a zip of `metadata` and of raw samples in `logic-1-1`, `logic-1-2`... */

import type { Task } from '../../core/task';
import { CaptureError, Damage, MissingRate } from '../errors';
import { CAPTURE_LIMITS } from '../limits';
import { type ByteSource, type CaptureFile, periodOfRate, type Reading } from './capture-file';
import { expand, listZip, type ZipEntry } from './zip';

const MOST_METADATA = 1 << 20;
const WIDEST_SAMPLE = 64;
const BYTES_BETWEEN_PAUSES = 1 << 16;
const TOO_LARGE = `its zip expands past the limit of ${CAPTURE_LIMITS.expandedBytes / 1e9} GB`;

/** `givenPeriod` overrules the rate in the metadata, which an imported file may lack. */
export function* openSigrok(source: ByteSource, givenPeriod?: number): Task<CaptureFile> {
  const { entries, isWhole } = yield* listZip(source);
  const cut = `it is cut off or damaged, at ${source.size} bytes`;
  const metadata = entries.find(({ name }) => name === 'metadata');
  if (!metadata) {
    const isZip = String.fromCharCode(...source.read(0, 2)) === 'PK';
    if (!isZip) throw new CaptureError('it is not a zip, as a sigrok session is');
    throw new CaptureError(isWhole ? 'its zip has no "metadata", so it is no sigrok session' : cut);
  }
  const settings = yield* readSettings(source, metadata);
  const probes = [...settings]
    .map(([key, name]) => ({ bit: Number(/^probe(\d+)$/.exec(key)?.[1]) - 1, name }))
    .filter(({ bit }) => bit >= 0);
  if (probes.length === 0) throw new CaptureError('it has no logic channels');
  const period = givenPeriod ?? periodOfRate(settings.get('samplerate') ?? '');
  if (period === undefined) throw new MissingRate('its metadata gives no sample rate');
  const unitSize = Number(settings.get('unitsize') ?? 1);
  if (!Number.isInteger(unitSize) || unitSize < 1 || unitSize > WIDEST_SAMPLE)
    throw new CaptureError('its metadata gives an impossible unitsize');

  const stem = settings.get('capturefile') ?? 'logic-1';
  const numberOf = ({ name }: ZipEntry): number => Number(name.slice(stem.length + 1) || 1);
  const parts = entries
    .filter(
      (entry) => (entry.name === stem || entry.name.startsWith(`${stem}-`)) && numberOf(entry) >= 0,
    )
    .sort((a, b) => numberOf(a) - numberOf(b));
  if (parts.length === 0) throw new CaptureError(isWhole ? 'it has no samples' : cut);
  if (parts.reduce((sum, { size }) => sum + size, 0) > CAPTURE_LIMITS.expandedBytes)
    throw new CaptureError(TOO_LARGE);

  const stored = probes.filter(({ bit }) => bit < 8 * unitSize);
  return {
    channels: stored.map(({ name }) => name),
    tick: period,
    period,
    *read(reading) {
      const samples = new Samples(
        unitSize,
        stored.map(({ bit }) => bit),
        reading,
      );
      try {
        for (const [index, part] of parts.entries()) {
          const before = parts[index - 1];
          if (before && numberOf(part) !== numberOf(before) + 1)
            throw new Damage(`part ${numberOf(before) + 1} of its samples is missing`);
          yield* expand(source, part, function* (bytes, offset) {
            reading.progress(offset / source.size);
            yield* samples.take(bytes);
          });
        }
      } finally {
        samples.finish();
      }
      if (!isWhole) throw new Damage(cut);
    },
  };
}

/** The keys of the first device. */
function* readSettings(source: ByteSource, metadata: ZipEntry): Task<Map<string, string>> {
  const decoder = new TextDecoder();
  let text = '';
  yield* expand(source, metadata, function* (bytes) {
    text += decoder.decode(bytes, { stream: true });
    if (text.length > MOST_METADATA)
      throw new CaptureError('its metadata expands past the limit of 1 MB');
    yield;
  });
  const settings = new Map<string, string>();
  const [, device = text] = text.split(/^\[device \d+]/m);
  for (const line of device.split(/[\r\n]+/).slice(0, CAPTURE_LIMITS.channels)) {
    const at = line.indexOf('=');
    if (at > 0)
      settings.set(
        line.slice(0, at).trim(),
        line
          .slice(at + 1)
          .trim()
          .replaceAll('\\s', ' '),
      );
  }
  return settings;
}

/** Finds the changes in a stream of raw samples. */
class Samples {
  /** For each byte of a sample that has a wired channel, the levels that each value stands for. */
  private readonly lanes: { readonly offset: number; readonly levels: Uint16Array }[] = [];
  /** The start of a sample that the last piece cut in two. */
  private rest: Uint8Array = new Uint8Array(0);
  private count = 0;
  private levels = -1;

  constructor(
    private readonly unitSize: number,
    bits: readonly number[],
    private readonly reading: Reading,
  ) {
    for (let offset = 0; offset < unitSize; offset++) {
      const levels = new Uint16Array(256).map((_, value) =>
        bits.reduce(
          (sum, bit, channel) =>
            bit >> 3 === offset && value & (1 << (bit & 7))
              ? sum | (reading.masks[channel] ?? 0)
              : sum,
          0,
        ),
      );
      if (levels[0xff]) this.lanes.push({ offset, levels });
    }
  }

  *take(piece: Uint8Array): Task<void> {
    // The sizes that a zip claims may be false.
    if (this.count * this.unitSize + piece.length > CAPTURE_LIMITS.expandedBytes)
      throw new CaptureError(TOO_LARGE);
    let bytes = piece;
    if (this.rest.length > 0) {
      bytes = new Uint8Array(this.rest.length + piece.length);
      bytes.set(this.rest);
      bytes.set(piece, this.rest.length);
    }
    const end = bytes.length - (bytes.length % this.unitSize);
    const step = BYTES_BETWEEN_PAUSES - (BYTES_BETWEEN_PAUSES % this.unitSize);
    for (let at = 0; at < end; at += step) {
      this.scan(bytes.subarray(at, Math.min(end, at + step)));
      yield;
    }
    this.rest = bytes.slice(end);
  }

  finish(): void {
    if (this.count > 0) this.reading.trace.sample(this.count, this.levels, 0);
  }

  private scan(bytes: Uint8Array): void {
    const { unitSize, lanes } = this;
    const { length } = bytes;
    for (let at = 0; at < length;) {
      const sample = Math.floor(at / unitSize);
      const start = sample * unitSize;
      let levels = 0;
      for (const lane of lanes) levels |= lane.levels[bytes[start + lane.offset] ?? 0] ?? 0;
      if (levels !== this.levels) this.reading.trace.sample(this.count + sample, levels, 0);
      this.levels = levels;
      at = start + unitSize;
      while (at < length && bytes[at] === bytes[at - unitSize]) at++;
    }
    this.count += length / unitSize;
  }
}
