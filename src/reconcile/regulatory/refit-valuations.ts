// CCPVALUATIONEMIR against each swap's NPV and each listed position, by UTI.
import { groupBy, sum } from "../../engine/collections";
import type { Text } from "../../engine/text";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { FUTURE_VALUE, OPTION_VALUE, type ValuationRule } from "../../session/regulatory/conventions";
import { contractsHeld } from "../../session/regulatory/listed-records";
import { firstRow, type ReportRecord } from "../../session/regulatory/record";
import { type TableRow, tableRows } from "../../session/table-row";
import type { Check } from "../check";
import { agrees, type Tolerance } from "../compare";
import { addRecords, compareFields, type RecordSubject } from "../messages/compare-fields";
import { checkByConvention } from "../messages/record-evidence";
import type { Worksheet } from "../worksheet";
import { positionName } from "./refit-positions";
import {
  DIFFERS,
  isEnding,
  pair,
  repeatedCheck,
  sourceNumber,
  sourceValue,
  strayCheck,
  unreportedCheck,
} from "./refit-terms";

const FILE = "CCPVALUATIONEMIR";
const AMOUNT = "Valuation amount";

const valuationName = (name: string): Text => ({ en: `Valuation of ${name}`, es: `Valoración de ${name}` });

function swapChecks(swap: ReportRecord, row: TableRow, tolerance: Tolerance): Check[] {
  const [npv, previousNpv] = ["Trade NPV", "Trade Previous NPV"].map((column) =>
    sourceNumber(swap, "COPINIRSFRA", column),
  );
  const is = (amount: number | null): boolean =>
    amount !== null && agrees(amount, row.optionalNumber(AMOUNT) ?? NaN, tolerance);
  const cause = is(npv)
    ? { en: "it has the member's sign, not the CCP's.", es: "lleva el signo del miembro, no el de la ECC." }
    : is(previousNpv === null ? null : -previousNpv)
      ? { en: "it is the previous session's value.", es: "es el valor de la sesión anterior." }
      : DIFFERS;
  const subject = { account: swap.account, measure: valuationName(swap.name) };
  if (npv === null) return [strayCheck(row, subject, false)];
  const pairs = [
    { ...pair(row, AMOUNT, 0 - npv, tolerance), cause },
    pair(row, "Valuation currency", sourceValue(swap, "trade", "Settlement Currency")),
  ];
  return compareFields(subject, pairs, DIFFERS);
}

function positionSubject(position: TableRow): RecordSubject {
  const name = position.text("Exchange_Product_Code") || position.text("ISIN");
  return { account: position.text("Exchange_Account_Code"), measure: valuationName(name) };
}

function positionChecks(position: TableRow, row: TableRow, tolerance: Tolerance): Check[] {
  const pairs = [
    pair(row, AMOUNT, position.value(AMOUNT), tolerance),
    pair(row, "Valuation currency", position.value("Valuation currency")),
  ];
  const cause = {
    en: "CCPPOSITIONEMIR gives this UTI another value.",
    es: "CCPPOSITIONEMIR da otro valor a este UTI.",
  };
  return compareFields(positionSubject(position), pairs[0].ours === null ? [] : pairs, cause);
}

