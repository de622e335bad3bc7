import { isoDay } from "../engine/calendar/day";
import type { Compared } from "../report/analytics/comparison";
import { contractOf, startOf } from "../report/analytics/what-if";
import { HEADLINE_FIGURES, headlineFigures } from "../report/irs/margin-report";
import { difference } from "../session/analytics/changed-margin";
import type { PricedSwap } from "../session/analytics/new-swaps";

export function comparedJson(compared: Compared): object {
  const [before, after] = [compared.before, compared.after].map(headlineFigures);
  const change = HEADLINE_FIGURES.map((figure) => [figure, difference(before[figure], after[figure])]);
  return { before, after, change: Object.fromEntries(change) };
}

export function swapJson({ trade, side, notional, rate }: PricedSwap): object {
  return { contract: contractOf(trade), side, notional, rate, start: isoDay(startOf(trade)) };
}
