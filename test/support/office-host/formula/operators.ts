import { isError, numberIn, toFifteenDigits, type Matrix, type Scalar } from "../values";

// Inside a calculation an error value is thrown, and `caught` turns it back into a value.

export function caught<Result>(calculate: () => Result, onError: (error: Scalar) => Result): Result {
  try {
    return calculate();
  } catch (thrown) {
    if (isError(thrown)) return onError(thrown);
    throw thrown;
  }
}

export function fail(error: string): never {
  throw { error };
}

export function checked(value: Scalar): string | number | boolean | null {
  if (isError(value)) throw value;
  return value;
}

export function toNumber(value: Scalar): number {
  return typeof value === "string" ? (numberIn(value) ?? fail("#VALUE!")) : Number(checked(value));
}

export function toText(value: Scalar): string {
  if (typeof value === "boolean") return String(value).toUpperCase();
  return String(typeof value === "number" ? toFifteenDigits(value) : (checked(value) ?? ""));
}

export function toBoolean(value: Scalar): boolean {
  return typeof value === "string" ? fail("#VALUE!") : Boolean(checked(value));
}

/** Cell by cell. A single row or column is repeated to fit, and any other gap is #N/A. */
export function lifted(operands: readonly Matrix[], calculate: (...values: Scalar[]) => Scalar): Matrix {
  const at = (matrix: Matrix, row: number, column: number): Scalar => {
    const value = matrix[matrix.length === 1 ? 0 : row]?.[matrix[0].length === 1 ? 0 : column];
    return value === undefined ? { error: "#N/A" } : value;
  };
  const cell = (row: number, column: number): Scalar => {
    const value = calculate(...operands.map((matrix) => at(matrix, row, column)));
    return typeof value === "number" && !Number.isFinite(value) ? fail("#NUM!") : value;
  };
  return Array.from({ length: Math.max(...operands.map((matrix) => matrix.length)) }, (_, row) =>
    Array.from({ length: Math.max(...operands.map((matrix) => matrix[0].length)) }, (_, column) =>
      caught(
        () => cell(row, column),
        (error) => error,
      ),
    ),
  );
}

/** Numbers come before text and text before booleans. Case is ignored, and so are digits past the fifteenth. */
export function compare(left: Scalar, right: Scalar): number {
  const key = (value: Scalar, other: Scalar): [number, number | string] => {
    const filled = checked(value) ?? (typeof other === "string" ? "" : typeof other === "boolean" ? false : 0);
    if (typeof filled === "string") return [1, filled.toLowerCase()];
    return typeof filled === "number" ? [0, toFifteenDigits(filled)] : [2, Number(filled)];
  };
  const [one, other] = [key(left, right), key(right, left)];
  return one[0] - other[0] || (one[1] < other[1] ? -1 : one[1] > other[1] ? 1 : 0);
}

export const OPERATORS: Readonly<Record<string, (left: Scalar, right: Scalar) => Scalar>> = {
  "+": (left, right) => toNumber(left) + toNumber(right),
  "-": (left, right) => toNumber(left) - toNumber(right),
  "*": (left, right) => toNumber(left) * toNumber(right),
  "/": (left, right) => toNumber(left) / (toNumber(right) || fail("#DIV/0!")),
  "^": (left, right) => toNumber(left) ** toNumber(right),
  "&": (left, right) => toText(left) + toText(right),
  "=": (left, right) => compare(left, right) === 0,
  "<>": (left, right) => compare(left, right) !== 0,
  "<": (left, right) => compare(left, right) < 0,
  ">": (left, right) => compare(left, right) > 0,
  "<=": (left, right) => compare(left, right) <= 0,
  ">=": (left, right) => compare(left, right) >= 0,
};
