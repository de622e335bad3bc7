/** Bytes from a disk, a drop or an archive. They come in pieces, so that a large file is never held whole. */
export interface InputFile {
  /** With its path inside any archive, as messages show it. */
  readonly name: string;
  readonly sizeBytes: number;
  /** Starts from the first byte at each call. */
  chunks(): AsyncIterable<Uint8Array>;
}

export function fileFromBytes(name: string, bytes: Uint8Array): InputFile {
  return {
    name,
    sizeBytes: bytes.length,
    async *chunks(): AsyncIterable<Uint8Array> {
      yield bytes;
    },
  };
}

export function fileFromText(name: string, text: string): InputFile {
  return fileFromBytes(name, new TextEncoder().encode(text));
}
