import { once } from "../../../engine/cache";
import { compareText } from "../../../engine/collections";
import { VALUE_NEEDED } from "../../../engine/input-error";
import { missing } from "../../../engine/missing-files";
import { decodeContractCode } from "../../../engine/rates/contract-code";
import type { Payment, Trade } from "../../../engine/rates/trade";
import { tradeError } from "../../../engine/rates/trade-error";
import { splitTrade } from "../../../engine/rates/vanilla-leg";
import { texts } from "../../../formats/table";
import { type ClearingDay, findTable } from "../../clearing-day";
import { type TableRow, tableRows } from "../../table-row";
import { perBook } from "../book-day";
import { groupRows } from "./contract-fields";
import { holidaysOf } from "./holidays";
import { listedCoupons, type TradeCoupons, unsplit } from "./listed-coupons";
import { couponsFromTerms, isFra, type TradeContext } from "./position-terms";
import { valuationDayOf } from "./valuation-day";

/** One trade's rows in the three position files. */
interface TradeRows {
  readonly coupons: readonly TableRow[];
  readonly position: TableRow | undefined;
  readonly considerations: readonly TableRow[];
}

function rowsByTrade(day: ClearingDay, name: string): Map<string, TableRow[]> {
  return groupRows(tableRows(day, "irs", name), "PositionAccount", "CCP Trade Id");
}

function checkCurrency(rows: readonly TableRow[], field: string, currency: string): void {
  const listed = rows.length > 0 ? texts(rows[0].table, field) : [];
  const other = rows.find((row) => listed[row.index] !== currency && !["", currency].includes(row.code(field)));
  other?.refuse(field, {
    en: `it is in both ${currency} and ${other.code(field)}, and cross-currency trades are not valued`,
    es: `está en ${currency} y en ${other.code(field)}, y no se valoran operaciones en dos divisas`,
  });
}

/** The file has no side for a consideration, so its amount's own sign is taken: positive is received. */
function payments({ day }: TradeContext, rows: readonly TableRow[]): Payment[] {
  return rows.flatMap((row): Payment[] => {
    const paymentDay = row.requiredNumber("ConsiderationDate");
    const isSettledEarly = paymentDay > day && ["S", "OTC"].includes(row.code("Consideration Status"));
    return isSettledEarly
      ? []
      : [{ kind: "payment", paymentDay, amount: row.requiredNumber("Amount"), rows: [row.index] }];
  });
}

/** A live swap that CCOUPONS leaves out means that one of the files is incomplete, so it is not quietly rebuilt. */
function couponsOf(trade: TradeContext, rows: TradeRows, first: TableRow, hasCouponFile: boolean): TradeCoupons {
  if (rows.coupons.length > 0) return listedCoupons(trade, rows.coupons);
  if (rows.position && (!hasCouponFile || isFra(trade))) return unsplit(couponsFromTerms(trade, rows.position));
  if ((first.optionalNumber("Maturity Date") ?? Infinity) <= trade.day) return unsplit([]);
  return first.refuse("CCP Trade Id", {
    en: `it has not matured, but ${hasCouponFile ? "CCOUPONS" : "COPINIRSFRA"} has no row for it`,
    es: `no ha vencido, pero ${hasCouponFile ? "CCOUPONS" : "COPINIRSFRA"} no tiene ninguna fila suya`,
  });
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
    if (currency === "") first.refuse("Currency1", VALUE_NEEDED);
    checkCurrency([first], "Currency2", currency);
    checkCurrency(coupons, "Coupon Currency", currency);
    checkCurrency(considerations, "Consideration Currency", currency);
    const hasCouponFile = findTable(day, "irs", "CCOUPONS") !== undefined;
    const { vanillaLegs, others, all } = couponsOf(context, rows, first, hasCouponFile);
    const fees = payments(context, considerations);
    const split = { asOf: context.day, vanillaLegs, otherFlows: [...others, ...fees] };
    const allFlows = once(() => [...all(), ...fees]);
    return splitTrade(identity, split, allFlows);
  } catch (error) {
    return { ...identity, flows: [], failure: tradeError(error, identity, first.place()) };
  }
}

/** Every trade of the day's position files, by account and id. One that cannot be read is there with its failure. */
export const tradesOf: (day: ClearingDay) => readonly Trade[] = perBook((day) => {
  if (!findTable(day, "irs", "CCOUPONS") && !findTable(day, "irs", "COPINIRSFRA"))
    throw missing(["CCOUPONS"], {
      en: "CCOUPONS or COPINIRSFRA is needed for the trades",
      es: "hace falta CCOUPONS o COPINIRSFRA para las operaciones",
    });
  const files = ["CCOUPONS", "COPINIRSFRA", "CCONSIDERATIONS"].map((name) => rowsByTrade(day, name));
  const keys = [...new Set(files.flatMap((file) => [...file.keys()]))].sort(compareText);
  return keys.map((key) => {
    const [coupons, positions, considerations] = files.map((file) => file.get(key) ?? []);
    return tradeOf(day, { coupons, position: positions[0], considerations });
  });
});
