import { addMonths, type Day } from "../../../engine/calendar/day";
import { type PeriodContext, yearFraction } from "../../../engine/calendar/day-count";
import { LONGEST_ADJUSTMENT_DAYS, rollDayOf } from "../../../engine/calendar/schedule";
import { nearestMonths } from "../../../engine/calendar/tenor";
import { groupBy } from "../../../engine/collections";
import { missing } from "../../../engine/missing-files";
import type { FloatingRate, IndexReference, Period } from "../../../engine/rates/trade";
import type { TableRow } from "../../table-row";
import { dayCountIn } from "./contract-fields";
import { rateIn } from "./indexes";
import { stubIndexes } from "./leg-index";
import { legTerms, positionLeg, type TradeContext } from "./position-terms";

/** The rows of CCOUPONS that make one leg, earliest first. */
export interface CouponLeg {
  readonly trade: TradeContext;
  readonly sign: 1 | -1;
  /** Undefined on a fixed leg. */
  readonly index: IndexReference | undefined;
  readonly rows: readonly TableRow[];
}

export function isStubRow(row: TableRow): boolean {
  const flowType = row.code("Flow Type");
  return flowType === "B" || flowType === "W";
}

function lastsMonths(row: TableRow, months: number): boolean {
  return (
    Math.abs(addMonths(row.requiredNumber("startDate"), months) - row.requiredNumber("endDate")) <=
    LONGEST_ADJUSTMENT_DAYS
  );
}

/** The commonest length, in whole months, of the periods that are not stubs. A few periods are enough to tell. */
export function regularMonthsOf(rows: readonly TableRow[]): number | undefined {
  const lengths = rows.slice(-6).flatMap((row) => {
    const months = nearestMonths(row.requiredNumber("startDate"), row.requiredNumber("endDate"));
    return 12 % months === 0 && !isStubRow(row) && lastsMonths(row, months) ? [months] : [];
  });
  const byCount = [...groupBy(lengths, (months) => months)].sort(
    ([left, lefts], [right, rights]) => rights.length - lefts.length || right - left,
  );
  return byCount[0]?.[0];
}

function icmaContext({ trade, sign, rows }: CouponLeg, row: TableRow): PeriodContext {
  const leg = positionLeg(trade, sign);
  const terms = trade.position && leg && legTerms(trade, trade.position, leg);
  const regularMonths = terms ? ((terms.resetFrequency ?? terms.frequency)?.count ?? 12) : regularMonthsOf(rows);
  if (regularMonths === undefined)
    throw missing(["COPINIRSFRA"], {
      en: "ACT/ACT.ICMA needs the leg's regular period, which COPINIRSFRA gives",
      es: "ACT/ACT.ICMA necesita el periodo regular de la pata, que da COPINIRSFRA",
    });
  if (!isStubRow(row) && lastsMonths(row, regularMonths)) return { regularMonths };
  const isFirst = terms
    ? row.requiredNumber("startDate") <= terms.effective + LONGEST_ADJUSTMENT_DAYS
    : row === rows[0];
  const regularEnds = rows
    .filter((other) => other !== row && !isStubRow(other))
    .map((other) => other.optionalNumber("Unadjusted end date") ?? other.requiredNumber("endDate"));
  return { regularMonths, stub: isFirst ? "initial" : "final", rollDay: rollDayOf(terms?.roll, regularEnds) };
}

/** From the dates and the day count. BME's Accrual_factor is there to be checked, not used. */
function accrualOf(leg: CouponLeg, row: TableRow, start: Day, end: Day): number {
  const dayCount = dayCountIn(row, "Day Count Fraction");
  if (dayCount === "ACT/ACT.ICMA") return yearFraction(dayCount, start, end, icmaContext(leg, row));
  if (dayCount !== "30E/360.ISDA") return yearFraction(dayCount, start, end);
  const maturity = row.optionalNumber("Maturity Date") ?? end;
  return yearFraction(dayCount, start, end, {
    endsLeg: row === leg.rows.at(-1) && maturity - end <= LONGEST_ADJUSTMENT_DAYS,
  });
}

function stubIndexesOf(index: IndexReference, row: TableRow): IndexReference[] | undefined {
  const named = ["A", "B"].map((side) => [row.text(`Index_${side}`), row.text(`Index Tenor_${side}`)] as const);
  return named.flat().some(Boolean) ? stubIndexes(index, named) : undefined;
}

/** The rate of a coupon that is not yet fixed is BME's projection, and is never read. */
function floatingRateOf({ day }: TradeContext, index: IndexReference, row: TableRow): FloatingRate {
  const stubs = stubIndexesOf(index, row);
  const givenRate = row.code("fixed") === "S" ? row.optionalNumber("rate") : null;
  const fixingType = givenRate === null ? "" : row.code("Fixing Type");
  const isAgreed = fixingType === "IRATE" || (fixingType === "SRATE" && !stubs);
  const multiplier = row.optionalNumber("Fixing_multiplier") ?? 0;
  return {
    index,
    fixingDay: row.optionalNumber("fixingDate"),
    stubIndexes: stubs,
    givenRate,
    agreedRate: isAgreed ? givenRate : null,
    accrued: multiplier > 0 ? { multiplier, asOf: day } : undefined,
  };
}

export function periodOf(leg: CouponLeg, row: TableRow): Period {
  const [start, end] = [row.requiredNumber("startDate"), row.requiredNumber("endDate")];
  if (end < start)
    row.refuse("endDate", { en: "the period ends before it starts", es: "el periodo termina antes de empezar" });
  return {
    start,
    end,
    accrual: accrualOf(leg, row, start, end),
    notional: Math.abs(row.requiredNumber("Notional")),
    rate: leg.index ? floatingRateOf(leg.trade, leg.index, row) : rateIn(row, "rate"),
    spread: row.optionalNumber("spread") ?? 0,
    row: row.index,
  };
}
