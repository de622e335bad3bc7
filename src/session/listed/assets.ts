import { Decimal } from "../../engine/decimal";
import type { FileRow } from "./file-row";
import type { FileSet } from "./file-set";

/** The codes of asset types are in a document that is not public. Securities have an ISIN and cash has none. */
export function isCash(row: FileRow): boolean {
  return !/^[A-Z]{2}[A-Z0-9]{9}\d$/.test(row.text("AssetCode"));
}

/**
 * Nominal x price, in the asset's own currency. A bond's price is a percentage and a share's is not. Where no CFI code
 * says which the asset is, both values are given, the bond's first.
 */
export function marketValues(files: FileSet, row: FileRow): Decimal[] {
  const nominal = row.decimal("Nominal");
  // Cash is worth its nominal, whether its price is printed as 1, as 100 or not at all.
  if (isCash(row) && [null, 0, 1, 100].includes(row.optional("AssetPrice"))) return [nominal];
  const atUnitPrice = nominal.times(row.decimal("AssetPrice"));
  const atPercentPrice = atUnitPrice.div(100);
  const pledges = files.where("CCPPLEDGES", { AssetCode: row.text("AssetCode") });
  const category = pledges.map((pledge) => pledge.text("CFICode").charAt(0)).find((letter) => letter !== "");
  if (category === "D") return [atPercentPrice];
  return category === "E" || category === "C" ? [atUnitPrice] : [atPercentPrice, atUnitPrice];
}

/** Units of the asset's currency for one of the currency in which it is valued. */
export function exchangeRateOf(row: FileRow): Decimal {
  const isSameCurrency = ["", row.text("Currency")].includes(row.text("NominalCurrency"));
  return new Decimal(isSameCurrency && !row.optional("ExchangeRate") ? 1 : row.positive("ExchangeRate"));
}
