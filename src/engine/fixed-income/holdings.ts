// C-VRF-02/2024 §II: an account's positions by ISIN and block, with their cash and coupons discounted.
import type { Day } from "../calendar/day";
import { groupBy, sortedGroups } from "../collections";
import { type Decimal, sumDecimals } from "../decimal";
import { InputError } from "../input-error";
import type { Side } from "../settlement/side";
import type { MarginAccount, Position, PositionStatus, Security } from "./account";
import { couponsOf, referencePrice, type ReferencePrice, refuseSecurity } from "./bond";
import type { Discounting } from "./discounting";
import { withTranche } from "./residual-life";
import { type Coupon, couponsInTerm, type Leg, presentCash, presentCoupons } from "./variation-margin";

/** The positions of one ISIN and block that share a side, a kind and a settlement date. */
export interface Lot extends Leg {
  readonly status: PositionStatus;
  readonly coupons: readonly Coupon[];
}

/** The lots of one block that the three scenarios take or leave together: due today, tomorrow or later. */
export interface Subtotal {
  readonly status: PositionStatus;
  readonly lastSettlementDate: Day;
  readonly bought: Decimal;
  readonly sold: Decimal;
  readonly presentCash: Decimal;
  readonly presentCoupons: Decimal;
}

export interface Holding extends ReferencePrice {
  readonly security: Security;
  readonly baseRate: Decimal;
  readonly lots: readonly Lot[];
  readonly subtotals: readonly Subtotal[];
}

/** The trades block is for what settles later (C-VRF-02/2024 §I): what should have settled before today has failed. */
export function isOverdue(position: Position, calculationDate: Day): boolean {
  return position.status === "PENDING" && position.settlementDate < calculationDate;
}

/** C-VRF-02/2024 §II.3: the held part of a trade is margined apart from the rest, each with its share of the cash. */
export function splitHold(position: Position): Position[] {
  const { heldNominal, nominal, cash, status } = position;
  if (!heldNominal || status === "FAILED") return [position];
  const heldCash = cash.times(heldNominal).div(nominal).toDecimalPlaces(2);
  if (heldNominal.eq(nominal)) return [{ ...position, status: "HELD" }];
  return [
    { ...position, status: "HELD", nominal: heldNominal, cash: heldCash },
    { ...position, status: "PENDING", nominal: nominal.minus(heldNominal), cash: cash.minus(heldCash) },
  ];
}

/** Variation margin is linear within a lot. Adding first is exact, so the order of the rows cannot show in the result. */
function lotsOf(
  positions: readonly Position[],
  coupons: readonly Coupon[],
  today: Day,
  discounting: Discounting,
): Lot[] {
  const statusOf = (position: Position): PositionStatus => (isOverdue(position, today) ? "FAILED" : position.status);
  const keyOf = (position: Position): string =>
    `${position.settlementDate} ${statusOf(position)} ${position.side} ${position.kind}`;
  return sortedGroups(positions, keyOf).map(([first, ...others]) => ({
    side: first.side,
    kind: first.kind,
    settlementDate: first.settlementDate,
    nominal: others.reduce((total, position) => total.plus(position.nominal), first.nominal),
    cash: others.reduce((total, position) => total.plus(position.cash), first.cash),
    status: statusOf(first),
    coupons: couponsInTerm(first, coupons, discounting),
  }));
}

function subtotalOf(lots: readonly Lot[], account: MarginAccount, discounting: Discounting): Subtotal {
  const nominalOf = (side: Side): Decimal =>
    sumDecimals(lots.filter((lot) => lot.side === side).map((lot) => lot.nominal));
  const withCoupons = lots.filter((lot) => lot.coupons.length > 0);
  return {
    status: lots[0].status,
    lastSettlementDate: lots.reduce((last, lot) => Math.max(last, lot.settlementDate), -Infinity),
    bought: nominalOf("BUY"),
    sold: nominalOf("SELL"),
    presentCash: sumDecimals(lots.map((lot) => presentCash(lot, discounting))),
    presentCoupons: sumDecimals(
      withCoupons.map((lot) => presentCoupons(lot, lot.coupons, discounting, account.repoCoupon)),
    ),
  };
}

function holdingOf(positions: readonly Position[], account: MarginAccount, discounting: Discounting): Holding {
  const { isin, place } = positions[0];
  const stated = account.securities.get(isin);
  if (!stated)
    throw new InputError(
      {
        en: `${isin} has no price: it is not among the securities`,
        es: `${isin} no tiene precio: no figura entre los valores`,
      },
      { ...place, field: "ISIN" },
    );
  const security = withTranche(stated, account.lifeTranches ?? [], account.calculationDate);
  const price = referencePrice(security, discounting.nextBusinessDay);
  const baseRate =
    security.marginRate ??
    refuseSecurity(security, "Margin rate", { en: "has no margin rate", es: "no tiene parámetro de garantía" });
  const coupons = couponsOf(security, account, account.calculationDate);
  const lots = lotsOf(positions, coupons, account.calculationDate, discounting);
  const timing = ({ settlementDate }: Lot): string =>
    settlementDate <= account.calculationDate
      ? "today"
      : settlementDate <= discounting.nextBusinessDay
        ? "tomorrow"
        : "later";
  const subtotals = [...groupBy(lots, (lot) => lot.status + timing(lot)).values()].map((together) =>
    subtotalOf(together, account, discounting),
  );
  return { ...price, security, baseRate, lots, subtotals };
}

/** In ISIN order. */
export function holdingsOf(
  positions: readonly Position[],
  account: MarginAccount,
  discounting: Discounting,
): Holding[] {
  return sortedGroups(positions, (position) => position.isin).map((ofIsin) => holdingOf(ofIsin, account, discounting));
}
