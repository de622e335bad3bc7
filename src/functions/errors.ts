import { InputError, MissingInputError } from "../engine/input-error";
import { type Language, translate } from "../engine/text";

let language = (): Language => "en";

/** The add-in has a cell's error follow the pane's language. */
export function setErrorLanguage(current: () => Language): void {
  language = current;
}

/** Excel keeps a message only on #VALUE! and #N/A, and only from its own error class. Node gets the error as it is. */
function cellError(error: unknown): unknown {
  if (typeof CustomFunctions === "undefined" || error instanceof CustomFunctions.Error) return error;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const message =
    error instanceof InputError
      ? error.text
      : { en: `Unexpected fault: ${String(error)}`, es: `Error inesperado: ${String(error)}` };
  return new CustomFunctions.Error(
    error instanceof MissingInputError ? notAvailable : invalidValue,
    translate(message, language()),
  );
}

/** A larger spill can hang Excel. Node has no such limit. */
const MOST_SPILLED_CELLS = 99_999;

/** Refuses what Excel cannot show: too many cells, or NaN and Infinity, which would come out as 0. */
function showable<Result>(result: Result): Result {
  const cells: unknown[] = Array.isArray(result) ? result.flat() : [result];
  if (cells.length > MOST_SPILLED_CELLS && typeof CustomFunctions !== "undefined") {
    throw new InputError({
      en: `the result has ${cells.length} cells, and a formula can spill ${MOST_SPILLED_CELLS}: take the input in parts`,
      es: `el resultado tiene ${cells.length} celdas, y una fórmula puede desbordar ${MOST_SPILLED_CELLS}: divida los datos en partes`,
    });
  }
  if (cells.some((cell) => typeof cell === "number" && !Number.isFinite(cell))) {
    throw new InputError({
      en: "these inputs give no finite result: check their size and units",
      es: "estos datos no dan un resultado finito: compruebe su tamaño y sus unidades",
    });
  }
  return result;
}

/** Runs a function's body, turning a failure into a cell error that says why. */
export function answer<Result>(body: () => Result): Result {
  try {
    return showable(body());
  } catch (error) {
    throw cellError(error);
  }
}

/** The same, for a body that reads a session or loads code. */
export async function answerLater<Result>(body: () => Promise<Result>): Promise<Result> {
  try {
    return showable(await body());
  } catch (error) {
    throw cellError(error);
  }
}
