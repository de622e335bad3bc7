import { InputError } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import type { InputFile } from "../input-file";
import { describeSize, LIMITS } from "../limits";
import { textChunks } from "../text-encoding";
import { CUT_OFF } from "./row-checker";
import { CARRIAGE_RETURN, isLineEnd, LINE_FEED } from "./field-syntax";
import { OVERREAD_BYTES, type RowScanner } from "./row-scanner";

/** Small enough to stay in the processor's cache between being copied and being scanned. */
const SLICE_BYTES = 256 * 1024;

/** Holds one slice of a file, after the unfinished row that the last slice left. */
export function scanBuffer(): Uint8Array {
  return new Uint8Array(LIMITS.lineBytes + SLICE_BYTES + 1 + OVERREAD_BYTES);
}

/** Just past the last line end. A closing carriage return waits, as its line feed may come with the next slice. */
function wholeLinesEnd(buffer: Uint8Array, length: number): number {
  let end = length - (buffer[length - 1] === CARRIAGE_RETURN ? 1 : 0);
  while (end > 0 && !isLineEnd(buffer[end - 1])) end--;
  return end;
}

export interface Feed {
  readonly buffer: Uint8Array;
  readonly scanner: RowScanner;
  /** Asked between slices. It may throw, and true ends the reading. */
  stops(): boolean;
  /** Called before a last row that has no line end. */
  onUnterminated(): void;
}

/** Streams a file through a scanner, so that memory does not grow with the text. */
export async function feedScanner(file: InputFile, { buffer, scanner, stops, onUnterminated }: Feed): Promise<void> {
  let length = 0;
  const refusal = (reason: Text): InputError => new InputError(reason, { file: file.name, line: scanner.line });
  const scanUpTo = (limit: number): void => {
    const scanned = scanner.scan(limit);
    buffer.copyWithin(0, scanned, length);
    length -= scanned;
  };
  for await (const chunk of textChunks(file)) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      if (stops()) return;
      const slice = chunk.subarray(start, start + SLICE_BYTES);
      buffer.set(slice, length);
      length += slice.length;
      scanUpTo(wholeLinesEnd(buffer, length));
      if (length > LIMITS.lineBytes)
        throw refusal({
          en: en`the line is longer than the limit of ${describeSize(LIMITS.lineBytes)}, or a quote is not closed`,
          es: es`la línea supera el límite de ${describeSize(LIMITS.lineBytes)}, o hay unas comillas sin cerrar`,
        });
    }
  }
  if (length === 0) return;
  const lastByte = buffer[length - 1];
  // A download that reserves its space first leaves zeros where it stopped.
  if (lastByte === 0) throw refusal(CUT_OFF);
  const terminated = isLineEnd(lastByte);
  if (!terminated) {
    onUnterminated();
    buffer[length++] = LINE_FEED;
  }
  scanUpTo(length);
  if (length > 0)
    throw refusal(
      terminated
        ? { en: "a quote is not closed", es: "hay unas comillas sin cerrar" }
        : { en: en`${CUT_OFF} (a quote is not closed)`, es: es`${CUT_OFF} (hay unas comillas sin cerrar)` },
    );
}
