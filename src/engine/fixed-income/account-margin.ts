// C-VRF-02/2024 §I and §IV: the four blocks of an account's margin, and their sum.
import { type Decimal, sumDecimals, ZERO } from "../decimal";
import type { MarginAccount } from "./account";
import { countryOf } from "./bond";
import { applyCorporateActions, type CashPosition } from "./cash-positions";
import { type Discounting, discountingOn } from "./discounting";
import { type Holding, holdingsOf, splitHold } from "./holdings";
import { blockMargins, type IsinMargin } from "./initial-margin";
import { applyOffsets, discountOf, type Offset } from "./offsets";
import { type IsinScenarios, tradeScenarios } from "./settlement-scenarios";

export interface TradesBlock {
  readonly isins: readonly IsinScenarios[];
  readonly offsets: readonly Offset[];
  /** What more the offsets would take off if priority alone ordered them. */
  readonly furtherDiscountByPriority: Decimal;
  /** The worst scenarios less the discounts, before the floor at zero. */
  readonly requirement: Decimal;
  readonly margin: Decimal;
}

/** The failed block, or the held one, which is margined alike (C-VRF-02/2024 §II.3). */
export interface UnsettledBlock {
  readonly isins: readonly (IsinMargin & { readonly margin: Decimal })[];
  readonly margin: Decimal;
}

export interface AccountMargin {
  readonly account: MarginAccount;
  readonly discounting: Discounting;
  readonly holdings: readonly Holding[];
  readonly trades: TradesBlock;
  readonly failed: UnsettledBlock;
  readonly held: UnsettledBlock;
  readonly cash: { readonly positions: readonly CashPosition[]; readonly balance: Decimal; readonly margin: Decimal };
  readonly total: Decimal;
}

function notBelowZero(amount: Decimal): Decimal {
  return amount.gt(0) ? amount : ZERO;
}

function tradesBlock(holdings: readonly Holding[], account: MarginAccount, discounting: Discounting): TradesBlock {
  const isins = tradeScenarios(holdings, account, discounting.nextBusinessDay);
  const worst = isins.map((isin) => isin.worst);
  const rules = account.accountType === "GROSS" ? [] : (account.offsets ?? []);
  const offsets = applyOffsets(worst, rules, "countries-first");
  const discount = discountOf(offsets);
  const hasBorders = new Set(worst.map(({ holding }) => countryOf(holding.security))).size > 1;
  const byPriority = hasBorders ? discountOf(applyOffsets(worst, rules, "priority")) : discount;
  const furtherDiscountByPriority = byPriority.minus(discount).toDecimalPlaces(2);
  // One ISIN's gain lowers what the others need, in this block only.
  const requirement = sumDecimals(worst.map((isin) => isin.requirement)).minus(discount);
  return { isins, offsets, furtherDiscountByPriority, requirement, margin: notBelowZero(requirement) };
}

function unsettledBlock(margins: readonly IsinMargin[]): UnsettledBlock {
  const isins = margins.map((isin) => ({ ...isin, margin: notBelowZero(isin.requirement) }));
  return { isins, margin: sumDecimals(isins.map((isin) => isin.margin)) };
}

export function accountMargin(account: MarginAccount): AccountMargin {
  const discounting = discountingOn(account.calculationDate, account.curve, account.dayCount);
  const { cashPositions, inSecurities } = applyCorporateActions(
    account.positions.flatMap(splitHold),
    account.corporateActions ?? [],
    account.calculationDate,
    discounting.nextBusinessDay,
  );
  const holdings = holdingsOf(inSecurities, account, discounting);
  const trades = tradesBlock(holdings, account, discounting);
  const failed = unsettledBlock(blockMargins(holdings, account, "FAILED"));
  const held = unsettledBlock(blockMargins(holdings, account, "HELD"));
  // C-VRF-02/2024 §III.3: cash owed adds to the margin; cash to be received takes nothing off it.
  const balance = sumDecimals([...(account.cashItems ?? []), ...cashPositions.map(({ amount }) => amount)]);
  const cash = { positions: cashPositions, balance, margin: notBelowZero(balance.neg()) };
  const total = sumDecimals([trades.margin, failed.margin, held.margin, cash.margin]);
  return { account, discounting, holdings, trades, failed, held, cash, total };
}
