import { english, joinTexts, type Text } from "./text";

/** Where bad input stands. Lines and rows count from 1, as an editor or a sheet shows them. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  /** A function argument, or a table typed in a range. */
  readonly argument?: string;
  readonly row?: number;
  readonly field?: string;
}

export function placeText({ file, argument, line, row, field }: Place): Text {
  const parts = [
    file,
    argument,
    line === undefined ? undefined : { en: `line ${line}`, es: `línea ${line}` },
    row === undefined ? undefined : { en: `row ${row}`, es: `fila ${row}` },
    field === undefined ? undefined : { en: `field "${field}"`, es: `campo «${field}»` },
  ].filter((part) => part !== undefined);
  return joinTexts(parts, ", ");
}

export function describePlace(place: Place): string {
  return english(placeText(place));
}

/** A message that starts with the place that it is about. */
export function at(place: Place, text: Text): Text {
  const where = placeText(place);
  return english(where) === "" ? text : joinTexts([where, text], ": ");
}

export const VALUE_NEEDED: Text = { en: "a value is needed", es: "falta el valor" };

/** A fault in what the user gave, as opposed to a fault of ours. `message` and `reason` are in English. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly reason: string;
  /** The place and the cause, in both languages. */
  readonly text: Text;

  constructor(
    readonly why: Text,
    readonly place: Place = {},
  ) {
    const text = at(place, why);
    super(english(text));
    this.reason = english(why);
    this.text = text;
  }
}

/** Nothing is wrong with what was given, but a figure needs more: a cell shows #N/A and a check stays unchecked. */
export class MissingInputError extends InputError {
  override readonly name: string = "MissingInputError";

  constructor(
    why: Text,
    /** The BME files that would unlock the figure. */
    readonly files: readonly string[] = [],
  ) {
    // A day without one file raises this for most fields of every record, and a stack trace would double the cost.
    const { stackTraceLimit } = Error as { stackTraceLimit?: number };
    Object.assign(Error, { stackTraceLimit: 0 });
    super(why);
    Object.assign(Error, { stackTraceLimit });
  }
}

/** The result, or what it lacks. This is how a calculation carries on without an input. */
export function attempt<Result>(compute: () => Result): Result | MissingInputError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof MissingInputError) return error;
    throw error;
  }
}

/** Unlike `attempt`, it also carries on past bad input, so that one account's fault does not cost the others their results. */
export function resultOrFault<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** For an input that the calculation can do without. */
export function ifAvailable<Result>(compute: () => Result): Result | undefined {
  const result = attempt(compute);
  return result instanceof MissingInputError ? undefined : result;
}
