import { groupBy } from "../../engine/collections";
import { InputError, MissingInputError } from "../../engine/input-error";
import { type Exposure, MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { type RiskFactor, riskFactor } from "../../engine/irs/risk-factor";
import type { Sensitivity } from "../../engine/irs/sensitivity";
import { compileBook } from "../../engine/rates/compiled-book";
import type { Market } from "../../engine/rates/market";
import type { Trade } from "../../engine/rates/trade";
import { optionalNumber, placeOf, requiredNumber, rowIndexes, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable, perDay } from "../clearing-day";
import type { Settings } from "../settings";
import { perBook } from "./book-day";
import { marginAccountOf } from "./accounts";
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
    const book = compileBook(held, market);
    return {
      currency,
      npv: book.npv,
      sensitivities: book.sensitivities(),
      revalue: (scenarios, chosen) => book.revalue(scenarios, chosen),
    };
  });
}

/** The risk factor that a row of CSENSITIVITY is about. */
function factorInRow(table: Table, row: number): RiskFactor {
  const field = (name: string): string => texts(table, name)[row];
  const tenor =
    field("Tenor symbol") || `${optionalNumber(table, "Tenor multiplier", row) ?? ""}${field("Tenor period")}`;
  if (tenor === "" && field("Risk Factor") !== "XRT")
    throw new InputError("a tenor is needed", placeOf(table, row, "Tenor symbol"));
  return riskFactor(field("Index ID"), tenor).trim();
}

function sensitivityInRow(table: Table, row: number): Sensitivity {
  return {
    factor: factorInRow(table, row),
    deltaPerBp: requiredNumber(table, "Zero Delta", row),
    gammaPerBp2: requiredNumber(table, "Zero Gamma", row),
  };
}

const reportedByAccount = perDay((day): Map<string, Exposure[]> => {
  const table = findTable(day, "irs", "CSENSITIVITY");
  if (!table) return new Map();
  const [accounts, currencies] = [texts(table, "MarginAccount"), texts(table, "Delta/Gamma Currency")];
  const exposures = (rows: number[]): Exposure[] =>
    [...groupBy(rows, (row) => currencies[row] || MARGIN_CURRENCY)].map(([currency, own]) => ({
      currency,
      npv: null,
      sensitivities: own.map((row) => sensitivityInRow(table, row)),
    }));
  return new Map(
    [...groupBy(rowIndexes(table), (row) => accounts[row])].map(([account, rows]) => [account, exposures(rows)]),
  );
});

/** The account as CSENSITIVITY describes it; empty if the file does not. */
export function reportedExposuresOf(day: ClearingDay, account: string): readonly Exposure[] {
  return reportedByAccount(day).get(account) ?? [];
}

const compiledByMarket = perBook(() => new WeakMap<Market, Map<string, readonly Exposure[]>>());

function compiledExposuresOf(day: ClearingDay, account: string, settings: Settings): readonly Exposure[] {
  const market = marketOf(day, settings);
  const compiled = compiledByMarket(day).get(market) ?? new Map<string, readonly Exposure[]>();
  compiledByMarket(day).set(market, compiled);
  const exposures = compiled.get(account) ?? exposuresOfTrades(tradesOfAccount(day, account), market);
  compiled.set(account, exposures);
  return exposures;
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
  throw new MissingInputError(`account ${account} needs its CCOUPONS and CCURVES, or its CSENSITIVITY`, files);
}
