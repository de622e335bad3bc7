import { once, remember } from "../../engine/cache";
import type { Day } from "../../engine/calendar/day";
import {
  type HedgingMarket,
  positionSizeAdjustment,
  type PositionSizeAdjustment,
} from "../../engine/irs/position-size/adjustment";
import { bucketGrid, type BucketGrid } from "../../engine/irs/position-size/buckets";
import { genericPv01Of } from "../../engine/irs/position-size/generic-pv01";
import { riskFactorKey, splitRiskFactor } from "../../engine/irs/risk-factor";
import type { Sensitivity } from "../../engine/irs/sensitivity";
import { needsFiles } from "../../engine/missing-files";
import { factorMaturities, type Market } from "../../engine/rates/market";
import { distinctTexts, type Text } from "../../engine/text";
import { SCENARIO_FACTORS } from "../../formats/irs/scenario-tables";
import { type ClearingDay, findTable, perDay } from "../clearing-day";
import type { Settings } from "../settings";
import { rowsOfTable } from "../table-row";
import { ADJUSTMENT, type SurveyedBucket, surveyOf } from "./liquidity-survey";
import { genericSwap } from "./valuation/generic-swaps";
import { marketOf } from "./valuation/market";

interface PricedHedges extends HedgingMarket {
  /** Why the generic swaps may not be BME's. */
  readonly warnings: readonly Text[];
}

/** What every account of one currency shares. The generic swaps need curves, so they are priced only when asked for. */
interface Hedging {
  readonly buckets: readonly SurveyedBucket[];
  readonly grid: BucketGrid;
  market(): PricedHedges;
}

/** Without curves, CSCENARIOS still gives each knot's date, which is enough to sort sensitivities into buckets. */
function knotDates(day: ClearingDay, currency: string, market: () => Market): Map<string, Day> {
  const factors = findTable(day, "irs", SCENARIO_FACTORS);
  if (findTable(day, "irs", "CCURVES") || !factors) {
    return factorMaturities({ ...market(), curves: market().curves.filter((curve) => curve.currency === currency) });
  }
  const dated = rowsOfTable(factors).filter(
    (row) => [currency, ""].includes(row.text("Currency")) && row.text("Maturity date") !== "",
  );
  return new Map(dated.map((row) => [riskFactorKey(row.text("Factor")), row.requiredNumber("Maturity date")]));
}

function prepareHedging(day: ClearingDay, currency: string, market: () => Market): Hedging {
  const buckets = surveyOf(day, currency);
  const generics = once(() => buckets.map(({ tenor }) => genericSwap(day, market(), currency, tenor)));
  const maturities = knotDates(day, currency, market);
  // A bucket stands at the knots of its tenor or, where no curve has one, at the end of its generic swap.
  const bucketDates = buckets.map(({ tenor }, bucket) => {
    const knots = [...maturities].filter(([factor]) => splitRiskFactor(factor).tenor === tenor).map(([, date]) => date);
    return Math.max(...(knots.length > 0 ? knots : generics()[bucket].trade.flows.map((flow) => flow.paymentDay)));
  });
  const grid = bucketGrid(maturities, bucketDates);
  return {
    buckets,
    grid,
    market: once(() => ({
      buckets,
      genericPv01: genericPv01Of(generics(), market(), grid),
      warnings: distinctTexts(generics().flatMap((generic) => generic.warnings)),
    })),
  };
}

const hedgingByChoice = perDay(() => new Map<string, Hedging>());

/** A what-if or a hedge search asks thousands of times. */
function hedgingOf(day: ClearingDay, currency: string, settings: Settings): Hedging {
  const choice = JSON.stringify([currency, settings.interpolation, settings.conventions]);
  return remember(hedgingByChoice(day), choice, () => prepareHedging(day, currency, () => marketOf(day, settings)));
}

/** The survey and the generic swaps' PV01s, for one currency. */
export function hedgingMarketOf(day: ClearingDay, currency: string, settings: Settings): PricedHedges {
  return hedgingOf(day, currency, settings).market();
}

export function bucketGridOf(day: ClearingDay, currency: string, settings: Settings): BucketGrid {
  return hedgingOf(day, currency, settings).grid;
}

/** C-IRS-05/2023 §3.1: the PV01 in each bucket, in the order of `surveyOf`. */
export function bucketPv01Of(
  day: ClearingDay,
  currency: string,
  sensitivities: readonly Sensitivity[],
  settings: Settings,
): number[] {
  return bucketGridOf(day, currency, settings).bucketPv01(sensitivities);
}

const DURATION_WEIGHTS: Text = {
  en: "C-IRS-11/2018 shares PV01 between buckets by modified duration, which no file gives. Actual days are used, as in 2023.",
  es: "La C-IRS-11/2018 reparte el PV01 entre tramos por duración modificada, que ningún fichero da. Se usan días naturales, como en 2023.",
};
const NETTING_NOT_APPLIED: Text = {
  en: "CLIQUIDITYMARGIN marks buckets as nettable, but C-IRS-05/2023 nets none. The 2018 circular does.",
  es: "CLIQUIDITYMARGIN marca tramos como compensables, pero la C-IRS-05/2023 no compensa ninguno. La circular de 2018 sí.",
};

/**
 * C-IRS-05/2023 §3: the position size adjustment for one currency's sensitivities, in that currency.
 * With `moved`, the generic swaps are priced on those curves in place of the day's.
 */
export function positionSizeOf(
  day: ClearingDay,
  currency: string,
  sensitivities: readonly Sensitivity[],
  settings: Settings,
  moved?: Market,
): PositionSizeAdjustment {
  const lacking = ["CLIQUIDITYMARGIN", "CCURVES"].filter((file) => !findTable(day, "irs", file));
  if (lacking.length > 0) throw needsFiles(ADJUSTMENT, ...lacking);
  const { circular = "2023" } = settings;
  const { buckets, grid, market } = moved
    ? prepareHedging(day, currency, () => moved)
    : hedgingOf(day, currency, settings);
  const adjustment = positionSizeAdjustment(grid.bucketPv01(sensitivities), market(), circular);
  const isNettable = buckets.some((bucket) => bucket.nettable);
  const ofCircular = circular === "2018" ? [DURATION_WEIGHTS] : isNettable ? [NETTING_NOT_APPLIED] : [];
  return { ...adjustment, warnings: [...adjustment.warnings, ...market().warnings, ...ofCircular] };
}
