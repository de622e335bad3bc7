// What the fields that many of the listed files share mean.
import { Decimal } from "../../engine/decimal";
import type { TableRow } from "../table-row";

/** For a divisor or a multiplier. */
export function positiveNumber(row: TableRow, field: string): number {
  const value = row.availableNumber(field);
  return value > 0 ? value : row.unusable(field, { en: "is not above zero", es: "no es mayor que cero" });
}

/** Quantity, signed by Side: bought is positive. */
export function signedQuantity(row: TableRow): Decimal {
  const side = row.text("Side");
  if (side !== "1" && side !== "2")
    row.refuse("Side", {
      en: `expected 1 (buy) or 2 (sell), not "${side}"`,
      es: `se esperaba 1 (compra) o 2 (venta), no «${side}»`,
    });
  const quantity = row.availableDecimal("Quantity");
  if (quantity.lt(0)) row.unusable("Quantity", { en: "has a sign of its own", es: "tiene signo propio" });
  return side === "1" ? quantity : quantity.negated();
}

/** Long less short, whichever sign the short side is printed with. */
export function netPosition(row: TableRow): Decimal {
  return new Decimal(row.optionalNumber("LongPosition") ?? 0).minus(Math.abs(row.optionalNumber("ShortPosition") ?? 0));
}

/** Codes as one map key. No code holds the files' own separator. */
export function keyOf(...codes: readonly string[]): string {
  return codes.join(";");
}

/** Whether the record stops before this field, as those of an older version do: it and all after it are blank. */
export function stopsBefore(row: TableRow, field: string): boolean {
  const names = row.table.columns.map(({ name }) => name);
  return names.includes(field) && names.slice(names.indexOf(field)).every((name) => row.text(name) === "");
}
