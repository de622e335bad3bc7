// A margin followed down to its scenario, its trades and their coupons.
import { groupBy } from "../../engine/collections";
import { euroRatesOf, type Exposure, type MarginScenarios, revaluedPnl } from "../../engine/irs/exposure";
import type { TailMeasure } from "../../engine/irs/tail";
import { shiftedMarket } from "../../engine/rates/shifted-market";
import type { Trade } from "../../engine/rates/trade";
import { type FlowValue, valueTrade } from "../../engine/rates/trade-value";
import type { ClearingDay } from "../clearing-day";
import type { Settings } from "../settings";
import { type TableRow, tableRows } from "../table-row";
import { type AccountMargin, tailOf } from "./account-margin";
import { exposuresOfTrades, tradesOfAccount } from "./exposures";
import { marketOf } from "./valuation/market";

export interface AccountOfDay {
  readonly day: ClearingDay;
  readonly settings: Settings;
  readonly margin: AccountMargin;
}

/** C-IRS-05/2023 §1.3: the larger of HVaR and ES. */
export function decidingTail({ hvar, es }: AccountMargin): TailMeasure | null {
  return hvar && es && (es.value > hvar.value ? es : hvar);
}

/** Positions with their own HVaR and ES. */
export interface Book {
  readonly currency: string;
  readonly exposures: readonly Exposure[];
  readonly hvar: TailMeasure;
  readonly es: TailMeasure;
}

/** Each currency margined alone, as the floor takes them. None for an account of one currency, which has no floor. */
export function booksByCurrency({ day, settings, margin }: AccountOfDay): Book[] {
  const byCurrency = [...groupBy(margin.exposures, ({ currency }) => currency)];
  return (byCurrency.length > 1 ? byCurrency : []).map(([currency, exposures]) => ({
    currency,
    exposures,
    hvar: tailOf(day, exposures, "hvar", settings),
    es: tailOf(day, exposures, "es", settings),
  }));
}

export interface TradePnl {
  /** Its id, with its position account if another trade has the same. */
  readonly name: string;
  readonly trade: Trade;
  /** In euros, in each chosen scenario. */
  readonly pnl: Float64Array;
}

/** Each trade revalued on its own. Together they give the account's revalued P&L. */
export function pnlByTrade(
  { day, settings, margin }: AccountOfDay,
  scenarios: MarginScenarios,
  chosen: readonly number[],
): TradePnl[] {
  const [trades, market] = [tradesOfAccount(day, margin.account), marketOf(day, settings)];
  const byId = groupBy(trades, ({ id }) => id);
  return trades.map((trade) => ({
    name: byId.get(trade.id)?.length === 1 ? trade.id : `${trade.id} (${trade.positionAccount})`,
    trade,
    pnl: revaluedPnl(exposuresOfTrades([trade], market), scenarios, chosen),
  }));
}

export interface MovedFlow {
  readonly today: FlowValue;
  readonly shifted: FlowValue;
  /** Its rows of CCOUPONS or CCONSIDERATIONS or, if it was built from the trade's terms, that of COPINIRSFRA. */
  readonly sources: readonly TableRow[];
}

/** A trade's unpaid flows on today's curves and on a scenario's, in its currency, and what that is worth there in euros. */
export function flowsInScenario(
  { day, settings }: AccountOfDay,
  trade: Trade,
  scenarios: MarginScenarios,
  scenario: number,
): { flows: MovedFlow[]; euroRate: number } {
  const market = marketOf(day, settings);
  const shifted = valueTrade(trade, shiftedMarket(market, scenarios, scenario)).flows;
  const terms = tableRows(day, "irs", "COPINIRSFRA").filter(
    (row) => row.text("CCP Trade Id") === trade.id && row.text("PositionAccount") === trade.positionAccount,
  );
  const files = { coupon: tableRows(day, "irs", "CCOUPONS"), payment: tableRows(day, "irs", "CCONSIDERATIONS") };
  const flows = valueTrade(trade, market).flows.map((today, at) => ({
    today,
    shifted: shifted[at],
    sources: today.rows.length > 0 ? today.rows.map((row) => files[today.flow.kind][row]) : terms,
  }));
  return { flows, euroRate: euroRatesOf(scenarios, trade.currency)?.[scenario] ?? 1 };
}
