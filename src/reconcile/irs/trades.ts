import { groupBy, sum } from "../../engine/collections";
import { en, es, type Text } from "../../engine/text";
import { rowIndexes } from "../../formats/table";
import { type ClearingDay, findTable, perDay } from "../../session/clearing-day";
import { marginAccountOf } from "../../session/irs/accounts";
import { tradesOfAccount } from "../../session/irs/exposures";
import type { Account } from "./account";
import { listDifferences, type NamedPair, type Step } from "./ledger";
import { hasFile, type ReportedFigure, ReportedRow } from "./reported";
import { reportedFlow, type ValuedBook, type ValuedTrade } from "./valued-book";
import { someOf } from "./words";

/** Rows by margin account, then by trade. */
function rowsByTrade(day: ClearingDay, file: string): Map<string, Map<string, ReportedRow[]>> {
  const table = findTable(day, "irs", file);
  const rows = table ? rowIndexes(table).map((row) => new ReportedRow(table, row)) : [];
  const byAccount = groupBy(rows, (row) => marginAccountOf(day, row.text("PositionAccount")));
  return new Map([...byAccount].map(([account, own]) => [account, groupBy(own, (row) => row.text("CCP Trade Id"))]));
}

const openPositions = perDay((day) => rowsByTrade(day, "COPINIRSFRA"));
const tradeEvents = perDay((day) => rowsByTrade(day, "CTRADES"));

/** What BME's own coupons and fees for a trade add up to; NaN if one is lacking. */
function reportedFlowsNpv(day: ClearingDay, { flows }: ValuedTrade): number {
  return sum(flows.map((flow) => reportedFlow(day, flow, "npv")?.reported ?? NaN));
}

/** From COPINIRSFRA if it is loaded, else the sum of BME's coupons and fees. */
export function reportedTradeNpv({ day, account }: Account, valued: ValuedTrade): ReportedFigure {
  const rows = openPositions(day).get(account)?.get(valued.trade.id) ?? [];
  const row = rows.find((candidate) => candidate.text("PositionAccount") === valued.trade.positionAccount);
  if (row && !Number.isNaN(row.number("Trade NPV"))) return row.figure("Trade NPV");
  const cell = valued.flows.length > 0 ? reportedFlow(day, valued.flows[0], "npv")?.cell : undefined;
  return { reported: reportedFlowsNpv(day, valued), cell };
}

/** A trade that one of BME's lists has and another lacks. */
export function checkTradeLists({ day, account, ledger, tolerances }: Account, { market, trades }: ValuedBook): void {
  const hasBothLists = hasFile(day, "COPINIRSFRA") && hasFile(day, "CCOUPONS");
  if (!hasFile(day, "CTRADES") && !hasBothLists) return;
  const held = new Set(tradesOfAccount(day, account).map((trade) => trade.id));
  const events = [...(tradeEvents(day).get(account)?.values() ?? [])];
  const closed = new Set(
    events
      .flat()
      .flatMap((row) =>
        /^C/i.test(row.text("Open-close indicator")) ? [row.text("CCP Trade Id"), row.text("Previous Trade Id")] : [],
      ),
  );
  const open = events
    .map(([row]) => row)
    .filter((row) => row.number("Maturity Date") > market.valuationDay && row.number("Not Transferred Quantity") !== 0)
    .filter((row) => !closed.has(row.text("CCP Trade Id")));
  const lacking = open.filter((row) => !held.has(row.text("CCP Trade Id")));
  const positions = openPositions(day).get(account);
  const unlisted = hasFile(day, "COPINIRSFRA")
    ? trades.filter(({ trade, flows }) => flows.length > 0 && !positions?.has(trade.id))
    : [];
  const measure = { en: "Open trades", es: "Operaciones abiertas" };
  const step: Step = {
    stage: "book",
    measure,
    unit: "count",
    tolerance: { ...tolerances.ownSum, absolute: 0, relative: 0 },
  };
  if (lacking.length > 0) {
    const ids = someOf(lacking, (row) => row.text("CCP Trade Id"), ", ");
    const cause = {
      en: en`Trade ${ids} is open in CTRADES but missing from CCOUPONS and COPINIRSFRA.`,
      es: es`La operación ${ids} está abierta en CTRADES pero falta en CCOUPONS y COPINIRSFRA.`,
    };
    const { cell } = lacking[0].figure("Maturity Date");
    ledger.addBreak(step, cause, { ours: held.size, reported: held.size + lacking.length, cell });
  }
  if (unlisted.length > 0) {
    const ids = someOf(unlisted, ({ trade }) => trade.id, ", ");
    const cause = {
      en: en`Trade ${ids} has payments to come but is missing from COPINIRSFRA.`,
      es: es`La operación ${ids} tiene pagos pendientes pero falta en COPINIRSFRA.`,
    };
    ledger.addBreak(step, cause, { ours: held.size, reported: held.size - unlisted.length });
  }
  // CTRADES may hold only the day's trades, so alone it vouches for no more than those.
  const foundOnBothSides = hasBothLists ? held.size : open.length;
  if (lacking.length + unlisted.length === 0 && foundOnBothSides > 0) {
    ledger.compare(step, { ours: foundOnBothSides, reported: foundOnBothSides }, { cause: () => "" });
  }
}

export function checkTradeNpv(account: Account, { trades }: ValuedBook): void {
  const pairs = trades
    .filter(({ flows }) => flows.length > 0)
    .map((valued): NamedPair => ({
      ...reportedTradeNpv(account, valued),
      ours: valued.npv,
      name: () => valued.trade.id,
    }));
  const measure = { en: "Trade NPV", es: "NPV de las operaciones" };
  account.ledger.compareAll({ stage: "book", measure, tolerance: account.tolerances.amount }, pairs, {
    cause(differing): Text {
      const listed = listDifferences(differing);
      return {
        en: en`The NPV of trade ${listed}. A coupon or a fee of it may be missing, or its terms read otherwise.`,
        es: es`El NPV de la operación ${listed}. Puede faltar un cupón o un pago adicional, o leerse sus términos de otro modo.`,
      };
    },
  });
}
