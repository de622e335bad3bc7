import { InputError } from "../engine/input-error";
import { en, es } from "../engine/text";
import type { ReadOptions } from "./file-format";
import type { InputFile } from "./input-file";
import { describeSize, LIMITS } from "./limits";
import { decodeText, findOtherCodePage, joinBytes, OTHER_CODE_PAGE, textChunks } from "./text-encoding";

/** A whole file, from UTF-8, UTF-16 or Windows-1252. Line ends are left as they are. */
export async function readText(file: InputFile, options: ReadOptions = {}): Promise<string> {
  if (file.sizeBytes > LIMITS.wholeTextBytes)
    throw new InputError(
      {
        en: en`larger than the limit of ${describeSize(LIMITS.wholeTextBytes)}`,
        es: es`supera el límite de ${describeSize(LIMITS.wholeTextBytes)}`,
      },
      { file: file.name },
    );
  const pieces: Uint8Array[] = [];
  for await (const chunk of textChunks(file)) {
    options.signal?.throwIfAborted();
    pieces.push(new Uint8Array(chunk));
  }
  const bytes = joinBytes(pieces);
  const foreign = findOtherCodePage(bytes);
  if (foreign < 0) return decodeText(bytes).normalize("NFC");
  const line = decodeText(bytes.subarray(0, foreign)).split(/\r\n|\r|\n/).length;
  throw new InputError(OTHER_CODE_PAGE, { file: file.name, line });
}
