import { cached } from "../../../engine/cache";
import { ifAvailable } from "../../../engine/input-error";
import { riskFactorKey } from "../../../engine/irs/risk-factor";
import { factorPosition, unshifted } from "../../../engine/irs/scenario-set";
import type { Market } from "../../../engine/rates/market";
import { onShiftGrid, shiftMapOf } from "../../../engine/rates/shifted-curves";
import { SCENARIO_FACTORS } from "../../../formats/irs/scenario-tables";
import { type Table, texts } from "../../../formats/table";
import { type ClearingDay, findTable } from "../../clearing-day";
import type { Settings } from "../../settings";
import { valuationConventionsOf } from "../conventions/valuation";
import { scenariosOf } from "../scenarios";

const onScenarioGrid = cached((factors: Table) =>
  cached((market: Market) => onShiftGrid(market, new Set(texts(factors, "Factor").map(riskFactorKey)))),
);

/** The day's curves, fixings and holidays, read by the conventions that the user sets or else BME's figures show. */
export function marketOf(day: ClearingDay, settings: Settings = {}): Market {
  const { market } = valuationConventionsOf(day, settings);
  const factors = findTable(day, "irs", SCENARIO_FACTORS);
  return factors ? onScenarioGrid(factors)(market) : market;
}

/** If the scenarios shift no knot of any curve, the two files name their curves differently. */
export function refuseUnrelatedScenarios(day: ClearingDay, settings: Settings): void {
  const factors = ifAvailable(() => shiftMapOf(marketOf(day, settings)).factors) ?? [];
  const { unscaled } = scenariosOf(day);
  if (unscaled && factors.length > 0 && factors.every((factor) => factorPosition(unscaled, factor) === undefined))
    throw unshifted(factors, unscaled);
}
