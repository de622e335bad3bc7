import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { InputFile } from "./input-file";

/** SHA-256 in hexadecimal, of the bytes as they stand on disk or come out of the zip. */
export async function fileHash(file: InputFile, signal?: AbortSignal): Promise<string> {
  const hash = sha256.create();
  for await (const chunk of file.chunks()) {
    signal?.throwIfAborted();
    hash.update(chunk);
  }
  return bytesToHex(hash.digest());
}
