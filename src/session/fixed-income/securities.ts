import { groupBy } from "../../engine/collections";
import type { Security } from "../../engine/fixed-income/account";
import type { Coupon } from "../../engine/fixed-income/variation-margin";
import type { Table } from "../../formats/table";
import { refuseRepeats } from "../row-agreement";
import { rowsOfTable, type TableRow } from "../table-row";

function securityOf(row: TableRow): Security {
  return {
    isin: row.code("ISIN"),
    pricePercent: row.optionalDecimal("Price") ?? undefined,
    cleanPricePercent: row.optionalDecimal("Clean price") ?? undefined,
    marginRate: row.optionalDecimal("Margin rate") ?? undefined,
    tranche: row.code("Tranche") || undefined,
    country: row.code("Country") || undefined,
    maturity: row.optionalNumber("Maturity") ?? undefined,
    annualCouponPercent: row.optionalDecimal("Annual coupon") ?? undefined,
    couponsPerYear: row.optionalNumber("Coupons a year") ?? undefined,
    accrualStart: row.optionalNumber("Accrual start") ?? undefined,
    firstCouponDate: row.optionalNumber("First coupon") ?? undefined,
    place: row.place(),
  };
}

/** By ISIN. A price or a margin rate may be missing from a bond that the account does not hold. */
export function readSecurities(table: Table): Map<string, Security> {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "ISIN");
  return new Map(rows.map((row) => [row.code("ISIN"), securityOf(row)]));
}

function couponsOf(rows: readonly TableRow[]): Coupon[] {
  refuseRepeats(rows, "Date");
  return rows
    .map((row) => ({
      date: row.requiredNumber("Date"),
      percentOfNominal: row.requiredDecimal("Coupon"),
      rate: row.optionalDecimal("Rate") ?? undefined,
    }))
    .sort((left, right) => left.date - right.date);
}

export function readBondCoupons(table: Table | undefined): Coupon[] {
  return couponsOf(rowsOfTable(table));
}

/** By ISIN. */
export function readCoupons(table: Table | undefined): Map<string, Coupon[]> {
  return new Map(
    [...groupBy(rowsOfTable(table), (row) => row.code("ISIN"))].map(([isin, rows]) => [isin, couponsOf(rows)]),
  );
}
