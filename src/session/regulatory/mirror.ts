// I-GEN-03/2025: BME's files show the CCP's view. The member's report of the same contracts is its mirror image.
import { BME_CLEARING_LEI } from "../../formats/emir/identifiers";
import { EMIR_LAYOUTS } from "../../formats/emir/layouts";
import { type Column, isNumberColumn, numbers, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable } from "../clearing-day";
import { tableRows } from "../table-row";
import { MEMBER_LEI, memberSourcesOf } from "./member";
import { ruleValue } from "./rule";

const REPORTER = "Counterparty 1 (Reporting counterparty)";
const EXCESS_CURRENCY = "Currency of excess collateral collected";

const POSTED_AND_COLLECTED: readonly (readonly [string, string])[] = [
  ...["Initial", "Variation"].flatMap((margin) =>
    ["pre", "post"].map(
      (haircut) =>
        [
          `${margin} margin posted by the counterparty 1 (${haircut}-haircut)`,
          `${margin} margin collected by the counterparty 1 (${haircut}-haircut)`,
        ] as const,
    ),
  ),
  ["Currency of the initial margin posted", "Currency of initial margin collected"],
  ["Currency of the variation margins posted", "Currency of variation margin collected"],
  ["Excess collateral posted by the counterparty 1", "Excess collateral collected by the counterparty 1"],
];

function bothWays(pairs: readonly (readonly [string, string])[]): Map<string, string> {
  return new Map(pairs.flatMap(([left, right]) => [[left, right] as const, [right, left] as const]));
}

const EXCHANGED_COLUMNS = bothWays([...POSTED_AND_COLLECTED, [REPORTER, "Counterparty 2"]]);
/** The directions, and the categories of collateralisation that name counterparty 1 or 2. */
const OPPOSITE_CODES = bothWays([
  ["BYER", "SLLR"],
  ["OWC1", "OWC2"],
  ["OWP1", "OWP2"],
  ["PRC1", "PRC2"],
]);

function mirrorColumn(table: Table, column: Column, memberLei: string): Column {
  const other = table.name === "CCPCOLLATERALEMIR" ? EXCHANGED_COLUMNS.get(column.name) : undefined;
  if (isNumberColumn(column)) {
    if (other !== undefined) return { ...column, values: numbers(table, other) };
    return column.name === "Valuation amount"
      ? { ...column, values: column.values.map((amount) => 0 - amount) }
      : column;
  }
  if (other !== undefined) return { ...column, values: texts(table, other) };
  // BME's file has item 3_27 but not its twin, 3_19.
  if (column.name === EXCESS_CURRENCY) return { ...column, name: "Currency of excess collateral posted" };
  if (column.name === REPORTER) return { ...column, values: column.values.map(() => memberLei) };
  // A direction that we cannot turn round would be the CCP's under the member's name.
  if (column.name === "Direction")
    return { ...column, values: column.values.map((code) => OPPOSITE_CODES.get(code) ?? "") };
  if (column.name !== "Collateralisation category") return column;
  return { ...column, values: column.values.map((code) => OPPOSITE_CODES.get(code.toUpperCase()) ?? code) };
}

/** "" if no loaded file gives it. */
function memberLeiOf(day: ClearingDay): string {
  const code = tableRows(day, "emir", "CCPPOSITIONEMIR")[0]?.text("Clearing Member Code") ?? "";
  const record = {
    kind: "listed position",
    name: "",
    uti: "",
    account: "",
    segment: "C2",
    sources: memberSourcesOf(day)("C2", code),
  } as const;
  const lei = ruleValue(MEMBER_LEI, record, "member").value;
  return lei === null || lei === BME_CLEARING_LEI ? "" : String(lei);
}

/** The loaded files as the member would report them. Rows keep their places; prices, quantities and deltas their values. */
export function mirroredTables(day: ClearingDay): Table[] {
  const memberLei = memberLeiOf(day);
  return EMIR_LAYOUTS.flatMap((layout) => {
    const table = findTable(day, "emir", layout.name);
    return table ? [{ ...table, columns: table.columns.map((column) => mirrorColumn(table, column, memberLei)) }] : [];
  });
}
