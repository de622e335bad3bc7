// C-VRF-02/2024 §III.2: each ISIN's initial margin in one block and scenario, less its variation margin (§IV).
import type { Day } from "../calendar/day";
import { groupBy } from "../collections";
import { Decimal, sumDecimals, ZERO } from "../decimal";
import type { AccountType } from "../settlement/side";
import type { MarginAccount, PositionStatus } from "./account";
import type { Holding, Subtotal } from "./holdings";
import { DOUBLE_BEYOND_DAYS, largePositionIncrease, marginRate } from "./margin-rate";
import { marketValueOf } from "./variation-margin";

export interface IsinMargin {
  readonly holding: Holding;
  readonly bought: Decimal;
  readonly sold: Decimal;
  readonly largePositionIncrease: Decimal;
  readonly settlesBeyondYear: boolean;
  readonly marginRate: Decimal;
  readonly initialMargin: Decimal;
  readonly presentCash: Decimal;
  readonly presentCoupons: Decimal;
  readonly variationMargin: Decimal;
  /** Initial margin less variation margin. Negative if the gain is the larger. */
  readonly requirement: Decimal;
}

function nominalAtRisk(bought: Decimal, sold: Decimal, status: PositionStatus, accountType: AccountType): Decimal {
  // A failed or held purchase may settle without the sale, so neither covers the other.
  if (status !== "PENDING") return bought.plus(sold);
  return accountType === "NET" ? bought.minus(sold).abs() : Decimal.max(bought, sold);
}

function added(subtotals: readonly Subtotal[], part: "bought" | "sold" | "presentCash" | "presentCoupons"): Decimal {
  return sumDecimals(subtotals.map((subtotal) => subtotal[part]));
}

/** One line for each holding that has positions in the block, even if all are taken as settled. */
export function blockMargins(
  holdings: readonly Holding[],
  account: MarginAccount,
  status: PositionStatus,
  settledThrough: Day = -Infinity,
): IsinMargin[] {
  const selections = holdings
    .filter((holding) => holding.subtotals.some((subtotal) => subtotal.status === status))
    .map((holding) => {
      const open = holding.subtotals.filter(
        (subtotal) => subtotal.status === status && subtotal.lastSettlementDate > settledThrough,
      );
      return { holding, open, bought: added(open, "bought"), sold: added(open, "sold") };
    });

  const stepsByTranche = groupBy(account.largePositions ?? [], (step): string | undefined => step.tranche);
  const increases = new Map<string | undefined, Decimal>();
  for (const [tranche, members] of groupBy(selections, ({ holding }) => holding.security.tranche)) {
    const netNominal = sumDecimals(members.map(({ bought, sold }) => bought.minus(sold)));
    increases.set(tranche, largePositionIncrease(stepsByTranche.get(tranche) ?? [], netNominal));
  }

  return selections.map(({ holding, open, bought, sold }): IsinMargin => {
    const increase = increases.get(holding.security.tranche) ?? ZERO;
    const settlesBeyondYear = open.some(
      ({ lastSettlementDate }) => lastSettlementDate - account.calculationDate > DOUBLE_BEYOND_DAYS,
    );
    const rate = marginRate(holding.baseRate, increase, settlesBeyondYear);
    const atRisk = nominalAtRisk(bought, sold, status, account.accountType ?? "NET");
    const initialMargin = marketValueOf(atRisk, holding.pricePercent).times(rate);
    const [presentCash, presentCoupons] = [added(open, "presentCash"), added(open, "presentCoupons")];
    const variationMargin = marketValueOf(bought.minus(sold), holding.pricePercent)
      .plus(presentCash)
      .plus(presentCoupons);
    return {
      holding,
      bought,
      sold,
      largePositionIncrease: increase,
      settlesBeyondYear,
      marginRate: rate,
      initialMargin,
      presentCash,
      presentCoupons,
      variationMargin,
      requirement: initialMargin.minus(variationMargin),
    };
  });
}
