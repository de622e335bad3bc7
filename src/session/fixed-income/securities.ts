import { groupBy } from "../../engine/collections";
import type { Security } from "../../engine/fixed-income/account";
import type { Coupon } from "../../engine/fixed-income/variation-margin";
import type { Table } from "../../formats/table";
import {
  ABOVE_ZERO,
  FRACTION,
  NOT_NEGATIVE,
  type NumberRule,
  refuseRepeats,
  type UserRow,
  userRows,
} from "../settlement/user-row";
import { RATE } from "./curve";

const FREQUENCY: NumberRule = {
  holds: (value) => [1, 2, 3, 4, 6, 12].includes(value),
  expected: "1, 2, 3, 4, 6 or 12",
};

function securityOf(row: UserRow): Security {
  return {
    isin: row.isin(),
    pricePercent: row.nonZeroDecimal("Price", ABOVE_ZERO),
    cleanPricePercent: row.nonZeroDecimal("Clean price", ABOVE_ZERO),
    marginRate: row.optionalDecimal("Margin rate", FRACTION),
    tranche: row.code("Tranche") || undefined,
    country: row.code("Country") || undefined,
    maturity: row.optionalDate("Maturity"),
    annualCouponPercent: row.optionalDecimal("Annual coupon", NOT_NEGATIVE),
    couponsPerYear: row.nonZeroDecimal("Coupons a year", FREQUENCY)?.toNumber(),
    accrualStart: row.optionalDate("Accrual start"),
    firstCouponDate: row.optionalDate("First coupon"),
    place: row.place(),
  };
}

/** By ISIN. A price or a margin rate may be missing from a bond that the account does not hold. */
export function readSecurities(table: Table): Map<string, Security> {
  const rows = userRows(table);
  refuseRepeats(rows, "ISIN", (row) => row.isin());
  return new Map(rows.map((row) => [row.isin(), securityOf(row)]));
}

function couponsOf(rows: readonly UserRow[]): Coupon[] {
  refuseRepeats(rows, "Date", (row) => row.date("Date"));
  return rows
    .map((row) => ({
      date: row.date("Date"),
      percentOfNominal: row.decimal("Coupon", NOT_NEGATIVE),
      rate: row.nonZeroDecimal("Rate", RATE),
    }))
    .sort((left, right) => left.date - right.date);
}

export function readBondCoupons(table: Table | undefined): Coupon[] {
  return couponsOf(userRows(table));
}

/** By ISIN. */
export function readCoupons(table: Table | undefined): Map<string, Coupon[]> {
  return new Map([...groupBy(userRows(table), (row) => row.isin())].map(([isin, rows]) => [isin, couponsOf(rows)]));
}
