// CCPPOSITIONEMIR against the open positions, by account and contract; a swap in it, by UTI.
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { POSITION_QUANTITY, type QuantityUnit } from "../../session/regulatory/conventions";
import { IRS_SEGMENT } from "../../session/regulatory/irs-records";
import { contractsHeld } from "../../session/regulatory/listed-records";
import { firstRow, type ReportRecord } from "../../session/regulatory/record";
import { type TableRow, tableRows } from "../../session/table-row";
import type { Check } from "../check";
import type { Tolerance } from "../compare";
import { addRecords, compareFields, type FieldPair } from "../messages/compare-fields";
import { checkByConvention } from "../messages/record-evidence";
import type { Worksheet } from "../worksheet";
import {
  contractPairs,
  DIFFERS,
  isEnding,
  isInLoadedSegment,
  isOpenSwap,
  moneyPairs,
  pair,
  quantityOf,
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

function listedChecks(record: ReportRecord, unit: QuantityUnit, mayBeHidden: boolean, tolerance: Tolerance): Check[] {
  const [position, rows] = [firstRow(record, "own"), record.sources[FILE] ?? []];
  if (!position) return [];
  const subject = { account: record.account, measure: positionName(position.text("ContractCode")) };
  const held = contractsHeld(position);
  if (rows.length === 0) return held === 0 ? [] : [unreportedCheck(position, subject, held, FILE, mayBeHidden)];
  const twice = rows.find(
    (row, at) => row.text("UTI") !== "" && rows.findIndex((other) => other.text("UTI") === row.text("UTI")) < at,
  );
  if (twice) return [repeatedCheck(twice, subject)];
  if (held !== 0 && rows.every(isEnding)) return [wronglyEndedCheck(rows[0], subject)];
  const pairs = [
    ...sizePairs(rows, held, quantityOf(Math.abs(held), record, unit)),
    pair(rows[0], "Price", sourceValue(record, "CCONTRSTAT", "SettlPrice")),
    ...contractPairs(record, rows[0]),
    ...(rows.length === 1
      ? moneyPairs(record, rows[0], Math.abs(held), sourceNumber(record, "CCONTRSTAT", "SettlPrice"), tolerance)
      : []),
  ];
  return compareFields(subject, pairs, DIFFERS);
}

function swapChecks(swap: ReportRecord, row: TableRow, tolerance: Tolerance): Check[] {
  const subject = { account: swap.account, measure: positionName(swap.name) };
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

export function checkPositions(
  sheet: Worksheet,
  day: ClearingDay,
  positions: readonly ReportRecord[],
  swaps: readonly ReportRecord[],
  tolerance: Tolerance,
): void {
  const claimed = new Set(positions.flatMap((record) => record.sources[FILE] ?? []));
  const unclaimed = tableRows(day, "emir", FILE).filter((row) => !claimed.has(row));
  const isMasked = (row: TableRow): boolean =>
    row.text("Exchange_Account_Code") === "" || row.text("ISIN") + row.text("Exchange_Product_Code") === "";
  // Without CCONTRACTS a position has no ISIN to be found by.
  const lacksIsins = positions.some((record) => !firstRow(record, "CCONTRACTS") && !firstRow(record, FILE));
  const swapsByUti = new Map(swaps.filter(({ uti }) => uti !== "").map((swap) => [swap.uti, swap]));
  const mayBeHidden = lacksIsins || unclaimed.some((row) => isMasked(row) && !swapsByUti.has(row.text("UTI")));

  const { checks, value } = checkByConvention(sheet, POSITION_QUANTITY, FILE, positions, (record, unit) =>
    listedChecks(record, unit, mayBeHidden, tolerance),
  );
  sheet.parameters.push({ name: POSITION_QUANTITY.point, value: POSITION_QUANTITY.values[value] });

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
    const isLoaded = isInLoadedSegment(row.text("Venue of execution"), segments);
    return [strayCheck(row, subject, !lacksIsins && !isMasked(row) && isLoaded)];
  });
  addRecords(sheet, [...checks, ...others]);
  // The two rows of a gross account are compared by their net.
  sheet.take([...claimed], QUANTITY);
}
