import { NotImplemented } from "../errors";
import { BUSY, isError, numberIn, toFifteenDigits, type Matrix, type Scalar } from "../values";
import { checked, compare, fail, lifted, OPERATORS, toBoolean, toNumber, toText } from "./operators";

type Native = (...operands: Matrix[]) => Matrix | Scalar;

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const isNumber = (value: unknown): value is number => typeof value === "number";
/** Text and empty cells do not count. */
const numbersOf = (operands: Matrix[]): number[] => operands.flat(2).map(checked).filter(isNumber);
const truthsOf = (operands: Matrix[]): boolean[] =>
  operands
    .flat(2)
    .filter((value) => value !== null && typeof value !== "string")
    .map(toBoolean);

const each =
  (calculate: (...values: Scalar[]) => Scalar): Native =>
  (...operands) =>
    lifted(operands, calculate);
const numeric = (calculate: (...values: number[]) => number): Native =>
  each((...values) => calculate(...values.map(toNumber)));
/** A cell that is still being calculated is not yet an error, or anything else. */
const inspecting = (calculate: (...values: Scalar[]) => Scalar): Native =>
  each((...values) => (values[0] === BUSY ? BUSY : calculate(...values)));
const rounding = (round: (value: number) => number): Native =>
  numeric(
    (value, digits = 0) => (Math.sign(value) * round(toFifteenDigits(Math.abs(value) * 10 ** digits))) / 10 ** digits,
  );

function meets(criterion: Scalar): (value: Scalar) => boolean {
  const [, operator = "=", text] = /^(<>|<=|>=|[<>=])?(.*)$/s.exec(toText(criterion))!;
  if (/[*?~]/.test(text)) throw new NotImplemented("wildcards");
  const wanted = numberIn(text) ?? text;
  return (value) => {
    if (value === BUSY) throw BUSY;
    return typeof value === typeof wanted ? OPERATORS[operator](value, wanted) === true : operator === "<>";
  };
}

/** From 1. */
function positionOf(wanted: Scalar, values: readonly Scalar[], isExact: boolean): number {
  if (values.includes(BUSY)) throw BUSY;
  const order = values.map((value) => (typeof value === typeof checked(wanted) ? compare(value, wanted) : NaN));
  return (isExact ? order.indexOf(0) : order.findLastIndex((it) => it <= 0)) + 1 || fail("#N/A");
}

function index(table: Matrix, first: number, second: number | undefined): Matrix {
  const [row, column] = second === undefined && table.length === 1 ? [1, first] : [first, second ?? 0];
  if (row < 0 || column < 0 || row > table.length || column > table[0].length) fail("#REF!");
  return (row ? [table[row - 1]] : table).map((values) => (column ? [values[column - 1]] : values));
}

function single(matrix: Matrix): Scalar {
  if (matrix.flat().length > 1) throw new NotImplemented("an array in place of this argument");
  return matrix[0][0];
}

/** Any other native function fails the test that uses it. */
export const NATIVE_FUNCTIONS: Readonly<Record<string, Native>> = {
  IF: (test, yes, no = [[false]]) =>
    test.flat().length === 1
      ? toBoolean(test[0][0])
        ? yes
        : no
      : lifted([test, yes, no], (holds, one, other) => (toBoolean(holds) ? one : other)),
  IFERROR: inspecting((value, fallback) => (isError(value) ? fallback : value)),
  ISERROR: inspecting(isError),
  ISNA: inspecting((value) => isError(value) && value.error === "#N/A"),
  ISNUMBER: inspecting(isNumber),
  ISTEXT: inspecting((value) => typeof value === "string"),
  N: each((value) => (typeof value === "string" ? 0 : toNumber(value))),
  NOT: each((value) => !toBoolean(value)),
  AND: (...operands) => truthsOf(operands).every(Boolean),
  OR: (...operands) => truthsOf(operands).some(Boolean),
  ABS: numeric(Math.abs),
  INT: numeric(Math.floor),
  SIGN: numeric(Math.sign),
  SQRT: numeric(Math.sqrt),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  DATE: numeric((year, month, day) => Date.UTC(year, month - 1, day) / 86_400_000 + 25_569),
  EDATE: numeric((serial, months) => {
    const date = new Date((serial - 25_569) * 86_400_000);
    if (date.getUTCDate() > 28) throw new NotImplemented("EDATE near the end of a month");
    return date.setUTCMonth(date.getUTCMonth() + months) / 86_400_000 + 25_569;
  }),
  SUM: (...operands) => total(numbersOf(operands)),
  MAX: (...operands) => (numbersOf(operands).length ? Math.max(...numbersOf(operands)) : 0),
  MIN: (...operands) => (numbersOf(operands).length ? Math.min(...numbersOf(operands)) : 0),
  AVERAGE: (...operands) => total(numbersOf(operands)) / (numbersOf(operands).length || fail("#DIV/0!")),
  COUNT: (...operands) => operands.flat(2).filter(isNumber).length,
  COUNTA: (...operands) => operands.flat(2).filter((value) => value !== null).length,
  COUNTIF: (range, criterion) => range.flat().filter(meets(single(criterion))).length,
  SUMIF: (range, criterion, summed = range) => {
    const chosen = range.flat().map(meets(single(criterion)));
    return total(numbersOf([[summed.flat().filter((_, at) => chosen[at])]]));
  },
  SUMPRODUCT: (...operands) => {
    if (operands.some((it) => it.length !== operands[0].length || it[0].length !== operands[0][0].length))
      fail("#VALUE!");
    const product = (...values: Scalar[]): number =>
      values.map(checked).reduce<number>((sofar, value) => sofar * (isNumber(value) ? value : 0), 1);
    return total(numbersOf([lifted(operands, product)]));
  },
  INDEX: (table, row, column) =>
    isError(table[0][0]) && table.flat().length === 1
      ? table
      : index(table, toNumber(single(row)), column && toNumber(single(column))),
  MATCH: (wanted, range, kind = [[1]]) => {
    if (toNumber(single(kind)) < 0) throw new NotImplemented("MATCH on a descending range");
    return positionOf(single(wanted), range.flat(), toNumber(single(kind)) === 0);
  },
  VLOOKUP: (wanted, table, column, isSorted = [[true]]) => {
    const row = positionOf(
      single(wanted),
      table.map(([key]) => key),
      !toBoolean(single(isSorted)),
    );
    return index(table, row, toNumber(single(column)));
  },
  ROWS: (range) => (range[0][0] === BUSY ? BUSY : range.length),
  COLUMNS: (range) => (range[0][0] === BUSY ? BUSY : range[0].length),
  TRANSPOSE: (range) => range[0].map((_, column) => range.map((row) => row[column])),
};
