import type { Market } from "./market";

type Quoting = Pick<Market, "compounding" | "daysPerYear">;

const PERIODS_PER_YEAR = { annual: 1, "semi-annual": 2 } as const;

/** The logarithm of what one unit grows to at a zero rate, which is minus that of the discount factor. */
export function logGrowth(
  { compounding = "continuous", daysPerYear = 365 }: Quoting,
  rate: number,
  days: number,
): number {
  const years = days / daysPerYear;
  if (compounding === "continuous") return rate * years;
  if (compounding === "simple") return Math.log1p(rate * years);
  const periods = PERIODS_PER_YEAR[compounding];
  return periods * years * Math.log1p(rate / periods);
}

/** The inverse of `logGrowth`. */
export function zeroRateOf(
  { compounding = "continuous", daysPerYear = 365 }: Quoting,
  growth: number,
  days: number,
): number {
  const years = days / daysPerYear;
  if (compounding === "continuous") return growth / years;
  if (compounding === "simple") return Math.expm1(growth) / years;
  const periods = PERIODS_PER_YEAR[compounding];
  return periods * Math.expm1(growth / (periods * years));
}
