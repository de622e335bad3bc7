import { addMonths, type Day } from "../../engine/calendar/day";
import { Decimal } from "../../engine/decimal";
import { type CashCurve, flatCurve } from "../../engine/fixed-income/discounting";
import { InputError } from "../../engine/input-error";
import type { Table } from "../../formats/table";
import { checked, RATE } from "../../formats/values/rules";
import { refuseRepeats } from "../row-agreement";
import { rowsOfTable, type TableRow } from "../table-row";

export function readRate(rate: number, argument: string): CashCurve {
  return flatCurve(new Decimal(checked(rate, RATE, { argument })));
}

/** A term of a century or more is a date cell in the wrong column. */
const LONGEST_TERM_DAYS = 36_500;

function termDays(row: TableRow, calculationDate: Day): number {
  const term = row
    .code("Term")
    .replace(/^O\/?N$/, "1D")
    .replace(/^T\/?N$/, "2D")
    .replace(/^S\/?N$/, "3D");
  if (term === "") return (row.optionalNumber("Date") ?? calculationDate) - calculationDate;
  const [, count, unit] =
    /^(\d{1,5}) ?([DWSMYA]?)$/.exec(term) ??
    row.refuse("Term", {
      en: `expected days or a tenor such as 1W, 3M or 1Y, not "${term}"`,
      es: `se esperaban días o un plazo como 1W, 3M o 1Y, no «${term}»`,
    });
  const months = { M: 1, Y: 12, A: 12 }[unit];
  const days = months
    ? addMonths(calculationDate, months * Number(count)) - calculationDate
    : Number(count) * (unit === "W" || unit === "S" ? 7 : 1);
  return days < LONGEST_TERM_DAYS
    ? days
    : row.refuse("Term", {
        en: `${term} is too long for a term: a date goes in a column "Date"`,
        es: `${term} es demasiado para un plazo: una fecha va en una columna «Fecha»`,
      });
}

export function readCurve(table: Table, calculationDate: Day): CashCurve {
  const rows = rowsOfTable(table);
  if (rows.length === 0)
    throw new InputError({ en: "the curve has no rates", es: "la curva no tiene tipos" }, { argument: table.source });
  const unplaced = rows.filter((row) => row.text("Term") === "" && row.optionalNumber("Date") === null);
  // An empty cell and a term of 0 days arrive alike, so one such row is the curve's first point.
  unplaced.at(1)?.refuse("Term", { en: "a term or a date is needed", es: "falta un plazo o una fecha" });
  refuseRepeats(rows, "Term", (row) => termDays(row, calculationDate));
  return rows
    .map((row) => ({ termDays: termDays(row, calculationDate), rate: row.requiredDecimal("Rate") }))
    .sort((left, right) => left.termDays - right.termDays);
}
