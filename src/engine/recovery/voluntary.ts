// Digital Assets General Conditions §1.14.2: voluntary contributions, their surplus, and amounts recovered.
import { compareText } from "../collections";
import { Decimal, sumDecimals, ZERO } from "../decimal";
import type { ContinuityDay, FundMember } from "./continuity";

export interface MemberOutcome {
  readonly member: string;
  readonly continuity: Decimal;
  readonly voluntary: Decimal;
  /** The surplus of its voluntary contribution, which counts towards the new default fund. */
  readonly toNewFund: Decimal;
  readonly recovered: Decimal;
  /** What it paid, less the surplus and what comes back. */
  readonly cost: Decimal;
}

export interface DefaultOutcome {
  readonly members: readonly MemberOutcome[];
  /** What the continuity contributions left, and voluntary ones are asked to cover. */
  readonly netDebitBalance: Decimal;
  /** The part of it that was never called, as it is dated outside the period or on a closing day. */
  readonly neverCalled: Decimal;
  readonly stillUncovered: Decimal;
  /** Recovered beyond these two layers, and so due to the earlier lines of defence. */
  readonly forEarlierResources: Decimal;
}

function shareOf(amount: Decimal, part: Decimal, whole: Decimal): Decimal {
  return whole.isZero() ? ZERO : amount.times(part).div(whole);
}

export function defaultOutcome(
  members: readonly FundMember[],
  days: readonly ContinuityDay[],
  recovered: Decimal,
): DefaultOutcome {
  const fund = sumDecimals(members.map((member) => member.fund));
  const offered = sumDecimals(members.map((member) => member.voluntary ?? ZERO));
  const called = sumDecimals(days.map((day) => day.called));
  const netDebitBalance = sumDecimals(days.map((day) => day.uncoveredLoss)).minus(called);
  const used = Decimal.min(offered, netDebitBalance);
  const uncovered = netDebitBalance.minus(used);

  // What is recovered goes back up the waterfall: the last loss to be met is the first made good.
  let left = recovered;
  const [toUncovered, toVoluntary, toContinuity] = [uncovered, used, called].map((layer) => {
    const taken = Decimal.min(left, layer);
    left = left.minus(taken);
    return taken;
  });
  const outcomes = members.map(({ member, fund: ownFund, voluntary = ZERO }): MemberOutcome => {
    const continuity = shareOf(called, ownFund, fund);
    const toNewFund = shareOf(offered.minus(used), voluntary, offered);
    const back = shareOf(toVoluntary, voluntary, offered).plus(shareOf(toContinuity, ownFund, fund));
    const cost = continuity.plus(voluntary).minus(toNewFund).minus(back);
    return { member, continuity, voluntary, toNewFund, recovered: back, cost };
  });
  return {
    members: outcomes.sort((first, second) => compareText(first.member, second.member)),
    netDebitBalance,
    neverCalled: Decimal.min(netDebitBalance, fund.minus(called)),
    stillUncovered: uncovered.minus(toUncovered),
    forEarlierResources: left,
  };
}
