import { Decimal } from "../../engine/decimal";
import { marketValue } from "../../engine/listed/collateral";
import type { TableRow } from "../table-row";
import { positiveNumber } from "./file-row";
import type { FileSet } from "./file-set";

/** The codes of asset types are in a document that is not public. Securities have an ISIN and cash has none. */
export function isCash(row: TableRow): boolean {
  return !/^[A-Z]{2}[A-Z0-9]{9}\d$/.test(row.text("AssetCode"));
}

/** Nominal x price, in the asset's own currency. */
export interface MarketValue {
  readonly value: Decimal;
  /** Where no CFI code says which the asset is: its value if it were the other. */
  readonly otherwise?: Decimal;
}

/** Bonds good enough for collateral are priced in this range, and most shares outside it. */
const LIKELY_BOND_PRICES = { from: 30, to: 200 };

export function marketValueOf(files: FileSet, row: TableRow): MarketValue {
  const nominal = row.availableDecimal("Nominal");
  // Cash is worth its nominal, whether its price is printed as 1, as 100 or not at all.
  if (isCash(row) && [null, 0, 1, 100].includes(row.optionalNumber("AssetPrice"))) return { value: nominal };
  const price = row.availableDecimal("AssetPrice");
  const [asShare, asBond] = [marketValue(nominal, price, "share"), marketValue(nominal, price, "bond")];
  const pledges = files.where("CCPPLEDGES", { AssetCode: row.text("AssetCode") });
  const category = pledges.map((pledge) => pledge.text("CFICode").charAt(0)).find((letter) => letter !== "");
  if (category === "D") return { value: asBond };
  if (category === "E" || category === "C") return { value: asShare };
  return price.gte(LIKELY_BOND_PRICES.from) && price.lte(LIKELY_BOND_PRICES.to)
    ? { value: asBond, otherwise: asShare }
    : { value: asShare, otherwise: asBond };
}

/** Units of the asset's currency for one of the currency in which it is valued. */
export function exchangeRateOf(row: TableRow): Decimal {
  const isSameCurrency = ["", row.text("Currency")].includes(row.text("NominalCurrency"));
  return new Decimal(isSameCurrency && !row.optionalNumber("ExchangeRate") ? 1 : positiveNumber(row, "ExchangeRate"));
}
