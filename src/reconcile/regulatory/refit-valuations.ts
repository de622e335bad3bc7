// CCPVALUATIONEMIR against each swap's NPV and each listed position, by UTI.
import { groupBy } from "../../engine/collections";
import type { Text } from "../../engine/text";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { contractsHeld } from "../../session/regulatory/listed-records";
import { firstRow, type ReportRecord } from "../../session/regulatory/record";
import { type TableRow, tableRows } from "../../session/table-row";
import type { Check } from "../check";
import { agrees, type Tolerance } from "../compare";
import { bestFit, breakCount, compareFields } from "../messages/compare-fields";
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
  const subject = { account: swap.account, name: valuationName(swap.name) };
  if (npv === null) return [strayCheck(row, { account: swap.account, measure: subject.name }, false)];
  const pairs = [
    { ...pair(row, AMOUNT, 0 - npv, tolerance), cause },
    pair(row, "Valuation currency", sourceValue(swap, "trade", "Settlement Currency")),
  ];
  return compareFields(subject, pairs, DIFFERS);
}

function positionChecks(position: TableRow, row: TableRow, tolerance: Tolerance): Check[] {
  const subject = {
    account: position.text("Exchange_Account_Code"),
    name: valuationName(position.text("Exchange_Product_Code") || position.text("ISIN")),
  };
  const pairs = [
    pair(row, AMOUNT, position.value(AMOUNT), tolerance),
    pair(row, "Valuation currency", position.value("Valuation currency")),
  ];
  const cause = {
    en: "CCPPOSITIONEMIR gives this UTI another value.",
    es: "CCPPOSITIONEMIR da otro valor a este UTI.",
  };
  return compareFields(subject, pairs[0].ours === null ? [] : pairs, cause);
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

  const lacking = (row: TableRow, uti: string, account: string, name: string): Check[] =>
    uti !== "" && rowsByUti.has(uti)
      ? []
      : [
          unreportedCheck(
            row,
            { account, measure: valuationName(name) },
            uti || null,
            FILE,
            uti === "" || rowsByUti.has(""),
          ),
        ];
  const openSwaps = swaps.flatMap((swap) => {
    const row = firstRow(swap, "COPINIRSFRA");
    return row ? lacking(row, swap.uti, swap.account, swap.name) : [];
  });
  const openPositions = positions
    .filter(
      (row) =>
        !swapsByUti.has(row.text("UTI")) &&
        row.optionalNumber("Total notional quantity of leg 1") !== 0 &&
        !isEnding(row),
    )
    .flatMap((row) =>
      lacking(
        row,
        row.text("UTI"),
        row.text("Exchange_Account_Code"),
        row.text("Exchange_Product_Code") || row.text("ISIN"),
      ),
    );
  return [...reported, ...openSwaps, ...openPositions];
}

interface ValuationRule {
  readonly description: Text;
  /** To the member. */
  of(position: ReportRecord): number | null;
}

const LISTED_VALUATIONS: readonly ValuationRule[] = [
  {
    description: {
      en: "Contracts × settlement price × multiplier",
      es: "Contratos × precio de liquidación × multiplicador",
    },
    of(position) {
      const [row, price, multiplier] = [
        firstRow(position, "own"),
        sourceNumber(position, "CCONTRSTAT", "SettlPrice"),
        sourceNumber(position, "CCONTRTYP", "PriceMultiplier"),
      ];
      return row && price !== null && multiplier !== null ? contractsHeld(row) * price * multiplier : null;
    },
  },
  {
    description: { en: "The session's variation margin", es: "La liquidación diaria de la sesión" },
    of(position) {
      const total =
        position.sources.CVARMARGIN?.reduce((sum, row) => sum + (row.optionalNumber("VariationMargin") ?? NaN), 0) ??
        NaN;
      return Number.isNaN(total) ? null : total;
    },
  },
];

const NO_RULE: Text = {
  en: "BME's rule for valuing a listed position is not public, and neither of the usual two gives most of these values.",
  es: "La regla de BME para valorar una posición cotizada no es pública, y ninguna de las dos habituales da la mayoría de estos valores.",
};

/** A rule counts only if it gives most of the values of its kind of contract; then the rest are breaks. */
export function listedValueChecks(
  positions: readonly ReportRecord[],
  tolerance: Tolerance,
): { checks: Check[]; rules: { name: Text; value: Text }[] } {
  const single = positions.filter((position) => position.sources.CCPPOSITIONEMIR?.length === 1);
  const kinds = [...groupBy(single, (position) => sourceValue(position, "CCONTRTYP", "SecurityType") === "O")].map(
    ([isOption, ofKind]) => {
      const checksBy = (rule: ValuationRule): Check[] =>
        ofKind.flatMap((position) => {
          const [value, [row] = []] = [rule.of(position), position.sources.CCPPOSITIONEMIR];
          const subject = {
            account: position.account,
            name: positionName(String(sourceValue(position, "own", "ContractCode"))),
          };
          return compareFields(subject, [pair(row, AMOUNT, value === null ? null : 0 - value, tolerance)], DIFFERS);
        });
      const usable = LISTED_VALUATIONS.filter((rule) => ofKind.some((position) => rule.of(position) !== null));
      const { way, checks } = bestFit(usable.length > 0 ? usable : LISTED_VALUATIONS, checksBy);
      const matches = checks.filter((check) => check.status === "match").length;
      const name = isOption
        ? { en: "Value of an option", es: "Valor de una opción" }
        : { en: "Value of a future", es: "Valor de un futuro" };
      if (matches > breakCount(checks)) return { checks, rules: [{ name, value: way.description }] };
      const undecided = (check: Check): Check => ({
        ...check,
        status: "unchecked",
        difference: null,
        cause: check.status === "unchecked" ? check.cause : NO_RULE,
      });
      return { checks: checks.map(undecided), rules: [] };
    },
  );
  return { checks: kinds.flatMap(({ checks }) => checks), rules: kinds.flatMap(({ rules }) => rules) };
}
