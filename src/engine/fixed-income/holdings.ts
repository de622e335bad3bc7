// C-VRF-02/2024 §II: an account's positions by ISIN and block, each with its variation margin.
import type { Day } from "../calendar/day";
import { compareText, groupBy } from "../collections";
import { type Decimal, sumDecimals } from "../decimal";
import { InputError } from "../input-error";
import type { MarginAccount, Position, PositionStatus, Security } from "./account";
import { referencePrice, type ReferencePrice, refuseSecurity, scheduledCoupons } from "./bond";
import type { Discounting } from "./discounting";
import { type Coupon, couponsInTerm, type Leg, variationMargin, type VariationMargin } from "./variation-margin";

/** The positions of one ISIN and block that share a side, a kind and a settlement date. */
export interface Lot extends Leg {
  readonly status: PositionStatus;
  readonly coupons: readonly Coupon[];
  readonly variationMargin: VariationMargin;
}

export interface Holding extends ReferencePrice {
  readonly security: Security;
  readonly baseRate: Decimal;
  readonly lots: readonly Lot[];
}

/** The trades block is for what settles later (§I): what should have settled before today has failed. */
export function isOverdue(position: Position, calculationDate: Day): boolean {
  return position.status === "PENDING" && position.settlementDate < calculationDate;
}

function sortedGroups<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  return [...groupBy(items, keyOf)].sort(([left], [right]) => compareText(left, right)).map(([, group]) => group);
}

function holdingOf(positions: readonly Position[], account: MarginAccount, discounting: Discounting): Holding {
  const { isin, place } = positions[0];
  const security = account.securities.get(isin);
  if (!security)
    throw new InputError(`${isin} has no price: it is not among the securities`, { ...place, field: "ISIN" });
  const price = referencePrice(security, discounting.nextBusinessDay);
  const baseRate = security.marginRate ?? refuseSecurity(security, "Margin rate", "has no margin rate");
  const coupons = account.coupons?.get(isin) ?? scheduledCoupons(security, account.calculationDate);
  const statusOf = (position: Position): PositionStatus =>
    isOverdue(position, account.calculationDate) ? "FAILED" : position.status;
  const keyOf = (position: Position): string =>
    `${statusOf(position)} ${position.settlementDate} ${position.side} ${position.kind}`;

  // Variation margin is linear within a lot. Adding first is exact, so the order of the rows cannot show in the result.
  const lots = sortedGroups(positions, keyOf).map((alike): Lot => {
    const { side, kind, settlementDate } = alike[0];
    const nominal = sumDecimals(alike.map((position) => position.nominal));
    const leg = { side, kind, settlementDate, nominal, cash: sumDecimals(alike.map((position) => position.cash)) };
    const due = couponsInTerm(leg, coupons, discounting);
    return {
      ...leg,
      status: statusOf(alike[0]),
      coupons: due,
      variationMargin: variationMargin(leg, price.pricePercent, due, discounting, account.repoCoupon),
    };
  });
  return { ...price, security, baseRate, lots };
}

/** In ISIN order. */
export function holdingsOf(account: MarginAccount, discounting: Discounting): Holding[] {
  return sortedGroups(account.positions, (position) => position.isin).map((positions) =>
    holdingOf(positions, account, discounting),
  );
}
