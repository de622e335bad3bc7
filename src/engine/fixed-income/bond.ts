// C-VRF-02/2024 §III.1: the reference price is the clean price plus the interest accrued to the next business day.
import { addBusinessDays } from "../calendar/business-calendar";
import { addMonths, civilDate, type Day, daysInMonth, isoDay } from "../calendar/day";
import { TARGET } from "../calendar/target";
import { type Decimal, sumDecimals, ZERO } from "../decimal";
import { InputError } from "../input-error";
import { joinTexts, type Text } from "../text";
import type { MarginAccount, Security } from "./account";
import { asPaid, type Coupon, paymentDay } from "./variation-margin";

interface Period {
  readonly start: Day;
  readonly end: Day;
}

export function refuseSecurity(security: Security, field: string, reason: Text): never {
  throw new InputError(joinTexts([security.isin, reason]), { ...security.place, field });
}

export function countryOf(security: Security): string {
  return security.country ?? security.isin.slice(0, 2);
}

function couponsPerYear(security: Security): number {
  return security.couponsPerYear ?? 1;
}

/** The regular coupon periods that end after `from`, earliest first. They roll back from the maturity. */
function periodsAfter(security: Security, from: Day): Period[] {
  const maturity =
    security.maturity ??
    refuseSecurity(security, "Maturity", {
      en: "has a coupon, so it needs a maturity",
      es: "tiene cupón, por lo que necesita vencimiento",
    });
  const { year, month, dayOfMonth } = civilDate(maturity);
  const atMonthEnd = dayOfMonth === daysInMonth(year, month);
  const periods: Period[] = [];
  for (let end = maturity; end > from; end = periods[periods.length - 1].start) {
    const monthsBack = ((periods.length + 1) * 12) / couponsPerYear(security);
    periods.push({
      start: atMonthEnd ? addMonths(maturity + 1, -monthsBack) - 1 : addMonths(maturity, -monthsBack),
      end,
    });
  }
  return periods.reverse();
}

/** Actual/actual (ICMA): each day earns its share of the regular period that it falls in. */
function interestPercent(security: Security, annualPercent: Decimal, from: Day, to: Day): Decimal {
  const earned = periodsAfter(security, from)
    .filter(({ start }) => start < to)
    .map(({ start, end }) =>
      annualPercent.times(Math.min(end, to) - Math.max(start, from)).div((end - start) * couponsPerYear(security)),
    );
  return sumDecimals(earned);
}

/** The periods actually paid, from the one running on `day`. The first of a bond's life may be short or long. */
function paidPeriods(security: Security, day: Day): Period[] {
  const { accrualStart, firstCouponDate } = security;
  if (accrualStart === undefined) {
    if (firstCouponDate === undefined || firstCouponDate <= day) return periodsAfter(security, day);
    refuseSecurity(security, "Accrual start", {
      en: "has yet to pay its first coupon, so it needs the day interest starts",
      es: "aún no ha pagado su primer cupón, por lo que necesita la fecha de inicio del devengo",
    });
  }
  const regular = periodsAfter(security, accrualStart);
  const first = regular.findIndex(({ end }) => end === (firstCouponDate ?? end));
  if (first < 0) {
    refuseSecurity(security, "First coupon", {
      en: "has no coupon date there: they fall between accrual start and maturity",
      es: "no paga cupón en esa fecha: los cupones caen entre el inicio del devengo y el vencimiento",
    });
  }
  return [{ start: accrualStart, end: regular[first].end }, ...regular.slice(first + 1)].filter(({ end }) => end > day);
}

/** In percent of nominal. */
function accruedInterest(security: Security, day: Day): Decimal {
  const annualPercent =
    security.annualCouponPercent ??
    refuseSecurity(security, "Annual coupon", {
      en: "has a clean price, so it needs its annual coupon (0 for a bill)",
      es: "tiene precio ex-cupón, por lo que necesita su cupón anual (0 si es una letra)",
    });
  if (annualPercent.isZero()) return ZERO;
  if (security.maturity !== undefined && security.maturity < day) {
    refuseSecurity(security, "Maturity", {
      en: `matured on ${isoDay(security.maturity)}: give its dirty price`,
      es: `venció el ${isoDay(security.maturity)}: indique su precio con cupón corrido`,
    });
  }
  const running = paidPeriods(security, day).at(0);
  return running && running.start < day ? interestPercent(security, annualPercent, running.start, day) : ZERO;
}

/** What the bond's terms pay after the calculation date. */
function scheduledCoupons(security: Security, calculationDate: Day): Coupon[] {
  const annualPercent = security.annualCouponPercent;
  if (annualPercent === undefined || annualPercent.isZero()) return [];
  return paidPeriods(security, addBusinessDays(TARGET, calculationDate + 1, -1)).map(({ start, end }) => ({
    date: paymentDay(end),
    percentOfNominal:
      start === security.accrualStart
        ? interestPercent(security, annualPercent, start, end)
        : annualPercent.div(couponsPerYear(security)),
  }));
}

/** The coupons listed for the bond, or else those that its terms pay after a day. */
export function couponsOf(security: Security, account: MarginAccount, after: Day): Coupon[] {
  const listed = account.coupons?.get(security.isin);
  return listed ? asPaid(listed) : scheduledCoupons(security, after);
}

export interface ReferencePrice {
  readonly pricePercent: Decimal;
  /** Present if we added it to a clean price. */
  readonly accruedPercent?: Decimal;
}

export function referencePrice(security: Security, nextBusinessDay: Day): ReferencePrice {
  if (security.pricePercent) return { pricePercent: security.pricePercent };
  const clean =
    security.cleanPricePercent ?? refuseSecurity(security, "Price", { en: "has no price", es: "no tiene precio" });
  const accruedPercent = accruedInterest(security, nextBusinessDay);
  return { pricePercent: clean.plus(accruedPercent), accruedPercent };
}