export function valuationChecks(day: ClearingDay, swaps: readonly ReportRecord[], tolerance: Tolerance): Check[] {
  const rows = tableRows(day, "emir", FILE);
  const rowsByUti = groupBy(rows, (row) => row.text("UTI"));
  const swapsByUti = new Map(swaps.map((swap) => [swap.uti, swap]));
  const positions = tableRows(day, "emir", "CCPPOSITIONEMIR");
  const positionsByUti = new Map(positions.map((row) => [row.text("UTI"), row]));
  // A valuation says nothing of its segment, so it is a stray only if both lists of UTIs are there and whole.
  const knowsEveryUti =
    Boolean(findTable(day, "irs", "COPINIRSFRA") && findTable(day, "emir", "CCPPOSITIONEMIR")) &&
    !swapsByUti.has("") &&
    !positionsByUti.has("");

  const reported = rows.flatMap((row) => {
    const uti = row.text("UTI");
    const [swap, position] = uti === "" ? [] : [swapsByUti.get(uti), positionsByUti.get(uti)];
    const subject = { account: swap?.account ?? "", measure: valuationName(swap?.name ?? (uti || "?")) };
    if (uti !== "" && rowsByUti.get(uti)?.[0] !== row) return [repeatedCheck(row, subject)];
    if (swap) return swapChecks(swap, row, tolerance);
    return position
      ? positionChecks(position, row, tolerance)
      : [strayCheck(row, subject, knowsEveryUti && uti !== "")];
  });

  const lacking = (row: TableRow, uti: string, subject: RecordSubject): Check[] => {
    if (uti !== "" && rowsByUti.has(uti)) return [];
    return [unreportedCheck(row, subject, uti || null, FILE, uti === "" || rowsByUti.has(""))];
  };
  const openSwaps = swaps.flatMap((swap) => {
    const row = firstRow(swap, "COPINIRSFRA");
    return row ? lacking(row, swap.uti, { account: swap.account, measure: valuationName(swap.name) }) : [];
  });
  const openPositions = positions
    .filter((row) => row.optionalNumber("Total notional quantity of leg 1") !== 0 && !isEnding(row))
    .flatMap((row) => (swapsByUti.has(row.text("UTI")) ? [] : lacking(row, row.text("UTI"), positionSubject(row))));
  return [...reported, ...openSwaps, ...openPositions];
}

/** To the member. NaN where a file does not give what it takes. */
function listedValue(position: ReportRecord, rule: ValuationRule): number {
  // Without its type, an option cannot be told from a future.
  if (!firstRow(position, "CCONTRTYP")) return NaN;
  if (rule === "variation")
    return sum(position.sources.CVARMARGIN?.map((row) => row.optionalNumber("VariationMargin") ?? NaN) ?? [NaN]);
  const row = firstRow(position, "own");
  const price = sourceNumber(position, "CCONTRSTAT", "SettlPrice") ?? NaN;
  return (row ? contractsHeld(row) : NaN) * price * (sourceNumber(position, "CCONTRTYP", "PriceMultiplier") ?? NaN);
}

const NO_RULE: Text = {
  en: "BME's rule for valuing a listed position is not public, and these values do not settle which of the usual two it is.",
  es: "La regla de BME para valorar una posición cotizada no es pública, y estos valores no aclaran cuál de las dos habituales es.",
};

/** The default rule is a guess: unless it gives most of the values of its kind of contract, they are all unchecked. */
export function checkListedValues(sheet: Worksheet, positions: readonly ReportRecord[], tolerance: Tolerance): void {
  const checksBy = (position: ReportRecord, rule: ValuationRule): Check[] => {
    const [value, [row] = []] = [listedValue(position, rule), position.sources.CCPPOSITIONEMIR];
    const measure = positionName(String(sourceValue(position, "own", "ContractCode")));
    const pairs = [pair(row, AMOUNT, Number.isNaN(value) ? null : 0 - value, tolerance)];
    return compareFields({ account: position.account, measure }, pairs, DIFFERS);
  };
  const single = positions.filter((position) => position.sources.CCPPOSITIONEMIR?.length === 1);
  const conventionOf = (position: ReportRecord): typeof OPTION_VALUE =>
    sourceValue(position, "CCONTRTYP", "SecurityType") === "O" ? OPTION_VALUE : FUTURE_VALUE;
  for (const [convention, ofKind] of groupBy(single, conventionOf)) {
    const { checks, value, source } = checkByConvention(sheet, convention, "CCPPOSITIONEMIR", ofKind, checksBy);
    const count = (status: Check["status"]): number => checks.filter((check) => check.status === status).length;
    if (source !== "default" || count("match") > count("break")) {
      addRecords(sheet, checks);
      sheet.parameters.push({ name: convention.point, value: convention.values[value] });
      continue;
    }
    const shown = count("break") > 0 ? checks : ofKind.flatMap((position) => checksBy(position, "market"));
    const undecided = { status: "unchecked", difference: null, cause: NO_RULE } as const;
    addRecords(
      sheet,
      shown.map((check) => (check.status === "unchecked" ? check : { ...check, ...undecided })),
    );
  }
}
