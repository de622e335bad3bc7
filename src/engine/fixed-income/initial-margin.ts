// C-VRF-02/2024 §III.2: each ISIN's initial margin in one block and scenario, less its variation margin (§IV).
import { groupBy } from "../collections";
import { Decimal, sumDecimals, ZERO } from "../decimal";
import type { AccountType, Side } from "../settlement/side";
import type { MarginAccount, PositionStatus } from "./account";
import type { Holding, Lot } from "./holdings";
import { DOUBLE_BEYOND_DAYS, largePositionIncrease, marginRate } from "./margin-rate";
import { marketValueOf } from "./variation-margin";

export interface IsinMargin {
  readonly holding: Holding;
  readonly lots: readonly Lot[];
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

function nominalOf(lots: readonly Lot[], side: Side): Decimal {
  return sumDecimals(lots.filter((lot) => lot.side === side).map((lot) => lot.nominal));
}

/** One line for each holding that has positions in the block, even if the scenario leaves none of them in. */
export function blockMargins(
  holdings: readonly Holding[],
  account: MarginAccount,
  status: PositionStatus,
  inScenario: (lot: Lot) => boolean = () => true,
): IsinMargin[] {
  const selections = holdings
    .filter((holding) => holding.lots.some((lot) => lot.status === status))
    .map((holding) => {
      const lots = holding.lots.filter((lot) => lot.status === status && inScenario(lot));
      return { holding, lots, bought: nominalOf(lots, "BUY"), sold: nominalOf(lots, "SELL") };
    });

  const stepsByTranche = groupBy(account.largePositions ?? [], (step): string | undefined => step.tranche);
  const increases = new Map<string | undefined, Decimal>();
  for (const [tranche, members] of groupBy(selections, ({ holding }) => holding.security.tranche)) {
    const netNominal = sumDecimals(members.map(({ bought, sold }) => bought.minus(sold)));
    increases.set(tranche, largePositionIncrease(stepsByTranche.get(tranche) ?? [], netNominal));
  }

  return selections.map(({ holding, lots, bought, sold }): IsinMargin => {
    const increase = increases.get(holding.security.tranche) ?? ZERO;
    const settlesBeyondYear = lots.some((lot) => lot.settlementDate - account.calculationDate > DOUBLE_BEYOND_DAYS);
    const rate = marginRate(holding.baseRate, increase, settlesBeyondYear);
    const atRisk = nominalAtRisk(bought, sold, status, account.accountType ?? "NET");
    const initialMargin = marketValueOf(atRisk, holding.pricePercent).times(rate);
    const variationMargin = sumDecimals(lots.map((lot) => lot.variationMargin.total));
    return {
      holding,
      lots,
      bought,
      sold,
      largePositionIncrease: increase,
      settlesBeyondYear,
      marginRate: rate,
      initialMargin,
      presentCash: sumDecimals(lots.map((lot) => lot.variationMargin.presentCash)),
      presentCoupons: sumDecimals(lots.map((lot) => lot.variationMargin.presentCoupons)),
      variationMargin,
      requirement: initialMargin.minus(variationMargin),
    };
  });
}
