import { Inflate } from 'fflate';
import { data } from '../../diagnostics/catalogue/data.ts';
import { quote } from '../../diagnostics/message.ts';
import { LIMITS } from '../../limits.ts';
import { Fatal } from '../reporter.ts';

const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** A size or offset that is given in the ZIP64 extra field instead. */
const IN_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

/** Deflate expands about a thousandfold at most, so a slice cannot overshoot the limit by much. */
const SLICE_BYTES = 16_384;
/** No block is this many slices long. What follows is not part of the stream. */
const MOST_IDLE_SLICES = 16;

interface Entry {
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly offset: number;
}

export function damaged(reason: string): Fatal {
  return new Fatal(data.damagedWorkbook(reason));
}

/** The parts of a workbook. fflate's own unzip believes the sizes that an archive claims; this counts the bytes. */
export class Zip {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #entries = new Map<string, Entry>();
  #unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const decoder = new TextDecoder();
    for (let at = this.#directoryOffset(); this.#uint(at, 4) === DIRECTORY_ENTRY; ) {
      const extra = at + 46 + this.#uint(at + 28, 2);
      const comment = extra + this.#uint(at + 30, 2);
      this.#entries.set(keyOf(decoder.decode(bytes.subarray(at + 46, extra))), this.#entry(at, extra, comment));
      at = comment + this.#uint(at + 32, 2);
    }
  }

  has(name: string): boolean {
    return this.#entries.has(keyOf(name));
  }

  /** The content of a part, in pieces. */
  unpack(name: string): Uint8Array[] {
    const entry = this.#entries.get(keyOf(name));
    if (!entry) throw damaged(`it lacks the part ${quote(name)}`);
    if (entry.encrypted) throw new Fatal(data.protectedWorkbook());
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw damaged(`${quote(name)} is packed in an unknown way`);

    const start = entry.offset + 30 + this.#uint(entry.offset + 26, 2) + this.#uint(entry.offset + 28, 2);
    const packed = this.#bytes.subarray(start, start + entry.packedSize);
    const pieces: Uint8Array[] = [];
    const keep = (piece: Uint8Array): void => {
      this.#unpacked += piece.length;
      if (this.#unpacked > LIMITS.workbookBytes) throw new Fatal(data.tooLarge(LIMITS.workbookBytes, 'unpacked bytes'));
      if (piece.length > 0) pieces.push(piece);
    };
    if (entry.method === STORED) keep(packed);
    // Some writers that stream leave the checksum at 0.
    const intact = (entry.method === STORED || inflate(packed, keep)) && [0, crc32(pieces)].includes(entry.checksum);
    if (!intact) throw damaged(`${quote(name)} does not unpack to what was saved`);
    return pieces;
  }

  #directoryOffset(): number {
    const last = this.#bytes.length - 22;
    // A comment of up to 65,535 bytes may follow.
    for (let at = last; at >= Math.max(0, last - 0xffff); at--) {
      if (this.#uint(at, 4) !== DIRECTORY_END) continue;
      const isZip64 = at >= 20 && this.#uint(at - 20, 4) === ZIP64_LOCATOR;
      return isZip64 ? this.#uint(this.#uint(at - 12, 8) + 48, 8) : this.#uint(at + 16, 4);
    }
    throw damaged('it is cut short');
  }

  #entry(at: number, extra: number, extraEnd: number): Entry {
    let field = extra;
    while (field < extraEnd && this.#uint(field, 2) !== 1) field += 4 + this.#uint(field + 2, 2);
    let widened = 0;
    const [, packedSize = 0, offset = 0] = [24, 20, 42].map((position) => {
      const value = this.#uint(at + position, 4);
      return value === IN_ZIP64 ? this.#uint(field + 4 + 8 * widened++, 8) : value;
    });
    const encrypted = (this.#uint(at + 8, 2) & 1) === 1;
    return { encrypted, method: this.#uint(at + 10, 2), checksum: this.#uint(at + 16, 4), packedSize, offset };
  }

  #uint(at: number, size: 2 | 4 | 8): number {
    if (at + size > this.#bytes.length) throw damaged('it is cut short');
    if (size === 8) return Number(this.#view.getBigUint64(at, true));
    return size === 2 ? this.#view.getUint16(at, true) : this.#view.getUint32(at, true);
  }
}

/** The names of parts ignore case, and some writers use backslashes. */
function keyOf(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** Tells whether the stream was sound. */
function inflate(packed: Uint8Array, keep: (piece: Uint8Array) => void): boolean {
  let idle = 0;
  const stream = new Inflate((piece) => {
    idle = piece.length > 0 ? 0 : idle + 1;
    keep(piece);
  });
  try {
    for (let at = 0; at < packed.length && idle < MOST_IDLE_SLICES; at += SLICE_BYTES) {
      stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    }
    return true;
  } catch (thrown) {
    if (thrown instanceof Fatal) throw thrown;
    return false;
  }
}

let crcTable: Int32Array | undefined;

function crc32(pieces: readonly Uint8Array[]): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  const table = crcTable;
  let crc = -1;
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) crc = (crc >>> 8) ^ (table[(crc ^ (piece[i] ?? 0)) & 0xff] ?? 0);
  }
  return ~crc >>> 0;
}
