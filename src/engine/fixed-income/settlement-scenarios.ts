// C-VRF-02/2024 §II.1: what settles today or tomorrow may stop covering what settles later.
import type { Day } from "../calendar/day";
import type { Decimal } from "../decimal";
import type { MarginAccount } from "./account";
import type { Holding } from "./holdings";
import { blockMargins, type IsinMargin } from "./initial-margin";

export interface IsinScenarios {
  /** Everything; without today's settlements; without today's and the next business day's. */
  readonly scenarios: readonly IsinMargin[];
  /** The first of those with the largest initial margin less variation margin. */
  readonly worst: IsinMargin;
}

/** Far below a cent and far above the rounding of a division, so that equal scenarios stay equal. */
const COMPARED_DECIMALS = 12;

function comparable(margin: IsinMargin): Decimal {
  return margin.requirement.toDecimalPlaces(COMPARED_DECIMALS);
}

export function tradeScenarios(
  holdings: readonly Holding[],
  account: MarginAccount,
  nextBusinessDay: Day,
): IsinScenarios[] {
  const settledThrough = [-Infinity, account.calculationDate, nextBusinessDay];
  const byScenario = settledThrough.map((day) => blockMargins(holdings, account, "PENDING", day));
  return byScenario[0].map((_, position) => {
    const scenarios = byScenario.map((margins) => margins[position]);
    return {
      scenarios,
      worst: scenarios.reduce((worst, next) => (comparable(next).gt(comparable(worst)) ? next : worst)),
    };
  });
}
