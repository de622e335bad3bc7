import type { Day } from "../../engine/calendar/day";
import type { Trade } from "../../engine/rates/trade";
import { applicable, en, es, firstFew, joinTexts, type Text } from "../../engine/text";
import type { PricedSwap } from "../../session/analytics/new-swaps";
import type { WhatIf } from "../../session/analytics/what-if";
import type { ClearingDay } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";
import { datedTitle, LABELS, methodOf } from "../irs/labels";
import type { Report, ReportTable } from "../report";
import { comparisonTable, CONTRACT, marginWarnings, textColumn, TRADE } from "./comparison";

const SIDES = { pay: { en: "pay", es: "pagar" }, receive: { en: "receive", es: "recibir" } };
const OPSM_HELD: Text = {
  en: "OPSM stays at BME's figure for the book as it stands.",
  es: "El OPSM se mantiene en la cifra de BME para la cartera actual.",
};

/** A generic swap on an index that no contract code covers goes by its bucket. */
export function contractOf({ contractCode, id, currency }: Trade): string {
  return contractCode || `${currency} ${id}`;
}

export function startOf({ flows }: Trade): Day {
  return Math.min(...flows.map((flow) => (flow.kind === "coupon" ? flow.periods[0].start : flow.paymentDay)));
}

export function maturityOf({ flows }: Trade): Day {
  return Math.max(
    ...flows.map((flow) => (flow.kind === "coupon" ? flow.periods[flow.periods.length - 1].end : flow.paymentDay)),
  );
}

/** Its columns are those that a what-if reads, so that swaps on market conventions can be fed back as they stand. */
export function swapsTable(title: Text, swaps: readonly PricedSwap[]): ReportTable {
  return {
    title,
    columns: [
      textColumn(CONTRACT),
      textColumn({ en: "Side", es: "Sentido" }),
      { label: { en: "Notional", es: "Nominal" }, format: "integer" },
      { label: { en: "Rate", es: "Tipo" }, format: "percent" },
      { label: { en: "Start", es: "Inicio" }, format: "date" },
    ],
    rows: swaps.map(({ trade, side, notional, rate }) => [
      contractOf(trade),
      SIDES[side],
      notional,
      rate,
      startOf(trade),
    ]),
  };
}

export function addedTable({ added }: WhatIf): ReportTable {
  return swapsTable({ en: "Trades added", es: "Operaciones añadidas" }, added);
}

export function beforeAndAfterTable(result: WhatIf): ReportTable {
  return comparisonTable(result, [
    { en: "Before", es: "Antes" },
    { en: "After", es: "Después" },
  ]);
}

/** One slip may run down a whole blotter. */
const MOST_SWAP_WARNINGS = 5;

export function swapWarnings(swaps: readonly PricedSwap[]): Text[] {
  return swaps.flatMap(({ warnings = [] }) => warnings).slice(0, MOST_SWAP_WARNINGS);
}

export function whatIfWarnings(day: ClearingDay, { before, after, added }: WhatIf, settings: Settings): Text[] {
  return applicable(
    ...marginWarnings(day, [before, after], settings),
    after !== before && after.opsm !== 0 && OPSM_HELD,
    ...swapWarnings(added),
  );
}

export function methodNote({ after }: WhatIf): Text {
  return joinTexts([joinTexts([LABELS.method, methodOf(after)], ": "), "."], "");
}

export function whatIfReport(day: ClearingDay, result: WhatIf, settings: Settings): Report {
  const { before, added, removed } = result;
  const removedTable: ReportTable = {
    title: { en: "Trades removed", es: "Operaciones eliminadas" },
    columns: [textColumn(TRADE), textColumn(CONTRACT)],
    rows: [...removed].map(([name, { contractCode }]) => [name, contractCode]),
  };
  const atPar = added.flatMap((swap) => (swap.atPar ? contractOf(swap.trade) : []));
  const parNote = { en: en`Struck at par: ${firstFew(atPar)}.`, es: es`A la par: ${firstFew(atPar)}.` };
  return {
    title: datedTitle({ en: `What if, ${before.account}`, es: `Simulación, ${before.account}` }, day),
    tables: [beforeAndAfterTable(result), addedTable(result), removedTable].filter(({ rows }) => rows.length > 0),
    notes: [methodNote(result), ...(atPar.length > 0 ? [parNote] : [])],
    warnings: whatIfWarnings(day, result, settings),
  };
}
