import { adjust, type BusinessDayConvention } from "../calendar/adjustment";
import { type DayCount, yearFraction } from "../calendar/day-count";
import { rollDayOf, schedule, type SchedulePeriod, type ScheduleTerms } from "../calendar/schedule";
import type { Tenor } from "../calendar/tenor";
import { InputError } from "../input-error";
import type { Compounding, Coupon, FloatingRate, IndexReference, Period } from "./trade";

/** One side of a swap. Its `frequency` is that of its payments. */
export interface LegTerms extends ScheduleTerms {
  readonly sign: 1 | -1;
  readonly notional: number;
  /** A fixed rate, or the index. */
  readonly rate: number | IndexReference;
  readonly spread?: number | null;
  readonly dayCount: DayCount;
  /** How often interest is calculated, if more often than it is paid. */
  readonly resetFrequency?: Tenor;
  readonly compounding?: Compounding;
  /** Calendar days from the unadjusted end of a period; the result is then adjusted (COPINIRSFRA field 6.18). */
  readonly paymentLagDays?: number | null;
  readonly paymentConvention?: BusinessDayConvention;
  readonly initialStubIndexes?: readonly IndexReference[];
  readonly finalStubIndexes?: readonly IndexReference[];
}

function periodRateTerms(leg: LegTerms, { stub }: SchedulePeriod): number | FloatingRate {
  if (typeof leg.rate === "number") return leg.rate;
  const stubIndexes = stub && (stub === "initial" ? leg.initialStubIndexes : leg.finalStubIndexes);
  return { index: leg.rate, stubIndexes: stubIndexes?.length ? stubIndexes : undefined };
}

function calculationPeriod(leg: LegTerms, all: readonly SchedulePeriod[], position: number): Period {
  const [dates, endsLeg] = [all[position], position === all.length - 1];
  const { start, end, stub } = dates;
  const frequency = leg.resetFrequency ?? leg.frequency;
  if (leg.dayCount === "ACT/ACT.ICMA" && frequency?.unit === "day")
    throw new InputError({
      en: "ACT/ACT.ICMA needs periods of whole months",
      es: "ACT/ACT.ICMA requiere periodos de meses enteros",
    });
  // A leg of one period has no regular length, so it is counted in years back from its end.
  const context = { endsLeg, regularMonths: frequency?.count, stub: frequency ? stub : ("initial" as const) };
  const regularEnds = stub ? all.flatMap((each) => (each.stub === "final" ? [] : each.unadjustedEnd)) : [];
  const accrual = yearFraction(leg.dayCount, start, end, { ...context, rollDay: rollDayOf(leg.roll, regularEnds) });
  return { start, end, accrual, notional: leg.notional, rate: periodRateTerms(leg, dates), spread: leg.spread ?? 0 };
}

/** Every coupon of a leg, past and future. */
export function buildLeg(leg: LegTerms): Coupon[] {
  const payments = schedule(leg);
  const resets = leg.resetFrequency ? schedule({ ...leg, frequency: leg.resetFrequency }) : payments;
  let next = 0;
  return payments.map(({ end, unadjustedEnd }) => {
    const periods: Period[] = [];
    for (; next < resets.length && resets[next].end <= end; next++) periods.push(calculationPeriod(leg, resets, next));
    if (periods.at(-1)?.end !== end)
      throw new InputError({
        en: "the compounding periods do not fit the payment periods",
        es: "los periodos de capitalización no encajan en los periodos de pago",
      });
    const due = unadjustedEnd + (leg.paymentLagDays ?? 0);
    const paymentDay = adjust(leg.calendar, due, leg.paymentConvention ?? leg.convention);
    return { kind: "coupon", sign: leg.sign, paymentDay, periods, compounding: leg.compounding ?? "none", rows: [] };
  });
}

/** The buyer (sign 1) receives the index less the agreed rate, normally at the start of the period. */
export function fraCoupon(
  sign: 1 | -1,
  period: Omit<Period, "spread">,
  agreedRate: number,
  paymentDay: number = period.start,
): Coupon {
  const periods = [{ ...period, spread: -agreedRate }];
  return {
    kind: "coupon",
    sign,
    paymentDay,
    periods,
    compounding: "none",
    fraDiscounting: paymentDay < period.end,
    rows: [],
  };
}
