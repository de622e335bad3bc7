// Digital Assets General Conditions §1.14.2: contributions to the continuity of service.
import type { BusinessCalendar } from "../calendar/business-calendar";
import type { Day } from "../calendar/day";
import { compareText } from "../collections";
import { Decimal, sumDecimals, ZERO } from "../decimal";
import { InputError } from "../input-error";

export interface FundMember {
  readonly member: string;
  /** Its contribution to the segment's default fund on the day before the default. */
  readonly fund: Decimal;
  /** The voluntary contribution that BME accepted from it. */
  readonly voluntary?: Decimal;
}

export interface DailyLoss {
  readonly date: Day;
  /** What the defaulter owes that day. */
  readonly loss: Decimal;
  /** What is still available against it from the earlier lines of defence. */
  readonly resources: Decimal;
}

export type DayOutcome = "called" | "capped" | "no-loss" | "outside-period" | "closing-day";

export interface ContinuityDay {
  readonly date: Day;
  readonly outcome: DayOutcome;
  readonly uncoveredLoss: Decimal;
  readonly called: Decimal;
  readonly contributions: readonly (FundMember & { readonly contribution: Decimal; readonly paidSoFar: Decimal })[];
}

const PERIOD_DAYS = 14;

export function continuityContributions(
  members: readonly FundMember[],
  losses: readonly DailyLoss[],
  defaultDate: Day,
  calendar: BusinessCalendar,
): ContinuityDay[] {
  const totalFund = sumDecimals(members.map((member) => member.fund));
  if (!totalFund.gt(0))
    throw new InputError(
      {
        en: "no member has a default fund contribution",
        es: "ningún miembro tiene aportación a la garantía colectiva",
      },
      { argument: "members" },
    );
  const inOrder = [...members].sort((left, right) => compareText(left.member, right.member));
  let calledSoFar = ZERO;
  return [...losses]
    .sort((left, right) => left.date - right.date)
    .map(({ date, loss, resources }): ContinuityDay => {
      const uncoveredLoss = Decimal.max(ZERO, loss.minus(resources));
      const nothing = (outcome: DayOutcome): ContinuityDay => ({
        date,
        outcome,
        uncoveredLoss,
        called: ZERO,
        contributions: [],
      });
      // The period starts the day after the default and ends after two calendar weeks.
      if (date <= defaultDate || date > defaultDate + PERIOD_DAYS) return nothing("outside-period");
      if (!calendar.isBusinessDay(date)) return nothing("closing-day");
      if (uncoveredLoss.isZero()) return nothing("no-loss");
      // Shares and caps are in the same proportion, so every member reaches its cap on the same day.
      const called = Decimal.min(uncoveredLoss, totalFund.minus(calledSoFar));
      if (called.isZero()) return nothing("capped");
      calledSoFar = calledSoFar.plus(called);
      const contributions = inOrder.map((member) => ({
        ...member,
        contribution: called.times(member.fund).div(totalFund),
        paidSoFar: calledSoFar.times(member.fund).div(totalFund),
      }));
      return { date, outcome: called.eq(uncoveredLoss) ? "called" : "capped", uncoveredLoss, called, contributions };
    });
}
