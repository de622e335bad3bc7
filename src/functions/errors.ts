import { InputError, MissingInputError } from "../engine/input-error";

/** Excel keeps a message only on #VALUE! and #N/A, and only from its own error class. Node gets the error as it is. */
function cellError(error: unknown): unknown {
  if (typeof CustomFunctions === "undefined" || error instanceof CustomFunctions.Error) return error;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const message = error instanceof InputError ? error.message : `Unexpected fault: ${String(error)}`;
  return new CustomFunctions.Error(error instanceof MissingInputError ? notAvailable : invalidValue, message);
}

/** Excel would show NaN or Infinity as 0. */
function finite<Result>(result: Result): Result {
  const cells: unknown[] = Array.isArray(result) ? result.flat() : [result];
  if (cells.some((cell) => typeof cell === "number" && !Number.isFinite(cell))) {
    throw new InputError("these inputs give no finite result: check their size and units");
  }
  return result;
}

/** Runs a function's body, turning a failure into a cell error that says why. */
export function answer<Result>(body: () => Result): Result {
  try {
    return finite(body());
  } catch (error) {
    throw cellError(error);
  }
}

/** The same, for a body that reads a session or loads code. */
export async function answerLater<Result>(body: () => Promise<Result>): Promise<Result> {
  try {
    return finite(await body());
  } catch (error) {
    throw cellError(error);
  }
}
