import { sum } from "../../../engine/collections";
import { type Column, isNumberColumn, type Table } from "../../../formats/table";
import { rowsOfTable, type TableRow } from "../../table-row";
import { filedDays, perChoice } from "./settle";
import { COUPON_NPVS, couponFactor, MARGINS, signsOf } from "./signs";

/** What turns one of BME's figures into ours. */
type Factor = (row: TableRow, figure: number) => number;
type Signs = ReturnType<typeof signsOf>["values"];

const NPVS_AND_CASH: Readonly<Record<string, RegExp>> = {
  CTOTALINITIALMARGIN: /^(NPV|VM|Porfolio PAI)/,
  COPINIRSFRA: /NPV/,
};
const MARGIN_COLUMNS = [...MARGINS, "Bucket IM Increment", "UPSA", "IMBase", "IM Floor", "OPSM"];
const reversed: Factor = () => -1;

/** Undefined for a column that is in our signs already. */
function factorOf({ name: file }: Table, column: Column, signs: Signs): Factor | undefined {
  // The values are read only if need be: a large book's columns are not spread out until they are.
  const { name } = column;
  if (file === "CCOUPONS") {
    const isNpv = COUPON_NPVS.includes(name) || name === "Coupon Previous NPV";
    const sign = isNpv ? signs.couponNpvSign : name === "Coupon Amount" ? signs.amountSign : "member";
    return sign === "member" ? undefined : (row, figure) => couponFactor(row, figure, sign);
  }
  if (file === "CCONSIDERATIONS" && name.includes("NPV") && signs.npvSign === "ccp")
    return (row, figure) =>
      Math.sign(figure * (row.optionalNumber("Amount") ?? 0)) * (signs.feeSign === "ccp" ? -1 : 1);
  if (NPVS_AND_CASH[file]?.test(name)) return signs.npvSign === "ccp" ? reversed : undefined;
  if (name === "Scenario Amount") return signs.lossSign === "positive" ? reversed : undefined;
  const isMargin = MARGIN_COLUMNS.includes(name.replace(/ (D-1|Breakdown)$/, "")) || name === "PSA Breakdown";
  // A file may show its margins as debits in some columns only.
  const isDebit = (): boolean => sum(Array.from(column.values as Float64Array, (value) => Math.sign(value) || 0)) < 0;
  return signs.marginSign === "negative" && isMargin && isDebit() ? reversed : undefined;
}

function resigned(table: Table, signs: Signs): Table {
  const columns = table.columns.map((column) => {
    const factor = isNumberColumn(column) && factorOf(table, column, signs);
    if (!factor) return column;
    const rows = rowsOfTable(table);
    return { ...column, values: column.values.map((figure, row) => figure * factor(rows[row], figure) + 0) };
  });
  return columns.every((column, position) => column === table.columns[position]) ? table : { ...table, columns };
}

/**
 * The day with BME's IRS results signed as ours are: NPVs, coupons and daily cash positive when the member receives,
 * margins positive, losses negative. It is the day itself if they already are. A consideration's Amount is an input,
 * which valuation turns round.
 */
export const inOurSigns = perChoice((day, chosen) => {
  const signs = signsOf(day, { conventions: chosen }).values;
  const tables = day.tables.map((table) => (table.family === "irs" ? resigned(table, signs) : table));
  if (tables.every((table, position) => table === day.tables[position])) return day;
  const ours = { ...day, tables };
  filedDays.set(ours, day);
  return ours;
});
