import { addMonths, type Day } from "../../../engine/calendar/day";
import { type PeriodContext, yearFraction } from "../../../engine/calendar/day-count";
import { LONGEST_ADJUSTMENT_DAYS } from "../../../engine/calendar/schedule";
import { nearestMonths } from "../../../engine/calendar/tenor";
import { groupBy } from "../../../engine/collections";
import { MissingInputError } from "../../../engine/input-error";
import type { FloatingRate, IndexReference, Period } from "../../../engine/rates/trade";
import { stubIndexes } from "./leg-index";
import { legTerms, positionLeg, type TradeContext } from "./position-terms";
import type { TableRow } from "./table-row";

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
  return Math.abs(addMonths(row.number("startDate"), months) - row.number("endDate")) <= LONGEST_ADJUSTMENT_DAYS;
}

/** The commonest length, in whole months, of the periods that are not stubs. A few periods are enough to tell. */
export function regularMonthsOf(rows: readonly TableRow[]): number | undefined {
  const lengths = rows.slice(-6).flatMap((row) => {
    const months = nearestMonths(row.number("startDate"), row.number("endDate"));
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
    throw new MissingInputError("ACT/ACT.ICMA needs the leg's regular period, which COPINIRSFRA gives", [
      "COPINIRSFRA",
    ]);
  if (!isStubRow(row) && lastsMonths(row, regularMonths)) return { regularMonths };
  const isFirst = terms ? row.number("startDate") <= terms.effective + LONGEST_ADJUSTMENT_DAYS : row === rows[0];
  return { regularMonths, stub: isFirst ? "initial" : "final" };
}

/** From the dates and the day count. BME's Accrual_factor is there to be checked, not used. */
function accrualOf(leg: CouponLeg, row: TableRow, start: Day, end: Day): number {
  const dayCount = row.dayCount("Day Count Fraction");
  if (dayCount === "ACT/ACT.ICMA") return yearFraction(dayCount, start, end, icmaContext(leg, row));
  if (dayCount !== "30E/360.ISDA") return yearFraction(dayCount, start, end);
  const maturity = row.optional("Maturity Date") ?? end;
  return yearFraction(dayCount, start, end, {
    endsLeg: row === leg.rows.at(-1) && maturity - end <= LONGEST_ADJUSTMENT_DAYS,
  });
}

function stubIndexesOf(index: IndexReference, row: TableRow): IndexReference[] | undefined {
  if (!(row.text("Index_A") || row.text("Index Tenor_A") || row.text("Index_B") || row.text("Index Tenor_B")))
    return undefined;
  return stubIndexes(index, [
    [row.text("Index_A"), row.text("Index Tenor_A")],
    [row.text("Index_B"), row.text("Index Tenor_B")],
  ]);
}

/** The rate of a coupon that is not yet fixed is BME's projection, and is never read. */
function floatingRateOf({ day }: TradeContext, index: IndexReference, row: TableRow): FloatingRate {
  const stubs = stubIndexesOf(index, row);
  const givenRate = row.code("fixed") === "S" ? row.optional("rate") : undefined;
  const fixingType = givenRate === undefined ? "" : row.code("Fixing Type");
  const isAgreed = fixingType === "IRATE" || (fixingType === "SRATE" && !stubs);
  const multiplier = row.optional("Fixing_multiplier") ?? 0;
  return {
    index,
    fixingDay: row.optional("fixingDate"),
    stubIndexes: stubs,
    givenRate,
    agreedRate: isAgreed ? givenRate : undefined,
    accrued: multiplier > 0 ? { multiplier, asOf: day } : undefined,
  };
}

export function periodOf(leg: CouponLeg, row: TableRow): Period {
  const [start, end] = [row.number("startDate"), row.number("endDate")];
  if (end < start) row.refuse("endDate", "the period ends before it starts");
  return {
    start,
    end,
    accrual: accrualOf(leg, row, start, end),
    notional: Math.abs(row.number("Notional")),
    rate: leg.index ? floatingRateOf(leg.trade, leg.index, row) : row.number("rate"),
    spread: row.optional("spread") ?? 0,
    row: row.position,
  };
}
