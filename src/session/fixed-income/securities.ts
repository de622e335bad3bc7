import { groupBy } from "../../engine/collections";
import type { CorporateAction, LifeTranche, Security } from "../../engine/fixed-income/account";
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
  const rows = rowsOfTable(table);
  const [first, ...others] = rows.filter((row) => row.code("ISIN") !== "");
  others
    .find((row) => row.code("ISIN") !== first.code("ISIN"))
    ?.refuse("ISIN", {
      en: `the coupons are of several bonds: give only those of the leg's own, such as ${first.code("ISIN")}`,
      es: `los cupones son de varios bonos: indique solo los de la pata, como ${first.code("ISIN")}`,
    });
  return couponsOf(rows);
}

/** By ISIN. */
export function readCoupons(table: Table | undefined): Map<string, Coupon[]> {
  return new Map(
    [...groupBy(rowsOfTable(table), (row) => row.code("ISIN"))].map(([isin, rows]) => [isin, couponsOf(rows)]),
  );
}

export function readLifeTranches(table: Table | undefined): LifeTranche[] {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "Tranche", (row) => `${row.code("Country")} ${row.code("Tranche")}`);
  return rows.map((row) => {
    const [fromYears, toYears] = [row.optionalNumber("From years") ?? 0, row.optionalNumber("To years") ?? Infinity];
    if (toYears <= fromYears)
      row.refuse("To years", {
        en: "a tranche must end after it starts",
        es: "un tramo debe acabar después de empezar",
      });
    const country = row.code("Country") || undefined;
    return {
      tranche: row.code("Tranche"),
      country,
      fromYears,
      toYears,
      marginRate: row.requiredDecimal("Margin rate"),
    };
  });
}

export function readCorporateActions(table: Table | undefined): CorporateAction[] {
  const rows = rowsOfTable(table);
  const giving = (field: string): TableRow[] => rows.filter((row) => row.optionalNumber(field) !== null);
  refuseRepeats(giving("Coupon"), "Date", (row) => `${row.code("ISIN")} ${row.text("Date")}`);
  refuseRepeats(giving("Redemption"), "ISIN");
  return rows.map((row) => {
    const [couponPercent, redemptionPercent] = ["Coupon", "Redemption"].map(
      (field) => row.optionalDecimal(field) ?? undefined,
    );
    if (!couponPercent && !redemptionPercent)
      row.refuse("Coupon", { en: "a coupon or a redemption is needed", es: "falta el cupón o la amortización" });
    return { isin: row.code("ISIN"), date: row.requiredNumber("Date"), couponPercent, redemptionPercent };
  });
}
