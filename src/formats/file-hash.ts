import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { fileFromBytes, type InputFile, readBytes } from "./input-file";

/** The platform's SHA-256 is ten times as quick and runs on another core, but it takes a file whole. */
const MOST_HELD_BYTES = 256 * 1024 * 1024;

export interface Hashing {
  /** The same bytes, to be read in the meantime. If they are held, they need not be unpacked a second time. */
  readonly file: InputFile;
  /** In hexadecimal, of the bytes as they stand on disk or come out of the zip. */
  sha256(): Promise<string>;
}

async function streamedHash(file: InputFile, signal?: AbortSignal): Promise<string> {
  const hash = sha256.create();
  for await (const chunk of file.chunks()) {
    signal?.throwIfAborted();
    hash.update(chunk);
  }
  return bytesToHex(hash.digest());
}

export async function startHashing(file: InputFile, signal?: AbortSignal): Promise<Hashing> {
  // A page that is not served over HTTPS has no `subtle`.
  const subtle = globalThis.crypto?.subtle;
  if (!subtle || file.sizeBytes > MOST_HELD_BYTES) return { file, sha256: () => streamedHash(file, signal) };
  const bytes = await readBytes(file);
  const digest = subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>);
  return { file: fileFromBytes(file.name, bytes), sha256: async () => bytesToHex(new Uint8Array(await digest)) };
}
