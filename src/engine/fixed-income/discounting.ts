// C-VRF-02/2024 §III.1: the present value of cash and of coupons.
import { addBusinessDays } from "../calendar/business-calendar";
import type { Day } from "../calendar/day";
import { TARGET } from "../calendar/target";
import { Decimal } from "../decimal";
import { InputError } from "../input-error";
import { asWritten, es } from "../text";

/** Where the circular's formula and its prose disagree, which of the two is followed. */
export type Wording = "FORMULA" | "PROSE";

export interface CurvePoint {
  readonly termDays: number;
  /** A fraction a year. */
  readonly rate: Decimal;
}

/** At least one point, shortest term first. One point is a flat rate. */
export type CashCurve = readonly CurvePoint[];

export const COMPOUND_FROM_DAYS = 365;
const DAYS_IN_RATE_YEAR = 360;

export function flatCurve(rate: Decimal): CashCurve {
  return [{ termDays: 0, rate }];
}

/** Linear in days between two points, flat outside them. */
export function rateAt(curve: CashCurve, termDays: number): Decimal {
  const next = curve.findIndex((point) => point.termDays >= termDays);
  if (next <= 0) return curve[next === 0 ? 0 : curve.length - 1].rate;
  const [before, after] = [curve[next - 1], curve[next]];
  const rise = after.rate.minus(before.rate).times(termDays - before.termDays);
  return before.rate.plus(rise.div(after.termDays - before.termDays));
}

/** 1 + rate x t / 360. */
export function simpleGrowth(rate: Decimal, days: number): Decimal {
  const growth = rate.times(days).div(DAYS_IN_RATE_YEAR).plus(1);
  if (growth.lte(0))
    throw new InputError(
      {
        en: `a rate of ${rate} cannot discount over ${days} days`,
        es: es`no se puede descontar ${String(days)} días a un tipo de ${asWritten(rate)}`,
      },
      { argument: "rate" },
    );
  return growth;
}

/** One calculation date's discounting, shared by all the positions of an account. */
export interface Discounting {
  readonly curve: CashCurve;
  readonly nextBusinessDay: Day;
  readonly secondBusinessDay: Day;
  /** The circular's t. */
  daysTo(date: Day): number;
  /** What cash due on that date is divided by. */
  cashGrowth(settlementDate: Day): Decimal;
}

export function discountingOn(calculationDate: Day, curve: CashCurve, dayCount: Wording = "FORMULA"): Discounting {
  const nextBusinessDay = addBusinessDays(TARGET, calculationDate, 1);
  // The formula counts from tomorrow and the prose from the next business day: they differ before a weekend.
  const origin = dayCount === "FORMULA" ? calculationDate + 1 : nextBusinessDay;
  const daysTo = (date: Day): number => Math.max(0, date - origin);
  // A fractional power in decimal arithmetic is slow, and many positions settle on one day.
  const growthByDays = new Map<number, Decimal>();
  return {
    curve,
    nextBusinessDay,
    secondBusinessDay: addBusinessDays(TARGET, nextBusinessDay, 1),
    daysTo,
    cashGrowth(settlementDate: Day): Decimal {
      const days = daysTo(settlementDate);
      let growth = growthByDays.get(days);
      if (!growth) {
        const rate = rateAt(curve, days);
        growth =
          days < COMPOUND_FROM_DAYS
            ? simpleGrowth(rate, days)
            : rate.plus(1).pow(new Decimal(days).div(DAYS_IN_RATE_YEAR));
        growthByDays.set(days, growth);
      }
      return growth;
    },
  };
}
