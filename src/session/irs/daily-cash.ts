import { addBusinessDays } from "../../engine/calendar/business-calendar";
import type { Day } from "../../engine/calendar/day";
import { TARGET } from "../../engine/calendar/target";
import { compareText, sum } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import { flowsPaid, overnightInterest, priceAlignmentInterest, variationMargin } from "../../engine/irs/daily-cash";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import type { Flow } from "../../engine/rates/trade";
import type { ClearingDay } from "../clearing-day";
import { previousDayOf } from "../loading/previous-close";
import type { Settings } from "../settings";
import { type TableRow, tableRows } from "../table-row";
import { inOurSigns } from "./conventions/our-signs";
import { exposuresOfTrades, tradesOfAccount } from "./exposures";
import { marketOf } from "./valuation/market";
import { valuationDayOf } from "./valuation/valuation-day";

/** One account's cash in one currency. Positive is received by the member; null is what the files cannot give. */
export interface DailyCash {
  readonly account: string;
  readonly currency: string;
  readonly npv: number | null;
  readonly previousNpv: number | null;
  /** Without the previous day's trades and curves, `previousNpv` is BME's own NPV D-1. */
  readonly isPreviousNpvReported: boolean;
  readonly variationMargin: number | null;
  readonly priceAlignmentInterest: number | null;
  /** Payable on the next business day, when the day's variation margin settles. */
  readonly couponsDue: number | null;
  readonly considerationsDue: number | null;
  /** Coupons and considerations paid since the previous session, and so no longer in the NPV. */
  readonly paidToday: number | null;
  /** Why a figure is null. */
  readonly gaps: readonly InputError[];
}

/** The sessions on either side of a day's. */
export function sessionsAround(day: ClearingDay): Readonly<Record<"previous" | "today" | "next", Day>> {
  const today = valuationDayOf(day);
  return { previous: addBusinessDays(TARGET, today, -1), today, next: addBusinessDays(TARGET, today, 1) };
}

function totalsOf(day: ClearingDay, account: string): TableRow[] {
  return tableRows(day, "irs", "CTOTALINITIALMARGIN").filter((row) => row.text("MarginAccount") === account);
}

/** The row of CTOTALINITIALMARGIN for one currency's trades. An account with euros alone may have only its whole row. */
function reportedRow(rows: readonly TableRow[], currency: string, currencies: readonly string[]): TableRow | undefined {
  const isOfCurrency = (row: TableRow): boolean => /_CCY_/i.test(row.text("InfoType"));
  const own = rows.find((row) => isOfCurrency(row) && row.code("Currency") === currency);
  const isEuroAlone = currencies.every((held) => held === MARGIN_CURRENCY);
  return own ?? (isEuroAlone ? rows.find((row) => !isOfCurrency(row)) : undefined);
}

function orGap<Figure>(gaps: InputError[], work: () => Figure): Figure | null {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!gaps.some((gap) => gap.message === error.message)) gaps.push(error);
    return null;
  }
}

function npvOf(day: ClearingDay, account: string, currency: string, settings: Settings): number {
  const trades = tradesOfAccount(day, account).filter((trade) => trade.currency === currency);
  return sum(exposuresOfTrades(trades, marketOf(day, settings)).map(({ npv }) => npv ?? NaN));
}

/** An account's daily cash in each currency that it holds today or held the day before. BME's VM and PAI are never read. */
export function accountCashOf(
  day: ClearingDay,
  account: string,
  settings: Settings,
  previous?: ClearingDay,
): DailyCash[] {
  const before = previous && previousDayOf(day, [previous]);
  const held = [day, before].flatMap((each) => (each && orGap([], () => tradesOfAccount(each, account))) ?? []);
  const totals = totalsOf(inOurSigns(day, settings), account);
  const named = held.length > 0 ? held.map((trade) => trade.currency) : totals.map((row) => row.code("Currency"));
  const currencies = [...new Set(named.map((currency) => currency || MARGIN_CURRENCY))].sort(compareText);
  const sessions = sessionsAround(day);
  return currencies.map((currency): DailyCash => {
    const gaps: InputError[] = [];
    const npv = orGap(gaps, () => npvOf(day, account, currency, settings));
    const recomputed = before ? orGap(gaps, () => npvOf(before, account, currency, settings)) : null;
    const previousNpv = recomputed ?? reportedRow(totals, currency, currencies)?.optionalNumber("NPV D-1") ?? null;
    const interest = orGap(gaps, () =>
      overnightInterest(marketOf(day, settings), currency, sessions.previous, sessions.today),
    );
    const paid = (after: Day, until: Day, kind?: Flow["kind"]): number | null =>
      orGap(gaps, () => {
        const trades = tradesOfAccount(day, account).filter((trade) => trade.currency === currency);
        const market = marketOf(day, settings);
        const flows = trades.flatMap((trade) => flowsPaid(trade, market, after, until));
        return sum(flows.filter(({ flow }) => flow.kind === (kind ?? flow.kind)).map(({ amount }) => amount));
      });
    const hasConsiderations = day.tables.some(({ name }) => name === "CCONSIDERATIONS");
    return {
      account,
      currency,
      npv,
      previousNpv,
      isPreviousNpvReported: recomputed === null && previousNpv !== null,
      variationMargin: npv === null || previousNpv === null ? null : variationMargin(npv, previousNpv),
      priceAlignmentInterest:
        previousNpv === null || interest === null ? null : priceAlignmentInterest(previousNpv, interest),
      couponsDue: paid(sessions.today, sessions.next, "coupon"),
      considerationsDue: hasConsiderations ? paid(sessions.today, sessions.next, "payment") : null,
      paidToday: paid(sessions.previous, sessions.today),
      gaps,
    };
  });
}
