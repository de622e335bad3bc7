import { Inflate } from "fflate";
import { InputError } from "../../engine/input-error";
import type { InputFile } from "../input-file";
import { describeCount, LIMITS } from "../limits";
import { decodeText } from "../text-encoding";
import { crc32 } from "./crc32";

// Offsets are those of PKWARE's APPNOTE.TXT, section 4.3.
const DIRECTORY_END = 0x06054b50;
const DIRECTORY_END_64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate expands at most a thousandfold, so a piece this size unpacks to 16 MB at worst. */
const DEFLATED_PIECE_BYTES = 16 * 1024;
const STORED_PIECE_BYTES = 1024 * 1024;

export interface ZipEntry extends InputFile {
  /** Inside the archive. */
  readonly path: string;
}

interface Packed {
  readonly bytes: Uint8Array;
  readonly method: number;
  readonly checksum: number;
  readonly sizeBytes: number;
}

const damaged = (file: string): InputError =>
  new InputError("the archive is damaged or cut off: download it again", { file });

function* inflated({ bytes, method }: Packed, name: string): Iterable<Uint8Array> {
  const step = method === STORED ? STORED_PIECE_BYTES : DEFLATED_PIECE_BYTES;
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  for (let start = 0; start < bytes.length; start += step) {
    const piece = bytes.subarray(start, start + step);
    try {
      if (method === STORED) ready.push(piece);
      else inflate.push(piece, start + step >= bytes.length);
    } catch {
      throw damaged(name);
    }
    yield* ready.splice(0);
  }
}

/** Unpacks as it is read, and holds the entry to its stated size and checksum. */
async function* checkedChunks(packed: Packed, name: string): AsyncIterable<Uint8Array> {
  let [sizeBytes, checksum] = [0, 0];
  for (const piece of inflated(packed, name)) {
    sizeBytes += piece.length;
    checksum = crc32(piece, checksum);
    if (sizeBytes > packed.sizeBytes || (sizeBytes === packed.sizeBytes && checksum !== packed.checksum))
      throw damaged(name);
    yield piece;
  }
  if (sizeBytes !== packed.sizeBytes) throw damaged(name);
}

function directoryOf(view: DataView, archive: string): { count: number; offset: number } {
  const earliest = Math.max(0, view.byteLength - 22 - 0xffff);
  let end = view.byteLength - 22;
  while (end >= earliest && view.getUint32(end, true) !== DIRECTORY_END) end--;
  if (end < earliest) throw damaged(archive);
  if (end < 20 || view.getUint32(end - 20, true) !== DIRECTORY_END_64_LOCATOR)
    return { count: view.getUint16(end + 10, true), offset: view.getUint32(end + 16, true) };
  const end64 = Number(view.getBigUint64(end - 12, true));
  return { count: Number(view.getBigUint64(end64 + 32, true)), offset: Number(view.getBigUint64(end64 + 48, true)) };
}

/** The unpacked size, the packed size and the local header's offset, any of which may stand in a Zip64 field. */
function extentOf(view: DataView, entry: number, extraStart: number, extraEnd: number): number[] {
  let extra = extraStart;
  while (extra + 4 <= extraEnd && view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
  let wide = extra - 4;
  return [24, 20, 42].map((offset) => {
    const value = view.getUint32(entry + offset, true);
    return value === SEE_ZIP64 && extra < extraEnd ? Number(view.getBigUint64((wide += 8), true)) : value;
  });
}

function readEntries(bytes: Uint8Array, archive: string): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { count, offset } = directoryOf(view, archive);
  if (count > LIMITS.files)
    throw new InputError(`more than the limit of ${describeCount(LIMITS.files)} files`, { file: archive });
  const entries: ZipEntry[] = [];
  let entry = offset;
  while (entries.length < count) {
    if (view.getUint32(entry, true) !== DIRECTORY_ENTRY) throw damaged(archive);
    const nameEnd = entry + 46 + view.getUint16(entry + 28, true);
    const extraEnd = nameEnd + view.getUint16(entry + 30, true);
    const path = decodeText(bytes.subarray(entry + 46, nameEnd)).replaceAll("\\", "/");
    const name = `${archive}/${path}`;
    if (view.getUint16(entry + 8, true) & 1)
      throw new InputError("the file is encrypted: unzip it with its password first", { file: name });
    const method = view.getUint16(entry + 10, true);
    if (method !== STORED && method !== DEFLATED)
      throw new InputError(`packed by a method (${method}) other than Deflate: unzip it first`, { file: name });
    const [sizeBytes, packedBytes, header] = extentOf(view, entry, nameEnd, extraEnd);
    if (view.getUint32(header, true) !== LOCAL_HEADER) throw damaged(archive);
    const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    const checksum = view.getUint32(entry + 16, true);
    const packed = { bytes: bytes.subarray(start, start + packedBytes), method, checksum, sizeBytes };
    entries.push({ name, path, sizeBytes, chunks: () => checkedChunks(packed, name) });
    entry = extraEnd + view.getUint16(entry + 32, true);
  }
  // A count that is too low would drop files silently.
  if (view.getUint32(entry, true) === DIRECTORY_ENTRY) throw damaged(archive);
  return entries;
}

/** The entries of a zip, each unpacked only while it is read. fflate's own reader checks neither checksum nor encryption. */
export function zipEntries(bytes: Uint8Array, archive: string): ZipEntry[] {
  try {
    return readEntries(bytes, archive);
  } catch (error) {
    // An offset that points outside the archive.
    throw (error as Error).name === "RangeError" ? damaged(archive) : error;
  }
}
