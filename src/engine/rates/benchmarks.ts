import type { DayCount } from "../calendar/day-count";

/** A floating reference of BME's contract codes. */
export interface Benchmark {
  readonly reference: string;
  readonly currency: string;
  readonly family: string;
  /** Null for an overnight index. */
  readonly tenor: string | null;
}

/** IRS Segment Data Files v3.0, Contract Codification. A currency discounts on the first overnight index listed. */
export const BENCHMARKS: readonly Benchmark[] = (
  [
    ["EST", "EUR", "ESTR", null],
    ["E1M", "EUR", "EURIBOR", "1M"],
    ["E3M", "EUR", "EURIBOR", "3M"],
    ["E6M", "EUR", "EURIBOR", "6M"],
    ["E1Y", "EUR", "EURIBOR", "1Y"],
    ["CRA", "CAD", "CORRA", null],
    ["DTR", "DKK", "DESTR", null],
    ["D3M", "DKK", "CIBOR", "3M"],
    ["D6M", "DKK", "CIBOR", "6M"],
    ["SWR", "SEK", "SWESTR", null],
    ["S3M", "SEK", "STIBOR", "3M"],
    ["NWA", "NOK", "NOWA", null],
    ["N3M", "NOK", "NIBOR", "3M"],
    ["N6M", "NOK", "NIBOR", "6M"],
    ["SON", "GBP", "SONIA", null],
    ["SRN", "CHF", "SARON", null],
    ["UFR", "USD", "SOFR", null],
    ["UFD", "USD", "FEDFUND", null],
  ] as const
).map(([reference, currency, family, tenor]) => ({ reference, currency, family, tenor }));

const BUSINESS_CENTRES = new Map([
  ["EUR", "EUTA"],
  ["CAD", "CATO"],
  ["DKK", "DKCO"],
  ["SEK", "SEST"],
  ["NOK", "NOOS"],
  ["GBP", "GBLO"],
  ["CHF", "CHZU"],
  ["USD", "USNY"],
]);

/** The centres named, or else the currency's own. */
export function centresOr(named: string, currency: string): string {
  return named.trim() || (BUSINESS_CENTRES.get(currency) ?? "");
}

type IndexKind = Pick<Benchmark, "currency" | "tenor">;

/** The basis on which the index is published, which need not be the coupon's. */
export function indexDayCount({ currency, tenor }: IndexKind): DayCount {
  const isFixed365 = currency === "GBP" || currency === "CAD" || (currency === "NOK" && tenor === null);
  return isFixed365 ? "ACT/365.FIXED" : "ACT/360";
}

/** Business days from a fixing, or a new trade, to the start of interest (CGENERICPRODUCTS field 2.34). */
export function spotLagDays({ currency, tenor }: IndexKind): number {
  return tenor === null || currency === "DKK" ? 0 : 2;
}
