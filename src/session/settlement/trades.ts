import { Decimal, ZERO } from "../../engine/decimal";
import { cashAtPrice, type Release, type Trade, unitPriceOf } from "../../engine/settlement/instruction";
import type { AccountType, Side } from "../../engine/settlement/side";
import type { Table } from "../../formats/table";
import { ABOVE_ZERO, checked, type NumberRule, UNSIGNED } from "../../formats/values/rules";
import { rowsOfTable, type TableRow } from "../table-row";

function isInstruction(row: TableRow): boolean {
  return !["", "NONE"].includes(row.code("Instruction type"));
}

/** On any row but one of BME's own instructions, a minus is a sign convention that would turn the trade round. */
export function cashOf(row: TableRow): Decimal {
  return new Decimal(checked(row.requiredNumber("Cash"), isInstruction(row) ? undefined : UNSIGNED, row.place("Cash")));
}

/** A column that stands in for a blank one, so its rule holds only where it is used. Zero is an empty cell. */
function fallback(row: TableRow, field: string, rule: NumberRule): Decimal | undefined {
  const value = row.optionalNumber(field);
  return value ? new Decimal(checked(value, rule, row.place(field))) : undefined;
}

/** Cash that is given is the contract's, so it comes before the price. */
function sizeOf(row: TableRow): Pick<Trade, "quantity" | "cash" | "unitPrice"> {
  const shares = row.optionalDecimal("Quantity");
  const quantity = shares ?? fallback(row, "Nominal", UNSIGNED);
  if (isInstruction(row)) return { quantity: quantity ?? ZERO, cash: cashOf(row) };
  if (!quantity)
    row.refuse("Quantity", {
      en: "a quantity or a nominal above zero is needed",
      es: "hace falta una cantidad o un nominal mayor que cero",
    });
  const counted = shares ? "shares" : "nominal";
  if (row.optionalNumber("Cash")) {
    const [cash, unitPrice] = [cashOf(row), unitPriceOf(row.optionalDecimal("Price") ?? ZERO, counted)];
    // A price that does not give the cash, such as a clean one, cannot value a part of the trade.
    return { quantity, cash, unitPrice: cashAtPrice(quantity, unitPrice).eq(cash) ? unitPrice : undefined };
  }
  const price =
    fallback(row, "Price", ABOVE_ZERO) ??
    row.refuse("Price", { en: "a price or the cash is needed", es: "hace falta el precio o el efectivo" });
  const unitPrice = unitPriceOf(price, counted);
  return { quantity, cash: cashAtPrice(quantity, unitPrice), unitPrice };
}

/** The reader has already turned a class into the registration that C-RV-03/2025 §1 gives it. */
function statedType(row: TableRow): AccountType | undefined {
  const [type, ofClass] = [row.text("Account type"), row.text("Account class")];
  if (type && ofClass && type !== ofClass) {
    row.refuse("Account class", {
      en: `an account of this class is ${ofClass}, not ${type} (C-RV-03/2025 §1)`,
      es: `una cuenta de esta clase es ${ofClass}, no ${type} (C-RV-03/2025 §1)`,
    });
  }
  return ((type || ofClass) as AccountType) || undefined;
}

function tradeOf(
  row: TableRow,
  accountTypes: ReadonlyMap<string, AccountType | undefined>,
  otherwise: AccountType,
): Trade {
  const account = row.text("Account");
  const status = row.text("Status");
  const size = sizeOf(row);
  return {
    id: row.text("Trade"),
    account,
    accountType: statedType(row) ?? accountTypes.get(account) ?? otherwise,
    isin: row.code("ISIN"),
    side: row.text("Side") as Side,
    ...size,
    tradeDate: row.requiredNumber("Trade date"),
    settlementDate: row.requiredNumber("Settlement date"),
    exclusion: status === "FAILED" || status === "BUY-IN" ? status : undefined,
    heldQuantity: row.optionalDecimal("Held quantity") ?? (status === "HELD" ? size.quantity : undefined),
    place: row.place(),
  };
}

/** An account's type need stand in only one of its rows. `accountType` is for the accounts that state none. */
export function readTrades(table: Table, accountType: AccountType = "NET"): Trade[] {
  const rows = rowsOfTable(table);
  const stated = rows.filter(statedType);
  const accountTypes = new Map(stated.map((row) => [row.text("Account"), statedType(row)]));
  return rows.map((row) => tradeOf(row, accountTypes, accountType));
}

export function readReleases(table: Table | undefined): Release[] {
  return rowsOfTable(table).map((row) => ({
    trade: row.text("Trade"),
    quantity: row.optionalDecimal("Quantity") ?? undefined,
    date: row.optionalNumber("Date") ?? undefined,
    place: row.place(),
  }));
}
