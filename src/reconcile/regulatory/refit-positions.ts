// CCPPOSITIONEMIR against the open positions, by account and contract; a swap in it, by UTI.
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { IRS_SEGMENT } from "../../session/regulatory/irs-records";
import { contractsHeld } from "../../session/regulatory/listed-records";
import { firstRow, type ReportRecord } from "../../session/regulatory/record";
import { type TableRow, tableRows } from "../../session/table-row";
import type { Check } from "../check";
import type { Tolerance } from "../compare";
import { bestFit, compareFields, type FieldPair } from "../messages/compare-fields";
import {
  contractPairs,
  DIFFERS,
  isEnding,
  isInLoadedSegment,
  isOpenSwap,
  pair,
  QUANTITY_UNITS,
  type QuantityUnit,
  repeatedCheck,
  segmentsLoaded,
  sourceNumber,
  sourceValue,
  strayCheck,
  swapPairs,
  unreportedCheck,
  wronglyEndedCheck,
} from "./refit-terms";

const FILE = "CCPPOSITIONEMIR";
const QUANTITY = "Total notional quantity of leg 1";

export const positionName = (name: string): Text => ({ en: `Position ${name}`, es: `Posición ${name}` });

/** A gross account may be reported as two rows, one a direction. The CCP sells what the member holds. */
function sizePairs(rows: readonly TableRow[], held: number, size: number | null): FieldPair[] {
  const [row] = rows;
  const direction = held === 0 ? null : held > 0 ? "SLLR" : "BYER";
  if (rows.length === 1) return [pair(row, QUANTITY, size), pair(row, "Direction", direction)];
  const sold = (other: TableRow): number =>
    (other.optionalNumber(QUANTITY) ?? NaN) * ({ SLLR: 1, BYER: -1 }[other.text("Direction")] ?? NaN);
  const net = rows.reduce((total, other) => total + sold(other), 0);
  return [
    { ...pair(row, QUANTITY, size === null ? null : size * Math.sign(held)), reported: Number.isNaN(net) ? null : net },
  ];
}

function listedChecks(
  record: ReportRecord,
  rows: readonly TableRow[],
  position: TableRow,
  unit: QuantityUnit,
): Check[] {
  const subject = { account: record.account, name: positionName(position.text("ContractCode")) };
  const twice = rows.find(
    (row, at) => row.text("UTI") !== "" && rows.findIndex((other) => other.text("UTI") === row.text("UTI")) < at,
  );
  if (twice) return [repeatedCheck(twice, { account: subject.account, measure: subject.name })];
  const held = contractsHeld(position);
  if (held !== 0 && rows.every(isEnding)) return [wronglyEndedCheck(rows[0], subject)];
  const pairs = [
    ...sizePairs(rows, held, unit.of(Math.abs(held), record)),
    pair(rows[0], "Price", sourceValue(record, "CCONTRSTAT", "SettlPrice")),
    ...contractPairs(record, rows[0]),
  ];
  return compareFields(subject, pairs, DIFFERS);
}

function swapChecks(swap: ReportRecord, row: TableRow, tolerance: Tolerance): Check[] {
  const subject = { account: swap.account, name: positionName(swap.name) };
  if (isEnding(row) && isOpenSwap(swap)) return [wronglyEndedCheck(row, subject)];
  const npv = sourceNumber(swap, "COPINIRSFRA", "Trade NPV");
  const isPrefixed = row.text("Exchange_Account_Code") === `${sourceValue(swap, "trade", "Member")}${swap.account}`;
  const pairs = [
    ...swapPairs(swap, row, tolerance),
    pair(row, "Valuation amount", npv === null ? null : 0 - npv, tolerance),
    pair(row, "Exchange_Account_Code", isPrefixed ? null : swap.account),
  ];
  return compareFields(subject, pairs, DIFFERS);
}

export function positionChecks(
  day: ClearingDay,
  positions: readonly ReportRecord[],
  swaps: readonly ReportRecord[],
  tolerance: Tolerance,
): { checks: Check[]; unit: QuantityUnit } {
  const claimed = new Set(positions.flatMap((record) => record.sources[FILE] ?? []));
  const unclaimed = tableRows(day, "emir", FILE).filter((row) => !claimed.has(row));
  const isMasked = (row: TableRow): boolean =>
    row.text("Exchange_Account_Code") === "" || row.text("ISIN") + row.text("Exchange_Product_Code") === "";
  // Without CCONTRACTS a position has no ISIN to be found by.
  const lacksIsins = positions.some((record) => !firstRow(record, "CCONTRACTS") && !firstRow(record, FILE));
  const swapsByUti = new Map(swaps.filter(({ uti }) => uti !== "").map((swap) => [swap.uti, swap]));
  const mayBeHidden = lacksIsins || unclaimed.some((row) => isMasked(row) && !swapsByUti.has(row.text("UTI")));

  const { way, checks } = bestFit(QUANTITY_UNITS, (unit) =>
    positions.flatMap((record) => {
      const [position, rows] = [firstRow(record, "own"), record.sources[FILE] ?? []];
      if (!position || (rows.length === 0 && contractsHeld(position) === 0)) return [];
      if (rows.length > 0) return listedChecks(record, rows, position, unit);
      const subject = { account: record.account, measure: positionName(position.text("ContractCode")) };
      return [unreportedCheck(position, subject, contractsHeld(position), FILE, mayBeHidden)];
    }),
  );

  const segments = segmentsLoaded(day, "COPENPOSITION");
  if (swaps.some((swap) => swap.sources.COPINIRSFRA) && swaps.every(({ uti }) => uti !== "")) segments.add(IRS_SEGMENT);
  const others = unclaimed.flatMap((row) => {
    const swap = swapsByUti.get(row.text("UTI"));
    if (swap) return swapChecks(swap, row, tolerance);
    // A position closed in the session is reported once more, and has left the clearing files.
    if (row.optionalNumber(QUANTITY) === 0 || isEnding(row)) return [];
    const subject = {
      account: row.text("Exchange_Account_Code"),
      measure: positionName(row.text("Exchange_Product_Code") || row.text("ISIN") || row.text("UTI")),
    };
    return [
      strayCheck(
        row,
        subject,
        !lacksIsins && !isMasked(row) && isInLoadedSegment(row.text("Venue of execution"), segments),
      ),
    ];
  });
  return { checks: [...checks, ...others], unit: way };
}
