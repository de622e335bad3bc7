import { cached, once, remember } from "../../engine/cache";
import { groupBy } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import type { Exposure } from "../../engine/irs/exposure";
import type { Sensitivity } from "../../engine/irs/sensitivity";
import { missing } from "../../engine/missing-files";
import { compileBook } from "../../engine/rates/compiled-book";
import type { Market } from "../../engine/rates/market";
import type { Trade } from "../../engine/rates/trade";
import { type ClearingDay, findTable } from "../clearing-day";
import type { Settings } from "../settings";
import { marginAccountOf } from "./accounts";
import { perBook } from "./book-day";
import { type SensitivityRow, sensitivityRowsOf } from "./sensitivity-rows";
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
    // Sharing a margin between trades only revalues them.
    const derived = once(sensitivities);
    return {
      currency,
      npv,
      revalue,
      get sensitivities(): readonly Sensitivity[] {
        return derived();
      },
    };
  });
}

const exposuresIn = cached((rows: readonly SensitivityRow[]): Exposure[] => {
  const counted = rows.filter(({ isRestated }) => !isRestated);
  return [...groupBy(counted, ({ currency }) => currency)].map(([currency, own]) => ({
    currency,
    npv: null,
    sensitivities: own.map(({ factor, deltaPerBp, gammaPerBp2 }) => ({ factor, deltaPerBp, gammaPerBp2 })),
  }));
});

/** The account as CSENSITIVITY describes it; empty if the file does not. */
export function reportedExposuresOf(day: ClearingDay, account: string, settings?: Settings): readonly Exposure[] {
  return exposuresIn(sensitivityRowsOf(day, settings).byAccount.get(account) ?? []);
}

const compiledByMarket = perBook(() => cached<Market, Map<string, readonly Exposure[]>>(() => new Map()));

/** An account's trades, compiled on any market. */
export function exposuresOn(day: ClearingDay, account: string, market: Market): readonly Exposure[] {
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
    if (canValueTrades(day, account)) return exposuresOn(day, account, marketOf(day, settings));
  } catch (error) {
    const canDoWithout =
      error instanceof InputError &&
      settings.revalue === "none" &&
      reportedExposuresOf(day, account, settings).length > 0;
    if (!canDoWithout) throw error;
  }
  const reported = reportedExposuresOf(day, account, settings);
  if (reported.length > 0) return reported;
  const files = ["CCOUPONS", "CCURVES", "CSENSITIVITY"].filter((name) => !findTable(day, "irs", name));
  throw missing(files, {
    en: `account ${account} needs its CCOUPONS and CCURVES, or its CSENSITIVITY`,
    es: `la cuenta ${account} necesita CCOUPONS y CCURVES, o CSENSITIVITY`,
  });
}
