import { InputError, MissingInputError } from "../engine/input-error";
import { english, type Text } from "../engine/text";
import { AmbiguousInputError } from "../formats/ambiguous-input-error";
import type { ReadChoices } from "../formats/file-format";

/** An error as plain data: an error's class does not survive the way from the worker. */
export interface Failure {
  /** Bad input, input that is lacking, or a fault that is not the user's. */
  readonly kind: "input" | "missing" | "fault";
  /** A plain string is in English. */
  readonly message: Text;
  /** The choice that would settle an ambiguous file. */
  readonly choice?: keyof ReadChoices;
}

export class FailureError extends Error {
  constructor(readonly failure: Failure) {
    super(english(failure.message));
  }
}

/** As Chromium, WebKit and Firefox each word it. */
const OUT_OF_MEMORY = /out of memory|allocation (failed|size overflow)|invalid string length|maximum size exceeded/i;
const NO_MEMORY: Text = {
  en: "There is not enough memory for this. Close other days and workbooks, load fewer files, or use the bme-margin command.",
  es: "No hay memoria suficiente. Cierre otros días y libros, cargue menos ficheros o use el comando bme-margin.",
};

export function failureOf(error: unknown): Failure {
  if (error instanceof FailureError) return error.failure;
  if (error instanceof AmbiguousInputError) return { kind: "input", message: error.text, choice: error.choice };
  if (error instanceof MissingInputError) return { kind: "missing", message: error.text };
  if (error instanceof InputError) return { kind: "input", message: error.text };
  // The errors of office.js have a message without being Errors.
  const message = (error as { message?: string } | null)?.message ?? String(error);
  return OUT_OF_MEMORY.test(message) ? { kind: "input", message: NO_MEMORY } : { kind: "fault", message };
}
