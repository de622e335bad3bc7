import { type DayCount, parseDayCount } from "../../../engine/calendar/day-count";
import type { CouponColumns, VanillaLeg } from "../../../engine/rates/vanilla-leg";
import { numbers, type Table, texts } from "../../../formats/table";
import type { TableRow } from "../../table-row";
import { mayCompound } from "./compounded-coupon";
import type { CouponLeg } from "./coupon-period";

/** These need to know where in its leg a period stands. */
const NEEDS_CONTEXT: readonly DayCount[] = ["30E/360.ISDA", "ACT/ACT.ICMA"];
const STUB_FIELDS = ["Index_A", "Index Tenor_A", "Index_B", "Index Tenor_B"];

function couponColumns(table: Table): CouponColumns {
  return {
    starts: numbers(table, "startDate"),
    ends: numbers(table, "endDate"),
    fixingDays: numbers(table, "fixingDate"),
    paymentDays: numbers(table, "Payment date"),
    notionals: numbers(table, "Notional"),
    rates: numbers(table, "rate"),
    spreads: numbers(table, "spread"),
  };
}

/** A row in the middle of the leg, if it is vanilla in every text field. The others are held against it. */
function patternOf(leg: CouponLeg): TableRow | undefined {
  const row = leg.rows[leg.rows.length >> 1];
  if (leg.trade.contract?.product === "ZCS") return undefined;
  const isOpen = ["", "NO"].includes(row.code("Settled")) && (!leg.index || row.code("fixed") !== "S");
  return isOpen && STUB_FIELDS.every((field) => row.text(field) === "") && !mayCompound(leg, row) ? row : undefined;
}

/** Sets apart the rows that can be compiled straight from their columns. Any doubt leaves a row with the others. */
export function splitVanillaRows(leg: CouponLeg): { vanillaLeg?: VanillaLeg; otherRows: readonly TableRow[] } {
  const pattern = patternOf(leg);
  const dayCount = pattern && parseDayCount(pattern.text("Day Count Fraction"));
  if (!pattern || !dayCount || NEEDS_CONTEXT.includes(dayCount)) return { otherRows: leg.rows };

  const { table, index: patternRow } = pattern;
  const columns = couponColumns(table);
  const { starts, ends, fixingDays, paymentDays, notionals, rates } = columns;
  const alike = ["Settled", "fixed", "Flow Type", "Compounding method", "Day Count Fraction", ...STUB_FIELDS].map(
    (field) => texts(table, field),
  );
  const { day } = leg.trade;
  const rows: number[] = [];
  const otherRows = leg.rows.filter(({ index: row }) => {
    const isAhead = leg.index ? starts[row] > day && fixingDays[row] > day : Math.abs(rates[row]) < 1;
    let isVanilla = isAhead && paymentDays[row] > day && ends[row] > starts[row] && !Number.isNaN(notionals[row]);
    for (let field = 0; isVanilla && field < alike.length; field++)
      isVanilla = alike[field][row] === alike[field][patternRow];
    if (isVanilla) rows.push(row);
    return !isVanilla;
  });
  if (rows.length === 0) return { otherRows };
  return { vanillaLeg: { columns, rows, sign: leg.sign, index: leg.index, dayCount }, otherRows };
}
