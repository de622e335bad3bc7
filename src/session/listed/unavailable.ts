import { MissingInputError } from "../../engine/input-error";
import { english, type Text } from "../../engine/text";

/** One figure cannot be had from these files. Its check stays unchecked, with this reason, and the others go on. */
export class Unavailable extends MissingInputError {
  constructor(
    readonly why: Text,
    files: readonly string[] = [],
  ) {
    super(english(why), files);
  }
}

/** The result, or why there is none. */
export function attempt<Result>(compute: () => Result): Result | Unavailable {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unavailable) return error;
    throw error;
  }
}

/** For an input that the calculation can do without. */
export function ifAvailable<Result>(compute: () => Result): Result | undefined {
  const result = attempt(compute);
  return result instanceof Unavailable ? undefined : result;
}
