import { Inflate } from "fflate";
import { InputError } from "../../engine/input-error";
import { en, es } from "../../engine/text";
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
/** Below this, setting up a stream costs more than it saves. */
const PLATFORM_FROM_BYTES = 1024 * 1024;
/** RFC 1952 §2.3: Deflate, with no name or time. */
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);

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
  new InputError(
    {
      en: "the archive is damaged or cut off: download it again",
      es: "el zip está dañado o incompleto: descárguelo de nuevo",
    },
    { file },
  );

/** Stored bytes, and deflated ones where the platform has no inflater, as in Excel for Mac before Safari 16.4. */
function* ownPieces({ bytes, method, checksum }: Packed): Iterable<Uint8Array> {
  const step = method === STORED ? STORED_PIECE_BYTES : DEFLATED_PIECE_BYTES;
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  let found = 0;
  for (let start = 0; start < bytes.length; start += step) {
    const piece = bytes.subarray(start, start + step);
    if (method === STORED) ready.push(piece);
    else inflate.push(piece, start + step >= bytes.length);
    for (const unpacked of ready) found = crc32(unpacked, found);
    if (start + step >= bytes.length && found !== checksum) throw new Error("wrong checksum");
    yield* ready.splice(0);
  }
}

/** The platform's inflater is several times quicker. Given the entry as a gzip member, it checks the checksum too. */
async function* platformPieces({ bytes, checksum, sizeBytes }: Packed): AsyncIterable<Uint8Array> {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, sizeBytes, true);
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const feed = async (): Promise<void> => {
    await writer.write(GZIP_HEADER);
    for (let start = 0; start < bytes.length; start += DEFLATED_PIECE_BYTES)
      await writer.write(bytes.slice(start, start + DEFLATED_PIECE_BYTES));
    await writer.write(new Uint8Array(trailer.buffer));
    await writer.close();
  };
  // Whatever fails the writing fails the reading too.
  feed().catch(() => undefined);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** Unpacks as it is read, and holds the entry to its stated size and checksum. */
async function* checkedChunks(packed: Packed, name: string): AsyncIterable<Uint8Array> {
  const isLarge = packed.method === DEFLATED && packed.sizeBytes > PLATFORM_FROM_BYTES;
  let sizeBytes = 0;
  try {
    for await (const piece of isLarge && "DecompressionStream" in globalThis
      ? platformPieces(packed)
      : ownPieces(packed)) {
      if ((sizeBytes += piece.length) > packed.sizeBytes) break;
      yield piece;
    }
  } catch {
    throw damaged(name);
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
    throw new InputError(
      {
        en: en`more than the limit of ${describeCount(LIMITS.files)} files`,
        es: es`supera el límite de ${describeCount(LIMITS.files)} ficheros`,
      },
      { file: archive },
    );
  const entries: ZipEntry[] = [];
  let entry = offset;
  while (entries.length < count) {
    if (view.getUint32(entry, true) !== DIRECTORY_ENTRY) throw damaged(archive);
    const nameEnd = entry + 46 + view.getUint16(entry + 28, true);
    const extraEnd = nameEnd + view.getUint16(entry + 30, true);
    const path = decodeText(bytes.subarray(entry + 46, nameEnd)).replaceAll("\\", "/");
    const name = `${archive}/${path}`;
    if (view.getUint16(entry + 8, true) & 1)
      throw new InputError(
        {
          en: "the file is encrypted: unzip it with its password first",
          es: "el fichero está cifrado: descomprímalo antes con su contraseña",
        },
        { file: name },
      );
    const method = view.getUint16(entry + 10, true);
    if (method !== STORED && method !== DEFLATED)
      throw new InputError(
        {
          en: `packed by a method (${method}) other than Deflate: unzip it first`,
          es: `está comprimido con un método (${method}) distinto de Deflate: descomprímalo antes`,
        },
        { file: name },
      );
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
