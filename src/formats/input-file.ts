/** Bytes from a disk, a drop or an archive. They come in pieces, so that a large file is never held whole. */
export interface InputFile {
  /** With its path inside any archive, as messages show it. */
  readonly name: string;
  readonly sizeBytes: number;
  /** Starts from the first byte at each call. A piece may be overwritten once the next is asked for. */
  chunks(): AsyncIterable<Uint8Array>;
}

/** A file or a zip that is held in memory. `name` is the file's own, since some layouts are told by it. */
export function fileFromBytes(name: string, bytes: Uint8Array): InputFile {
  return {
    name,
    sizeBytes: bytes.length,
    async *chunks(): AsyncIterable<Uint8Array> {
      yield bytes;
    },
  };
}

/** A text as a file in UTF-8. `name` is the file's own, since some layouts are told by it. */
export function fileFromText(name: string, text: string): InputFile {
  return fileFromBytes(name, new TextEncoder().encode(text));
}

const BLOB_PIECE_BYTES = 1 << 20;

/** A file that the user dropped or picked. */
export function fileFromBlob(name: string, blob: Blob): InputFile {
  return {
    name,
    sizeBytes: blob.size,
    async *chunks(): AsyncIterable<Uint8Array> {
      for (let start = 0; start < blob.size; start += BLOB_PIECE_BYTES)
        yield new Uint8Array(await blob.slice(start, start + BLOB_PIECE_BYTES).arrayBuffer());
    },
  };
}

export function baseName(file: InputFile): string {
  return file.name.slice(Math.max(file.name.lastIndexOf("/"), file.name.lastIndexOf("\\")) + 1);
}

/** The first `limitBytes` of a file, or all of it if it is shorter. */
export async function readBytes(file: InputFile, limitBytes: number = file.sizeBytes): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.min(limitBytes, file.sizeBytes));
  let length = 0;
  for await (const chunk of file.chunks()) {
    const piece = chunk.subarray(0, bytes.length - length);
    bytes.set(piece, length);
    length += piece.length;
    // A whole file is read to its end, where an archive checks its checksum.
    if (length === bytes.length && length < file.sizeBytes) break;
  }
  return bytes.subarray(0, length);
}
