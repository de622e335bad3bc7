import { Decimal, sumDecimals } from "../../engine/decimal";
import { type Lot, openingPosition, variationMargin } from "../../engine/listed/daily-settlement";
import type { TableRow } from "../table-row";
import { contractOf, multiplierOf, pricesOf } from "./contracts";
import { netPosition, signedQuantity } from "./file-row";
import type { FileSet } from "./file-set";

/** One position account's dealings in one contract, as codes for `FileSet.where`. */
export type Holding = { readonly Member: string; readonly PositionAccount: string; readonly ContractCode: string };

export function holdingIn(row: TableRow): Holding {
  return {
    Member: row.text("Member"),
    PositionAccount: row.text("PositionAccount"),
    ContractCode: row.text("ContractCode"),
  };
}

export function lotOf(row: TableRow, priceField: "Price" | "InitialPrice"): Lot {
  return { quantity: signedQuantity(row), price: row.availableDecimal(priceField) };
}

export function carriedPosition(segment: FileSet, holding: Holding): Decimal {
  segment.need("COPENPOSITION", "CTRADES");
  const closing = sumDecimals(segment.where("COPENPOSITION", holding).map((row) => netPosition(row)));
  return openingPosition(
    closing,
    segment.where("CTRADES", holding).map((row) => lotOf(row, "Price")),
  );
}

function valueLots(segment: FileSet, code: string, lots: readonly Lot[]): Decimal {
  const multiplier = new Decimal(multiplierOf(contractOf(segment, code)));
  return variationMargin(lots, pricesOf(segment, code).availableDecimal("SettlPrice"), multiplier);
}

/** MEFFStation §12.2: the day's gain, from the closing position, the day's trades and the two settlement prices. */
export function dailyVariationMargin(segment: FileSet, holding: Holding): Decimal {
  const lots = segment.where("CTRADES", holding).map((row) => lotOf(row, "Price"));
  const quantity = carriedPosition(segment, holding);
  // A contract has no previous price on its first day, and then nothing is carried.
  if (!quantity.isZero()) {
    lots.push({ quantity, price: pricesOf(segment, holding.ContractCode).availableDecimal("PreviousDaySettlPrice") });
  }
  return valueLots(segment, holding.ContractCode, lots);
}

/** MEFFStation §12.2 to §12.4: one contract's gain, on the quantities and initial prices of BME's own lines. */
export function valueOfLines(segment: FileSet, lines: readonly TableRow[]): Decimal {
  const { code, kind, type } = contractOf(segment, lines[0].text("ContractCode"));
  // MEFFStation §12.3: the value of a repo or a bond trade is adjusted for interest, by a rule that is not given.
  if (kind === "other")
    type.unusable("SecurityType", { en: "is not that of a derivative", es: "no es el de un derivado" });
  return valueLots(
    segment,
    code,
    lines.map((row) => lotOf(row, "InitialPrice")),
  );
}
