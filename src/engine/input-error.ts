/** Where bad input stands. Lines and rows count from 1, as an editor or a sheet shows them. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  /** A function argument, or a table typed in a range. */
  readonly argument?: string;
  readonly row?: number;
  readonly field?: string;
}

export function describePlace(place: Place): string {
  const parts = [
    place.file,
    place.argument,
    place.line === undefined ? undefined : `line ${place.line}`,
    place.row === undefined ? undefined : `row ${place.row}`,
    place.field === undefined ? undefined : `field "${place.field}"`,
  ];
  return parts.filter((part) => part !== undefined).join(", ");
}

/** A fault in what the user gave, as opposed to a fault of ours. Its message is shown as it stands. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    const where = describePlace(place);
    super(where === "" ? reason : `${where}: ${reason}`);
  }
}

/** Nothing is wrong with what was given, but a figure needs more: a cell shows #N/A and a check stays unchecked. */
export class MissingInputError extends InputError {
  override readonly name: string = "MissingInputError";

  constructor(
    reason: string,
    /** The BME files that would unlock the figure. */
    readonly files: readonly string[] = [],
  ) {
    super(reason);
  }
}

/** Messages are in English. Where one only asks for files, their names say the same in Spanish. */
export function inSpanish(error: InputError): string {
  const files = error instanceof MissingInputError ? error.files : [];
  return files.length > 0 ? `faltan datos de ${files.join(", ")}` : error.message;
}
