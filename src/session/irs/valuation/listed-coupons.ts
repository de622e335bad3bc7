import { groupBy } from "../../../engine/collections";
import { InputError, resultOrFault } from "../../../engine/input-error";
import { fileNeeded, missing } from "../../../engine/missing-files";
import { fraCoupon } from "../../../engine/rates/leg";
import type { Coupon, IndexReference } from "../../../engine/rates/trade";
import type { VanillaLeg } from "../../../engine/rates/vanilla-leg";
import { numbers } from "../../../formats/table";
import type { TableRow } from "../../table-row";
import { compoundedCoupon, mayCompound } from "./compounded-coupon";
import { floatsIn, groupRows, signIn } from "./contract-fields";
import { type CouponLeg, periodOf, regularMonthsOf } from "./coupon-period";
import { rateIn } from "./indexes";
import { legIndex } from "./leg-index";
import { fraBuyerSign, fraIndex, indexTenorSymbol, isFra, positionLeg, type TradeContext } from "./position-terms";
import { splitVanillaRows } from "./vanilla-rows";

/** A trade's coupons: `vanillaLegs` and `others` together are the same as `all()`. */
export interface TradeCoupons {
  readonly vanillaLegs: readonly VanillaLeg[];
  readonly others: readonly Coupon[];
  all(): readonly Coupon[];
}

export function unsplit(coupons: readonly Coupon[]): TradeCoupons {
  return { vanillaLegs: [], others: coupons, all: () => coupons };
}

function indexOfLeg(trade: TradeContext, sign: 1 | -1, rows: readonly TableRow[]): IndexReference {
  const { position } = trade;
  const leg = positionLeg(trade, sign);
  const name = rows[0].text("Floating_Index") || (leg && position ? position.text(`Index ${leg}`) : "");
  const tenorSymbol = leg && position ? indexTenorSymbol(position, leg) : "";
  return legIndex(trade, name, tenorSymbol, regularMonthsOf(rows));
}

function legsOf(trade: TradeContext, rows: readonly TableRow[]): CouponLeg[] {
  const starts = numbers(rows[0].table, "startDate");
  const ends = numbers(rows[0].table, "endDate");
  const byDates = (left: TableRow, right: TableRow): number =>
    starts[left.index] - starts[right.index] || ends[left.index] - ends[right.index];
  const legs = [...groupRows(rows, "Leg_Side", "Leg type", "Floating_Index").values()].map((legRows): CouponLeg => {
    legRows.sort(byDates);
    const sign = signIn(legRows[0], "Leg_Side");
    const index = floatsIn(legRows[0], "Leg type") ? indexOfLeg(trade, sign, legRows) : undefined;
    return { trade, sign, index, rows: legRows };
  });
  const [received, paid] = [1, -1].map((side) => legs.find(({ sign }) => sign === side)?.index?.implied);
  if (received && received === paid && new Set(trade.contract?.benchmarks).size > 1)
    throw fileNeeded("COPINIRSFRA", {
      en: "to tell which index each leg follows",
      es: "para saber qué índice sigue cada pata",
    });
  return legs.sort((left, right) => Number(!!left.index) - Number(!!right.index) || left.sign - right.sign);
}

/** Settled ahead of its date, or between the parties, so the CCP will not pay it. */
function isSettledEarly({ day }: TradeContext, row: TableRow): boolean {
  const settled = row.code("Settled");
  return (settled === "OTC" || settled === "YES") && row.requiredNumber("Payment date") > day;
}

function simpleCoupon(leg: CouponLeg, row: TableRow): Coupon {
  const [paymentDay, periods] = [row.requiredNumber("Payment date"), [periodOf(leg, row)]];
  const coupon: Coupon = {
    kind: "coupon",
    sign: leg.sign,
    paymentDay,
    periods,
    compounding: "none",
    rows: [row.index],
  };
  if (leg.trade.contract?.product !== "ZCS" || leg.index || leg.rows.length > 1) return coupon;
  return { ...coupon, ifCompounded: resultOrFault(() => compoundedCoupon(leg, [row])) };
}

