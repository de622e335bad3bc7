import { cached, remember } from "../../engine/cache";
import { groupBy } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import { type Exposure, MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { riskFactor } from "../../engine/irs/risk-factor";
import type { Sensitivity } from "../../engine/irs/sensitivity";
import { missing } from "../../engine/missing-files";
import { compileBook } from "../../engine/rates/compiled-book";
import type { Market } from "../../engine/rates/market";
import type { Trade } from "../../engine/rates/trade";
import { type ClearingDay, findTable, perDay } from "../clearing-day";
import type { Settings } from "../settings";
import { type TableRow, tableRows } from "../table-row";
import { marginAccountOf } from "./accounts";
import { perBook } from "./book-day";
import { marketOf } from "./valuation/market";
import { tradesOf } from "./valuation/trades";

const tradesByAccount = perBook((day) =>
  groupBy(tradesOf(day), (trade) => marginAccountOf(day, trade.positionAccount)),
);

export function tradesOfAccount(day: ClearingDay, account: string): readonly Trade[] {
  return tradesByAccount(day).get(account) ?? [];
}

/** One compiled book for each currency. */
export function exposuresOfTrades(trades: readonly Trade[], market: Market): Exposure[] {
  return [...groupBy(trades, (trade) => trade.currency)].map(([currency, held]): Exposure => {
    const { npv, sensitivities, revalue } = compileBook(held, market);
    return { currency, npv, sensitivities: sensitivities(), revalue };
  });
}

function sensitivityIn(row: TableRow): Sensitivity {
  const tenor = row.text("Tenor symbol") || row.text("Tenor multiplier") + row.text("Tenor period");
  if (tenor === "" && row.text("Risk Factor") !== "XRT") row.refuse("Tenor symbol", "a tenor is needed");
  return {
    factor: riskFactor(row.text("Index ID"), tenor).trim(),
    deltaPerBp: row.requiredNumber("Zero Delta"),
    gammaPerBp2: row.requiredNumber("Zero Gamma"),
  };
}

function exposuresIn(rows: readonly TableRow[]): Exposure[] {
  const byCurrency = groupBy(rows, (row) => row.text("Delta/Gamma Currency") || MARGIN_CURRENCY);
  return [...byCurrency].map(([currency, own]) => ({ currency, npv: null, sensitivities: own.map(sensitivityIn) }));
}

const reportedByAccount = perDay((day) => {
  const byAccount = groupBy(tableRows(day, "irs", "CSENSITIVITY"), (row) => row.text("MarginAccount"));
  return new Map([...byAccount].map(([account, rows]) => [account, exposuresIn(rows)]));
});

/** The account as CSENSITIVITY describes it; empty if the file does not. */
export function reportedExposuresOf(day: ClearingDay, account: string): readonly Exposure[] {
  return reportedByAccount(day).get(account) ?? [];
}

const compiledByMarket = perBook(() => cached<Market, Map<string, readonly Exposure[]>>(() => new Map()));

function compiledExposuresOf(day: ClearingDay, account: string, settings: Settings): readonly Exposure[] {
  const market = marketOf(day, settings);
  return remember(compiledByMarket(day)(market), account, () =>
    exposuresOfTrades(tradesOfAccount(day, account), market),
  );
}

function canValueTrades(day: ClearingDay, account: string): boolean {
  const has = (name: string): boolean => findTable(day, "irs", name) !== undefined;
  return has("CCURVES") && (has("CCOUPONS") || has("COPINIRSFRA")) && tradesOfAccount(day, account).length > 0;
}

/**
 * From the account's trades where they and the curves are loaded, else from CSENSITIVITY.
 * A trade that cannot be valued refuses the account, unless delta-gamma was asked for and CSENSITIVITY can give it.
 */
export function exposuresOf(day: ClearingDay, account: string, settings: Settings): readonly Exposure[] {
  try {
    if (canValueTrades(day, account)) return compiledExposuresOf(day, account, settings);
  } catch (error) {
    const canDoWithout =
      error instanceof InputError && settings.revalue === "none" && reportedExposuresOf(day, account).length > 0;
    if (!canDoWithout) throw error;
  }
  const reported = reportedExposuresOf(day, account);
  if (reported.length > 0) return reported;
  const files = ["CCOUPONS", "CCURVES", "CSENSITIVITY"].filter((name) => !findTable(day, "irs", name));
  throw missing(files, {
    en: `account ${account} needs its CCOUPONS and CCURVES, or its CSENSITIVITY`,
    es: `la cuenta ${account} necesita CCOUPONS y CCURVES, o CSENSITIVITY`,
  });
}
