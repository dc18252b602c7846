/** A zip read by its local headers, since one that is cut short has no directory. */

import { buf as crc32 } from 'crc-32';
import { Inflate } from 'fflate';
import { quote } from '../../core/format';
import type { Task } from '../../core/task';
import { CaptureError, Damage } from '../errors';
import type { ByteSource } from './capture-file';

const SIGNATURE = { entry: 0x04034b50, descriptor: 0x08074b50, directory: 0x02014b50 };
const FLAG = { encrypted: 1, sizesFollow: 8 };
const METHOD = { stored: 0, deflated: 8 };
const HEADER_BYTES = 30;
const IN_ZIP64 = 0xffffffff;
const READ_BYTES = 1 << 16;
/** Deflate expands a thousandfold at most, so this bounds the time between pauses. */
const INFLATE_BYTES = 1 << 10;

export interface ZipEntry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly start: number;
  readonly packedSize: number;
  /** As the file claims it. */
  readonly size: number;
  readonly checksum: number;
}

export interface Zip {
  readonly entries: readonly ZipEntry[];
  /** Whether the entries reach up to the directory. */
  readonly isWhole: boolean;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function* listZip(source: ByteSource): Task<Zip> {
  const entries: ZipEntry[] = [];
  for (let at = 0; ; yield) {
    const header = viewOf(source.read(at, HEADER_BYTES));
    const signature = header.byteLength === HEADER_BYTES ? header.getUint32(0, true) : 0;
    if (signature !== SIGNATURE.entry)
      return { entries, isWhole: signature === SIGNATURE.directory };
    const [flags, method] = [header.getUint16(6, true), header.getUint16(8, true)];
    if (flags & FLAG.encrypted) throw new CaptureError('its zip is encrypted');
    if (method !== METHOD.stored && method !== METHOD.deflated)
      throw new CaptureError(`its zip uses compression method ${method}, and not deflate`);
    const [nameBytes, extraBytes] = [header.getUint16(26, true), header.getUint16(28, true)];
    const name = new TextDecoder().decode(source.read(at + HEADER_BYTES, nameBytes));
    const start = at + HEADER_BYTES + nameBytes + extraBytes;
    const wide = zip64Sizes(viewOf(source.read(start - extraBytes, extraBytes)));
    let [packedSize, size] = [header.getUint32(18, true), header.getUint32(22, true)];
    if (wide && packedSize === IN_ZIP64) [size, packedSize] = wide;
    let checksum = header.getInt32(14, true);
    at = start + packedSize;
    if (flags & FLAG.sizesFollow) {
      [packedSize, size, checksum] = yield* findDescriptor(source, start, wide !== undefined);
      at = start + packedSize + (wide ? 24 : 16);
    }
    const isDeflated = method === METHOD.deflated;
    entries.push({ name, isDeflated, start, packedSize, size, checksum });
  }
}

function zip64Sizes(extra: DataView): [size: number, packedSize: number] | undefined {
  for (let at = 0; at + 20 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) === 1)
      return [Number(extra.getBigUint64(at + 4, true)), Number(extra.getBigUint64(at + 12, true))];
  }
  return undefined;
}

/** A streamed zip gives an entry's sizes after its data. Without them, the entry runs past the end. */
function* findDescriptor(
  source: ByteSource,
  start: number,
  isWide: boolean,
): Task<[packedSize: number, size: number, checksum: number]> {
  const length = isWide ? 24 : 16;
  for (let from = start; from < source.size; from += READ_BYTES) {
    const bytes = source.read(from, READ_BYTES + length);
    const view = viewOf(bytes);
    for (
      let at = bytes.indexOf(0x50);
      at >= 0 && at + length <= bytes.length;
      at = bytes.indexOf(0x50, at + 1)
    ) {
      const packedSize = from + at - start;
      if (
        view.getUint32(at, true) === SIGNATURE.descriptor &&
        view.getUint32(at + 8, true) === packedSize
      )
        return [
          packedSize,
          view.getUint32(at + (isWide ? 16 : 12), true),
          view.getInt32(at + 4, true),
        ];
    }
    yield;
  }
  return [source.size - start + 1, 0, 0];
}

/** Hands over an entry's bytes in pieces, each with the offset in the file that has been reached. */
export function* expand(
  source: ByteSource,
  { name, isDeflated, start, packedSize, size, checksum }: ZipEntry,
  take: (bytes: Uint8Array, offset: number) => Task<void>,
): Task<void> {
  const damage = new Damage(`${quote(name)} in its zip is damaged`);
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((bytes) => pieces.push(bytes));
  const step = isDeflated ? INFLATE_BYTES : READ_BYTES;
  const end = Math.min(start + packedSize, source.size);
  let expanded = 0;
  let sum = 0;
  for (let from = start; from < end; from += READ_BYTES) {
    const packed = source.read(from, Math.min(READ_BYTES, end - from));
    for (let at = 0; at < packed.length; at += step) {
      const part = packed.subarray(at, at + step);
      try {
        if (isDeflated) inflater.push(part, from + at + part.length === start + packedSize);
        else pieces.push(part);
      } catch {
        throw damage;
      }
      for (const piece of pieces.splice(0)) {
        expanded += piece.length;
        sum = crc32(piece, sum);
        yield* take(piece, from + at);
      }
      yield;
    }
  }
  if (end < start + packedSize) throw new Damage(`it is cut off after ${source.size} bytes`);
  if (expanded !== size || sum !== checksum) throw damage;
}
