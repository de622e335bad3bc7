import type { Lots } from "../../engine/analytics/hedge-search";
import { groupBy, sum } from "../../engine/collections";
import type { Exposure } from "../../engine/irs/exposure";
import { flooredBaseMargin, initialMarginFloor, totalInitialMargin } from "../../engine/irs/initial-margin";
import { positionSizeAdjustment } from "../../engine/irs/position-size/adjustment";
import { expectedShortfall, pnlBy, type TailMeasure, valueAtRisk } from "../../engine/irs/tail";
import type { ClearingDay } from "../clearing-day";
import type { AccountMargin } from "../irs/account-margin";
import { spotEuroRate } from "../irs/exchange-rates";
import { parametersOf } from "../irs/parameters";
import { bucketPv01Of, hedgingMarketOf } from "../irs/position-size";
import type { Settings } from "../settings";
import { needed } from "./changed-margin";

/** Figures that add up over positions: the book's own, plus so many lots of each swap. The result is overwritten at each call. */
function linearIn(
  book: readonly Exposure[],
  lotsOfSwaps: readonly (Exposure | null)[],
  figuresOf: (held: readonly Exposure[]) => ArrayLike<number>,
): (lots: Lots) => Float64Array {
  const own = Float64Array.from(figuresOf(book));
  const perLot = lotsOfSwaps.map((lot) => lot && Float64Array.from(figuresOf([lot])));
  const total = new Float64Array(own.length);
  return (lots) => {
    total.set(own);
    perLot.forEach((figures, swap) => {
      const count = lots[swap];
      if (figures && count !== 0) for (let slot = 0; slot < total.length; slot++) total[slot] += count * figures[slot];
    });
    return total;
  };
}

/**
 * Total IM with so many lots of each swap, from P&L that is worked out once. It ranks every scenario by its revalued
 * P&L, where the circular first picks the worst by delta-gamma, so it serves to search and never as a result.
 */
export function estimatedTotalIm(
  day: ClearingDay,
  margin: AccountMargin,
  lotsOfSwaps: readonly Exposure[],
  settings: Settings,
): (lots: Lots) => number {
  const [hvar, es] = [needed(margin.hvar, margin), needed(margin.es, margin)];
  const mporDays = needed(margin.mporDays, margin);
  const solvencyMultiplier = needed(margin.solvencyMultiplier, margin);
  const baseImOf = (
    book: readonly Exposure[],
    swaps: readonly (Exposure | null)[],
  ): ((lots: Lots, floor?: number) => number) => {
    const [unscaled, scaled] = [hvar, es].map(({ scenarios }: TailMeasure) =>
      linearIn(book, swaps, (held) => pnlBy(margin.revaluation)(held, scenarios)),
    );
    return (lots: Lots, floor: number = 0) => {
      const [hvarLoss, esLoss] = [
        valueAtRisk(unscaled(lots), hvar.rule.size),
        expectedShortfall(scaled(lots), es.rule.size),
      ];
      return flooredBaseMargin(hvarLoss, esLoss, mporDays, floor).baseIm;
    };
  };
  const currencies = [...groupBy(margin.exposures, ({ currency }) => currency)].map(([currency, book]) => {
    const swaps = lotsOfSwaps.map((lot) => (lot.currency === currency ? lot : null));
    const pv01 = linearIn(book, swaps, (held) =>
      bucketPv01Of(
        day,
        currency,
        held.flatMap(({ sensitivities }) => sensitivities),
        settings,
      ),
    );
    const [market, euroRate] = [hedgingMarketOf(day, currency, settings), spotEuroRate(day, currency)];
    const psaAt = (lots: Lots): number =>
      euroRate * positionSizeAdjustment([...pv01(lots)], market, settings.circular ?? "2023").total;
    return { baseImAt: baseImOf(book, swaps), psaAt };
  });
  const wholeBaseImAt = baseImOf(margin.exposures, lotsOfSwaps);
  const floorFactor = currencies.length > 1 ? needed(parametersOf(day).floorFactor, margin) : 0;
  return (lots) => {
    const standAlone = floorFactor > 0 ? currencies.map(({ baseImAt }) => baseImAt(lots)) : [];
    const baseIm = wholeBaseImAt(lots, initialMarginFloor(floorFactor, standAlone));
    return totalInitialMargin(baseIm, solvencyMultiplier, sum(currencies.map(({ psaAt }) => psaAt(lots))), margin.opsm);
  };
}