function legCoupons(leg: CouponLeg, legRows: readonly TableRow[]): Coupon[] {
  const coupons: Coupon[] = [];
  const compounding: TableRow[] = [];
  const add = (row: TableRow, read: () => Coupon): void => {
    try {
      coupons.push(read());
    } catch (error) {
      // A coupon that is already paid is no part of today's value, whatever its row lacks.
      if (!(error instanceof InputError) || row.requiredNumber("Payment date") > leg.trade.day) throw error;
    }
  };
  for (const row of legRows) {
    if (isSettledEarly(leg.trade, row)) continue;
    if (mayCompound(leg, row)) compounding.push(row);
    else add(row, () => simpleCoupon(leg, row));
  }
  for (const rows of groupBy(compounding, (row) => row.requiredNumber("Payment date")).values())
    add(rows[0], () => compoundedCoupon(leg, rows));
  return coupons;
}

/** An FRA may be listed as a fixed row and a floating row, or as either alone. It is one payment all the same. */
function listedFra(trade: TradeContext, rows: readonly TableRow[]): Coupon[] {
  const [floating, fixed] = [true, false].map((floats) => rows.find((row) => floatsIn(row, "Leg type") === floats));
  if (rows.length > Number(!!floating) + Number(!!fixed))
    rows[1].refuse("Leg type", {
      en: "an FRA has at most one fixed row and one floating row",
      es: "un FRA tiene como máximo una fila fija y una variable",
    });
  const row = floating ?? rows[0];
  if (isSettledEarly(trade, row)) return [];
  const sign = (signIn(row, "Leg_Side") === 1) === (row === floating) ? 1 : -1;
  if (floating && fixed && signIn(fixed, "Leg_Side") === sign)
    row.refuse("Leg_Side", {
      en: "both rows of the FRA are on one side",
      es: "las dos filas del FRA tienen el mismo sentido",
    });
  if (rows.length === 1 && row.text("Side") !== "" && fraBuyerSign(row) !== sign)
    row.refuse("Leg_Side", {
      en: "it contradicts Side, by which the buyer of an FRA pays the fixed rate",
      es: "contradice a Side, según el cual el comprador de un FRA paga el tipo fijo",
    });
  const agreedRate = (fixed && rateIn(fixed, "rate")) ?? trade.position?.requiredNumber("FRAFixedRate");
  if (agreedRate === undefined)
    throw missing(["COPINIRSFRA"], {
      en: "CCOUPONS has no fixed row for the FRA, so COPINIRSFRA is needed",
      es: "CCOUPONS no tiene la fila fija del FRA, por lo que hace falta COPINIRSFRA",
    });

  const index = fraIndex(trade, row.text("Floating_Index"));
  const listed = periodOf({ trade, sign, index, rows: [row] }, row);
  // A fixed row's rate is the agreed one, never a fixing.
  const period = floating ? listed : { ...listed, rate: { index, fixingDay: row.optionalNumber("fixingDate") } };
  const coupon = fraCoupon(sign, period, agreedRate, row.requiredNumber("Payment date"));
  return [{ ...coupon, rows: rows.map(({ index }) => index) }];
}

/** A trade's coupons from its rows of CCOUPONS. BME's amounts, discount factors and values are never read. */
export function listedCoupons(trade: TradeContext, rows: readonly TableRow[]): TradeCoupons {
  if (isFra(trade)) return unsplit(listedFra(trade, rows));
  const legs = legsOf(trade, rows).map((leg) => ({ leg, ...splitVanillaRows(leg) }));
  return {
    vanillaLegs: legs.flatMap(({ vanillaLeg }) => vanillaLeg ?? []),
    others: legs.flatMap(({ leg, otherRows }) => legCoupons(leg, otherRows)),
    all: () => legs.flatMap(({ leg }) => legCoupons(leg, leg.rows)),
  };
}
