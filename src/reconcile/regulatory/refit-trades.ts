// CCPTRADESEMIR against the session's trades, by UTI. The file names no account: the clearing files do.
import { groupBy } from "../../engine/collections";
import type { Text } from "../../engine/text";
import { BME_CLEARING_LEI } from "../../formats/emir/identifiers";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { type QuantityUnit, TRADE_QUANTITY } from "../../session/regulatory/conventions";
import { IRS_SEGMENT } from "../../session/regulatory/irs-records";
import { listedTradeRecords } from "../../session/regulatory/listed-records";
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
  ifReported,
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

const FILE = "CCPTRADESEMIR";
/** Any other action concerns a trade of an earlier session, which the day's listed files no longer have. */
const NEW_TRADE_ACTIONS = ["NEWT", "POSC", ""];

const tradeName = (name: string): Text => ({ en: `Trade ${name}`, es: `Operación ${name}` });

/** The IRS files also list the swaps of earlier sessions, which were reported then. */
function isOfSession(swap: ReportRecord): boolean {
  const session = sourceValue(swap, "trade", "rptSessionDate");
  const stamps = [
    ...(swap.sources.CTRADES ?? []).map((row) => row.text("Register Timestamp") || row.value("Trade Date")),
    ...(swap.sources.COPINIRSFRA ?? []).map((row) => row.text("RegTimestamp") || row.value("Trade Date")),
  ];
  return stamps.some((stamp) => String(stamp).slice(0, 10) === session);
}

function listedPairs(record: ReportRecord, row: TableRow, unit: QuantityUnit, tolerance: Tolerance): FieldPair[] {
  const [contracts, gross] = ["Quantity", "GrossTradeAmt"].map((column) => sourceNumber(record, "own", column));
  // An option's notional follows its strike, where GrossTradeAmt follows its premium; and FX is in the base currency.
  const isPlain =
    record.segment !== "CD" && ["F", "W"].includes(String(sourceValue(record, "CCONTRTYP", "SecurityType")));
  const price = sourceNumber(record, "own", "Price");
  const units = contracts === null ? null : quantityOf(contracts, record, "units");
  const isNotional = ({ column }: FieldPair): boolean => column === "Notional amount of leg 1";
  return [
    pair(row, "Total notional quantity of leg 1", contracts === null ? null : quantityOf(contracts, record, unit)),
    pair(row, "Price", sourceValue(record, "own", "Price")),
    pair(row, "Notional amount of leg 1", isPlain && gross !== null ? Math.abs(gross) : null, tolerance),
    ...contractPairs(record, row),
    ...(contracts === null ? [] : moneyPairs(record, row, contracts, price, tolerance)).filter(
      (other) => !isNotional(other) || !isPlain || gross === null,
    ),
    ...ifReported(row, "Option premium amount", units === null || price === null ? null : units * price, { tolerance }),
  ];
}

export function checkTrades(
  sheet: Worksheet,
  day: ClearingDay,
  swaps: readonly ReportRecord[],
  tolerance: Tolerance,
): void {
  const rows = tableRows(day, "emir", FILE);
  const listed = listedTradeRecords(day);
  const recordsByUti = groupBy(
    [...listed, ...swaps].filter(({ uti }) => uti !== ""),
    ({ uti }) => uti,
  );
  const rowsByUti = groupBy(rows, (row) => row.text("UTI"));
  const segments = segmentsLoaded(day, "CTRADES");
  const hasSwapUtis =
    swaps.every(({ uti }) => uti !== "") && ["CTRADES", "COPINIRSFRA"].some((file) => findTable(day, "irs", file));
  if (hasSwapUtis) segments.add(IRS_SEGMENT);

  const rowChecks = (row: TableRow, unit: QuantityUnit): Check[] => {
    const [uti, action] = [row.text("UTI"), row.text("Action type")];
    const records = recordsByUti.get(uti);
    if (!records) {
      const isBreak =
        uti !== "" && NEW_TRADE_ACTIONS.includes(action) && isInLoadedSegment(row.text("Venue of execution"), segments);
      return [strayCheck(row, { account: "", measure: tradeName(uti || "?") }, isBreak)];
    }
    const isSameEvent = (other: TableRow): boolean =>
      other.text("Action type") === action && other.text("Event type") === row.text("Event type");
    const repeat = (rowsByUti.get(uti) ?? []).filter(isSameEvent).indexOf(row);
    const record = records[Math.min(repeat, records.length - 1)];
    const subject = { account: record.account, measure: tradeName(record.name) };
    if (repeat >= records.length && NEW_TRADE_ACTIONS.includes(action)) return [repeatedCheck(row, subject)];
    if (isEnding(row)) {
      // A listed trade ends in its position, so only the withdrawal of its report is at odds with the books.
      const isLive = record.kind === "listed trade" ? action === "EROR" : isOpenSwap(record);
      if (isLive && rowsByUti.get(uti)?.at(-1) === row) return [wronglyEndedCheck(row, subject)];
      return compareFields(subject, [{ label: action, ours: record.uti, reported: uti, row, column: "UTI" }], DIFFERS);
    }
    const terms =
      record.kind === "listed trade" ? listedPairs(record, row, unit, tolerance) : swapPairs(record, row, tolerance);
    return compareFields(subject, [...terms, pair(row, "Central counterparty", BME_CLEARING_LEI)], DIFFERS);
  };
  const { checks, value } = checkByConvention(sheet, TRADE_QUANTITY, FILE, rows, rowChecks);
  sheet.parameters.push({ name: TRADE_QUANTITY.point, value: TRADE_QUANTITY.values[value] });

  const unreported = [...listed, ...swaps.filter(isOfSession)]
    .filter(({ uti }) => uti === "" || !rowsByUti.has(uti))
    .flatMap((record) => {
      const row = firstRow(record, "own") ?? firstRow(record, "trade");
      const subject = { account: record.account, measure: tradeName(record.name) };
      return row
        ? [unreportedCheck(row, subject, record.uti || null, FILE, record.uti === "" || rowsByUti.has(""))]
        : [];
    });
  addRecords(sheet, [...checks, ...unreported]);
}
