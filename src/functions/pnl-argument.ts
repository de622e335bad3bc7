import { InputError } from "../engine/input-error";
import { expectedShortfall, valueAtRisk } from "../engine/irs/tail";
import type { Text } from "../engine/text";
import { cellsOf, numberArgument } from "../formats/arguments";
import { isBlank, isPadding } from "../formats/blank-cells";
import { isWords } from "../formats/own/irs-ranges";
import { isRemark } from "../formats/table-from-cells";
import { totalsWarnings } from "../formats/totals";
import { isDateSerial } from "../formats/values/date-text";
import { headingPower, shifted } from "../formats/values/units";
import { type Measure, tailRuleOf } from "../session/irs/account-margin";
import type { Settings } from "../session/settings";

const argument = "portfolio";
const NOT_PNL: Text = {
  en: "with no scenarios, expected one column of P&L, losses negative, perhaps after the scenarios' names",
  es: "sin escenarios, se esperaba una columna de PyG, con las pérdidas en negativo, quizá tras los nombres de los escenarios",
};
const ZEROS_AT_END: Text = {
  en: "the zeros at its end may be empty cells, and would change the result: end the range at the last P&L, or give a rank or a count",
  es: "los ceros del final pueden ser celdas vacías y cambiarían el resultado: termine el rango en la última PyG, o indique un orden o un número",
};

/** A portfolio whose scenarios were forgotten, or losses with their sign turned, would give a plausible figure. */
const isOtherTable = (cell: unknown): boolean =>
  typeof cell === "string" && /^(\S+\s+)*\d+[DWMY]$|^(delta|gamma|[dp]v01|loss(es)?|p[eé]rdidas?)$/i.test(cell.trim());

/** The P&Ls, and how many of them stand before any unlabelled zeros at the end. */
function pnlColumn(value: unknown): { pnl: number[]; sureCount: number } {
  const given = cellsOf(value).filter((row) => !isRemark(row));
  const lines = given.length === 1 ? given[0].map((cell) => [cell]) : given;
  const used = [...(lines[0] ?? []).keys()].filter((column) => !isPadding(lines.map((row) => row[column])));
  const cells = lines.map((row) => used.map((column) => row[column]));
  const top = cells.findIndex((row) => !isPadding(row));
  const heading = cells[top]?.at(-1);
  const first =
    isWords(heading) || /^P\s*[&/]\s*[LG]/i.test(String(heading))
      ? top + 1
      : cells.findIndex((row) => !row.every(isBlank));
  const rows = cells.slice(first, cells.findLastIndex((row) => !row.every(isBlank)) + 1);
  const isDates = used.length > 1 && rows.every((row) => isDateSerial(Number(row[1])) && Number.isInteger(row[1]));
  if (used.length === 0 || used.length > 2 || rows.length === 0 || isDates || cells.flat().some(isOtherTable))
    throw new InputError(NOT_PNL, { argument });
  const sureCount = rows.findLastIndex((row) => !isPadding(row)) + 1;
  const place = (row: number): { argument: string; row: number } => ({ argument, row: first + row + 1 });
  totalsWarnings(
    used.map((_, column) => rows.slice(0, sureCount).map((row) => row[column])),
    place,
    true,
  );
  const power = headingPower(String(heading), undefined);
  const pnl = rows.map((row, position) => shifted(numberArgument(row.at(-1), place(position)), power));
  return { pnl, sureCount: sureCount || pnl.length };
}

/** HVaR or ES of P&Ls that the user already has, with the tail that the circular takes. */
export function tailOfPnl(value: unknown, measure: Measure, settings: Settings): number {
  const { pnl, sureCount } = pnlColumn(value);
  const [ofAll, ofSure] = [pnl, pnl.slice(0, sureCount)].map((series) => {
    const { size } = tailRuleOf(null, measure, series.length, settings);
    return (measure === "hvar" ? valueAtRisk : expectedShortfall)(size > series.length ? pnl : series, size);
  });
  if (ofAll !== ofSure) throw new InputError(ZEROS_AT_END, { argument });
  return ofAll;
}
