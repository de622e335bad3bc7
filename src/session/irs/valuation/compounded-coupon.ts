import { calendarOf } from "../../../engine/calendar/business-centres";
import { isoDay } from "../../../engine/calendar/day";
import { LONGEST_ADJUSTMENT_DAYS } from "../../../engine/calendar/schedule";
import { addTenor, averageDays, type Tenor } from "../../../engine/calendar/tenor";
import { fileNeeded, missing } from "../../../engine/missing-files";
import { centresOr } from "../../../engine/rates/benchmarks";
import { toldTenor } from "../../../engine/rates/index-name";
import { buildLeg } from "../../../engine/rates/leg";
import type { Compounding, Coupon, Period } from "../../../engine/rates/trade";
import type { TableRow } from "../../table-row";
import { compoundingIn, conventionIn, dayCountIn } from "./contract-fields";
import { type CouponLeg, isStubRow, periodOf } from "./coupon-period";
import { legTerms, positionLeg, usualReset } from "./position-terms";

const METHOD = "Compounding method";

/** The row's method, else the leg's in COPINIRSFRA. */
function statedMethod({ trade, sign }: CouponLeg, row: TableRow): Compounding {
  const method = compoundingIn(row, METHOD);
  const leg = method === "none" ? positionLeg(trade, sign) : undefined;
  return leg && trade.position ? compoundingIn(trade.position, `${METHOD} ${leg}`) : method;
}

export function mayCompound(leg: CouponLeg, row: TableRow): boolean {
  const flowType = row.code("Flow Type");
  if (flowType === "B") return false;
  const isZeroCoupon = leg.trade.contract?.product === "ZCS" && (leg.index ?? leg.trade.position) !== undefined;
  return flowType === "C" || flowType === "W" || isZeroCoupon || statedMethod(leg, row) !== "none";
}

/** Without a spread the two methods agree, so only with one must the method be stated. */
function methodOf(leg: CouponLeg, row: TableRow, periods: readonly Period[]): Compounding {
  const method = statedMethod(leg, row);
  if (method !== "none" || periods.length === 1) return method;
  if (periods.some(({ spread }) => spread !== 0))
    row.refuse(METHOD, {
      en: "Flat or Straight is needed to compound a spread",
      es: "hace falta Flat o Straight para capitalizar un diferencial",
    });
  return "straight";
}

/** Rolled from the row's own dates, which is safe only if they are a whole number of periods apart. */
function periodsByRolling({ trade, sign, index }: CouponLeg, row: TableRow, whole: Period, reset: Tenor): Coupon[] {
  const effective = row.optionalNumber("Unadjusted start date") ?? whole.start;
  const maturity = row.optionalNumber("Unadjusted end date") ?? whole.end;
  const count = Math.round((maturity - effective) / averageDays(reset));
  if (addTenor(effective, reset, count) !== maturity && addTenor(maturity, reset, -count) !== effective)
    throw missing(["COPINIRSFRA"], {
      en: `the compounding periods from ${isoDay(whole.start)} to ${isoDay(whole.end)} need COPINIRSFRA`,
      es: `los periodos de capitalización del ${isoDay(whole.start)} al ${isoDay(whole.end)} necesitan COPINIRSFRA`,
    });
  return buildLeg({
    sign,
    notional: whole.notional,
    rate: index ?? 0,
    dayCount: dayCountIn(row, "Day Count Fraction"),
    effective,
    maturity,
    frequency: null,
    resetFrequency: reset,
    calendar: calendarOf(trade.holidays, centresOr(row.text("Business Day Centres"), trade.currency)),
    convention: conventionIn(row, "Business Day Convention"),
  });
}

/** The calculation periods inside a row that stands for a whole compounded payment. */
function periodsWithin(leg: CouponLeg, row: TableRow, whole: Period): readonly Period[] {
  const { trade, index } = leg;
  const tenor = index ? toldTenor(index) : undefined;
  if (tenor === null || row.code("Flow Type") === "O") return [whole];
  const legNumber = positionLeg(trade, leg.sign);
  const terms = trade.position && legNumber && legTerms(trade, trade.position, legNumber);
  const reset = terms ? terms.resetFrequency : usualReset(index);
  if (!terms && !reset)
    throw fileNeeded("COPINIRSFRA", { en: "for the compounding period", es: "para el periodo de capitalización" });
  const isOnePeriod = !reset || whole.end - whole.start <= averageDays(reset) + 2 * LONGEST_ADJUSTMENT_DAYS;
  if (isOnePeriod || (!terms && isStubRow(row))) return [whole];

  const coupons = terms ? buildLeg({ ...terms, frequency: null }) : periodsByRolling(leg, row, whole, reset);
  const periods = coupons
    .flatMap((coupon) => coupon.periods)
    .filter(({ start, end }) => start >= whole.start && end <= whole.end);
  if (periods[0]?.start !== whole.start || periods.at(-1)?.end !== whole.end)
    row.refuse("startDate", {
      en: "the coupon's dates do not fit the leg's compounding periods",
      es: "las fechas del cupón no encajan en los periodos de capitalización de la pata",
    });
  if (periods.length === 1) return [whole];
  const { notional, spread } = whole;
  return periods.map((period) => ({ ...period, notional, spread, rate: index ? period.rate : whole.rate }));
}

/** Rows of one leg that are paid together: either the sub-periods themselves, or one row for them all. */
export function compoundedCoupon(leg: CouponLeg, rows: readonly TableRow[]): Coupon {
  const [first] = rows;
  const listed = rows.map((row) => periodOf(leg, row));
  listed.forEach(({ start }, position) => {
    if (position > 0 && start !== listed[position - 1].end)
      rows[position].refuse("startDate", {
        en: "a compounding period must start where the one before it ends",
        es: "un periodo de capitalización debe empezar donde termina el anterior",
      });
  });
  // A later row's notional may already hold the interest that BME compounded.
  const { notional } = listed[0];
  const periods =
    rows.length === 1 ? periodsWithin(leg, first, listed[0]) : listed.map((period) => ({ ...period, notional }));
  return {
    kind: "coupon",
    sign: leg.sign,
    paymentDay: first.requiredNumber("Payment date"),
    periods,
    compounding: methodOf(leg, first, periods),
    rows: rows.map(({ index }) => index),
  };
}
