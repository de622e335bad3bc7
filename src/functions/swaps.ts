import { type Day, isoDay } from "../engine/calendar/day";
import { addTenor, parseTenor, type Tenor } from "../engine/calendar/tenor";
import type { Convention } from "../engine/convention";
import { InputError } from "../engine/input-error";
import { MARGIN_CURRENCY } from "../engine/irs/exposure";
import { tenorKey } from "../engine/irs/risk-factor";
import { discountFactor } from "../engine/rates/curve";
import { curveNamed, forwardRate, zeroRate } from "../engine/rates/curve-rates";
import type { Curve, Market } from "../engine/rates/market";
import { applicable } from "../engine/text";
import { dateArgument, isEmpty, textArgument } from "../formats/arguments";
import { NEW_SWAPS } from "../formats/own/analytics";
import { tableFromCells } from "../formats/table-from-cells";
import { swapFlowsTable, swapValuesTable } from "../report/analytics/swap-values";
import { swapWarnings } from "../report/analytics/what-if";
import { type ReportTable, spill } from "../report/report";
import { readNewSwaps, zeroRatesAsPar } from "../session/analytics/new-swaps";
import { type SwapValue, valueSwaps } from "../session/analytics/swap-values";
import { IRS_CONVENTIONS } from "../session/irs/conventions/list";
import { misfitWarning, refuseMisfit } from "../session/irs/conventions/warnings";
import { marketOf } from "../session/irs/valuation/market";
import { answerLater } from "./errors";
import { sessionArgument } from "./session-arguments";
import { settingsArgument } from "./settings-argument";

const { compounding, dayCount, origin, discounting, interpolation } = IRS_CONVENTIONS;
const CURVE_CONVENTIONS: readonly Convention[] = [compounding, dayCount, origin, discounting, interpolation];

/** For one number read off a curve. */
async function marketArgument(session: unknown, settings: unknown): Promise<Market> {
  const [day, chosen] = [await sessionArgument(session, "session"), settingsArgument(settings, "")];
  refuseMisfit(day, chosen, (convention) => CURVE_CONVENTIONS.includes(convention));
  return marketOf(day, chosen);
}

function spillSwaps(
  tableOf: (swaps: SwapValue[]) => ReportTable,
  trades: unknown,
  session: unknown,
  settings: unknown,
): Promise<unknown[][]> {
  return answerLater(async () => {
    const table = tableFromCells(trades, NEW_SWAPS, "trades");
    if (table.rowCount === 0)
      throw new InputError(
        { en: "expected at least one trade", es: "se esperaba al menos una operación" },
        { argument: "trades" },
      );
    const { swaps, warnings } = zeroRatesAsPar(readNewSwaps(table));
    const [day, chosen] = [await sessionArgument(session, "session"), settingsArgument(settings, "")];
    const values = valueSwaps(swaps, marketOf(day, chosen));
    return spill(
      tableOf(values),
      applicable(...(table.warnings ?? []), ...warnings, ...swapWarnings(values), misfitWarning(day, chosen)),
    );
  });
}

/** A curve says nothing of the past. */
function dateOrTerm(value: unknown, argument: string, { valuationDay }: Market): Day | Tenor {
  const when = parseTenor(tenorKey(textArgument(value, argument))) ?? dateArgument(value, argument);
  if (typeof when !== "number" || when >= valuationDay) return when;
  const [given, today] = [when, valuationDay].map(isoDay);
  const why = { en: `${given} is before the session, ${today}`, es: `${given} es anterior a la sesión, ${today}` };
  throw new InputError(why, { argument });
}

function readCurve(
  read: (market: Market, curve: Curve, day: Day) => number,
  date: unknown,
  session: unknown,
  curve: unknown,
  settings: unknown,
): Promise<number> {
  return answerLater(async () => {
    const market = await marketArgument(session, settings);
    const when = dateOrTerm(date, "date", market);
    const named = curveNamed(market, isEmpty(curve) ? MARGIN_CURRENCY : textArgument(curve, "curve"));
    return read(market, named, typeof when === "number" ? when : addTenor(market.valuationDay, when));
  });
}

/**
 * Each swap's par rate, PV01 (for a rise of 1 bp in every zero rate) and NPV, on a session's curves and fixings.
 * @customfunction SWAP_VALUE
 * @param trades A table with Side (pay or receive fixed), Notional, and a Contract (CSW10YE6M) or an Index and Maturity, as WHAT_IF takes it.
 * @param session A session cell, such as BME_Session.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns A row for each swap and, if they share a currency, the total.
 */
export function SWAP_VALUE(trades: unknown[][], session: string, settings?: unknown[][]): Promise<unknown[][]> {
  return spillSwaps(swapValuesTable, trades, session, settings);
}

/**
 * The cash flows that swaps still have to pay, with each one's rate, discount factor and NPV. Positive is received.
 * @customfunction SWAP_FLOWS
 * @param trades A table with Side (pay or receive fixed), Notional, and a Contract (CSW10YE6M) or an Index and Maturity, as WHAT_IF takes it.
 * @param session A session cell, such as BME_Session.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns A row for each payment and, if they share a currency, the total.
 */
export function SWAP_FLOWS(trades: unknown[][], session: string, settings?: unknown[][]): Promise<unknown[][]> {
  return spillSwaps(swapFlowsTable, trades, session, settings);
}

/**
 * The discount factor from a date back to the session date, on one of the session's curves.
 * @customfunction DISCOUNT_FACTOR
 * @param date A date, or a term from the session date such as 5Y.
 * @param session A session cell, such as BME_Session.
 * @param [curve] An index such as EURIBOR 6M, or a currency for the curve that discounts it. If omitted, EUR.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The value today of 1 paid on that date.
 */
export function DISCOUNT_FACTOR(
  date: unknown,
  session: string,
  curve?: string,
  settings?: unknown[][],
): Promise<number> {
  return readCurve(discountFactor, date, session, curve, settings);
}

/**
 * The zero rate to a date on one of the session's curves, continuously compounded on ACT/365.
 * @customfunction ZERO_RATE
 * @param date A date, or a term from the session date such as 5Y.
 * @param session A session cell, such as BME_Session.
 * @param [curve] An index such as EURIBOR 6M, or a currency for the curve that discounts it. If omitted, EUR.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The rate, as a fraction.
 */
export function ZERO_RATE(date: unknown, session: string, curve?: string, settings?: unknown[][]): Promise<number> {
  return readCurve(zeroRate, date, session, curve, settings);
}

/**
 * The simple forward rate that one of the session's curves implies, on its index's own day count.
 * @customfunction FORWARD_RATE
 * @param start A date, or a term from spot such as 1Y.
 * @param session A session cell, such as BME_Session.
 * @param curve An index, such as EURIBOR 6M or ESTR.
 * @param [end] A date, or a term from the start. If omitted, the index's own tenor.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The rate, as a fraction.
 */
export function FORWARD_RATE(
  start: unknown,
  session: string,
  curve: string,
  end?: unknown,
  settings?: unknown[][],
): Promise<number> {
  return answerLater(async () => {
    const market = await marketArgument(session, settings);
    const [from, to] = [dateOrTerm(start, "start", market), isEmpty(end) ? undefined : dateOrTerm(end, "end", market)];
    return forwardRate(market, curveNamed(market, textArgument(curve, "curve")), from, to);
  });
}
