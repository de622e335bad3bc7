import { compareText, groupBy } from "../../../engine/collections";
import { MissingInputError } from "../../../engine/input-error";
import { decodeContractCode } from "../../../engine/rates/contract-code";
import type { Coupon, Payment, Trade } from "../../../engine/rates/trade";
import { tradeError } from "../../../engine/rates/trade-error";
import { type ClearingDay, findTable, perDay } from "../../clearing-day";
import { holidaysOf } from "./holidays";
import { listedCoupons } from "./listed-coupons";
import { valuationDayOf } from "./market";
import { couponsFromTerms, isFra, type TradeContext } from "./position-terms";
import { type TableRow, tableRows } from "./table-row";

/** One trade's rows in the three position files. */
interface TradeRows {
  readonly coupons: readonly TableRow[];
  readonly position: TableRow | undefined;
  readonly considerations: readonly TableRow[];
}

function rowsByTrade(day: ClearingDay, name: string): Map<string, TableRow[]> {
  const byAccount = groupBy(tableRows(findTable(day, "irs", name)), (row) => row.text("PositionAccount"));
  return new Map(
    [...byAccount].flatMap(([account, rows]) =>
      [...groupBy(rows, (row) => row.text("CCP Trade Id"))].map(([id, own]) => [`${account}\n${id}`, own] as const),
    ),
  );
}

function checkCurrency(rows: readonly TableRow[], field: string, currency: string): void {
  const other = rows.find(
    (row) => row.text(field) !== currency && row.text(field) !== "" && row.code(field) !== currency,
  );
  other?.refuse(field, `it is in both ${currency} and ${other.code(field)}, and cross-currency trades are not valued`);
}

/** The file has no side for a consideration, so its amount's own sign is taken: positive is received. */
function payments({ day }: TradeContext, rows: readonly TableRow[]): Payment[] {
  return rows.flatMap((row): Payment[] => {
    const paymentDay = row.number("ConsiderationDate");
    const isSettledEarly = paymentDay > day && ["S", "OTC"].includes(row.code("Consideration Status"));
    return isSettledEarly ? [] : [{ kind: "payment", paymentDay, amount: row.number("Amount"), rows: [row.position] }];
  });
}

/** A live swap that CCOUPONS leaves out means that one of the files is incomplete, so it is not quietly rebuilt. */
function couponsOf(trade: TradeContext, rows: TradeRows, first: TableRow, hasCouponFile: boolean): Coupon[] {
  if (rows.coupons.length > 0) return listedCoupons(trade, rows.coupons);
  if (rows.position && (!hasCouponFile || isFra(trade))) return couponsFromTerms(trade, rows.position);
  if ((first.optional("Maturity Date") ?? Infinity) <= trade.day) return [];
  return first.refuse(
    "CCP Trade Id",
    `it has not matured, but ${hasCouponFile ? "CCOUPONS" : "COPINIRSFRA"} has no row for it`,
  );
}

function tradeOf(day: ClearingDay, rows: TradeRows): Trade {
  const { coupons, position, considerations } = rows;
  const first = coupons[0] ?? position ?? considerations[0];
  const origin = coupons.length > 0 ? "CCOUPONS" : position ? "COPINIRSFRA" : "CCONSIDERATIONS";
  const contractCode = first.code(origin === "CCONSIDERATIONS" ? "Contract Code" : "ContractCode");
  const contract = decodeContractCode(contractCode);
  const currency =
    first.code("Currency1") ||
    coupons[0]?.code("Coupon Currency") ||
    contract?.currency ||
    first.code("Settlement Currency");
  const [id, positionAccount] = [first.text("CCP Trade Id"), first.text("PositionAccount")];
  const identity = { id, positionAccount, currency, contractCode, origin } as const;
  const context = { currency, contract, position, day: valuationDayOf(day), holidays: holidaysOf(day) };
  try {
    if (currency === "") first.refuse("Currency1", "a value is needed");
    checkCurrency([first], "Currency2", currency);
    checkCurrency(coupons, "Coupon Currency", currency);
    checkCurrency(considerations, "Consideration Currency", currency);
    const hasCouponFile = findTable(day, "irs", "CCOUPONS") !== undefined;
    const flows = [...couponsOf(context, rows, first, hasCouponFile), ...payments(context, considerations)];
    return { ...identity, flows };
  } catch (error) {
    return { ...identity, flows: [], failure: tradeError(error, identity, first.place()) };
  }
}

/** Every trade of the day's position files, by account and id. One that cannot be read is there with its failure. */
export const tradesOf: (day: ClearingDay) => readonly Trade[] = perDay((day) => {
  if (!findTable(day, "irs", "CCOUPONS") && !findTable(day, "irs", "COPINIRSFRA"))
    throw new MissingInputError("CCOUPONS or COPINIRSFRA is needed for the trades", ["CCOUPONS"]);
  const files = ["CCOUPONS", "COPINIRSFRA", "CCONSIDERATIONS"].map((name) => rowsByTrade(day, name));
  const keys = [...new Set(files.flatMap((file) => [...file.keys()]))].sort(compareText);
  return keys.map((key) => {
    const [coupons, positions, considerations] = files.map((file) => file.get(key) ?? []);
    return tradeOf(day, { coupons, position: positions[0], considerations });
  });
});
