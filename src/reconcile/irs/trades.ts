import { cached } from "../../engine/cache";
import { groupBy, sum } from "../../engine/collections";
import type { Trade } from "../../engine/rates/trade";
import { en, es, firstFew, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { marginAccountOf } from "../../session/irs/accounts";
import { tradesOfAccount } from "../../session/irs/exposures";
import { type TableRow, tableRows } from "../../session/table-row";
import { listDifferences, type NamedPair, THREE_NAMES } from "../pairs";
import type { Account } from "./account";
import { figureIn, hasFile, numberIn, type ReportedFigure } from "./reported";
import { stepOf } from "./step";
import { reportedFlow, type ValuedBook, type ValuedTrade } from "./valued-book";

/** Rows by margin account, then by trade. */
function rowsByTrade(day: ClearingDay, file: string): Map<string, Map<string, TableRow[]>> {
  const byAccount = groupBy(tableRows(day, "irs", file), (row) => marginAccountOf(day, row.text("PositionAccount")));
  return new Map([...byAccount].map(([account, own]) => [account, groupBy(own, (row) => row.text("CCP Trade Id"))]));
}

const openPositions = cached((day: ClearingDay) => rowsByTrade(day, "COPINIRSFRA"));
const tradeEvents = cached((day: ClearingDay) => rowsByTrade(day, "CTRADES"));

export function tradedAccounts(day: ClearingDay): string[] {
  return [...tradeEvents(day).keys()];
}

/** What BME's own coupons and fees for a trade add up to; NaN if one is lacking. */
function reportedFlowsNpv(day: ClearingDay, { flows }: ValuedTrade): number {
  return sum(flows.map((flow) => reportedFlow(day, flow, "npv")?.reported ?? NaN));
}

export function positionRow({ day, account }: Account, trade: Trade): TableRow | undefined {
  const rows = openPositions(day).get(account)?.get(trade.id);
  return rows?.find((row) => row.text("PositionAccount") === trade.positionAccount);
}

/** From COPINIRSFRA if it is loaded, else the sum of BME's coupons and fees. */
export function reportedTradeNpv(account: Account, valued: ValuedTrade): ReportedFigure {
  const { day } = account;
  const row = positionRow(account, valued.trade);
  if (row && !Number.isNaN(numberIn(row, "Trade NPV"))) return figureIn(row, "Trade NPV");
  const cell = valued.flows.length > 0 ? reportedFlow(day, valued.flows[0], "npv")?.cell : undefined;
  return { reported: reportedFlowsNpv(day, valued), cell };
}

/** A trade that one of BME's lists has and another lacks. */
export function checkTradeLists(own: Account, { market, trades }: ValuedBook): void {
  const { day, account, sheet } = own;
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
    .filter(
      (row) => numberIn(row, "Maturity Date") > market.valuationDay && numberIn(row, "Not Transferred Quantity") !== 0,
    )
    .filter((row) => !closed.has(row.text("CCP Trade Id")));
  const lacking = open.filter((row) => !held.has(row.text("CCP Trade Id")));
  const positions = openPositions(day).get(account);
  const unlisted = hasFile(day, "COPINIRSFRA")
    ? trades.filter(({ trade, flows }) => flows.length > 0 && !positions?.has(trade.id))
    : [];
  const measure = { en: "Open trades", es: "Operaciones vivas" };
  const step = stepOf(own, "book", measure, { unit: "count", tolerance: { absolute: 0, relative: 0 } });
  if (lacking.length > 0) {
    const ids = firstFew(lacking, (row) => row.text("CCP Trade Id"), THREE_NAMES);
    const cause = {
      en: en`Trade ${ids} is open in CTRADES but missing from CCOUPONS and COPINIRSFRA.`,
      es: es`La operación ${ids} está abierta en CTRADES pero falta en CCOUPONS y COPINIRSFRA.`,
    };
    const { cell } = figureIn(lacking[0], "Maturity Date");
    sheet.fail({ ...step, reported: held.size + lacking.length, cell }, cause, held.size);
  }
  if (unlisted.length > 0) {
    const ids = firstFew(unlisted, ({ trade }) => trade.id, THREE_NAMES);
    const cause = {
      en: en`Trade ${ids} has payments to come but is missing from COPINIRSFRA.`,
      es: es`La operación ${ids} tiene pagos pendientes pero falta en COPINIRSFRA.`,
    };
    sheet.fail({ ...step, reported: held.size - unlisted.length }, cause, held.size);
  }
  // CTRADES may hold only the day's trades, so alone it vouches for no more than those.
  const foundOnBothSides = hasBothLists ? held.size : open.length;
  if (lacking.length + unlisted.length === 0 && foundOnBothSides > 0) {
    sheet.check({ ...step, reported: foundOnBothSides }, () => ({ value: foundOnBothSides }));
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
  account.sheet.checkAll(stepOf(account, "book", measure), pairs, {
    cause(differing): Text {
      const listed = listDifferences(differing);
      return {
        en: en`The NPV of trade ${listed}. A coupon or a fee of it may be missing, or its terms read otherwise.`,
        es: es`El NPV de la operación ${listed}. Puede faltar un cupón o un pago adicional, o leerse sus términos de otro modo.`,
      };
    },
  });
}
