import type { RiskFactor } from "../../engine/irs/risk-factor";
import { factorPosition } from "../../engine/irs/scenario-set";
import { fittingDecay, type ShiftHistory } from "../../engine/irs/volatility-scaling";
import { SCALED_SCENARIOS, UNSCALED_SCENARIOS } from "../../formats/irs/scenario-tables";
import { perDay } from "../clearing-day";
import { historicalScenarios } from "./scenarios";

interface ShiftHistories {
  readonly ids: readonly string[];
  readonly byFactor: ReadonlyMap<RiskFactor, ShiftHistory>;
  /** Null if none gives the scaled shifts from the plain ones. */
  readonly decay: number | null;
}

/** Every historical scenario of CSCENARIOS, plain beside scaled. Null unless each scaled shift has its plain one. */
export const shiftHistoriesOf = perDay((day): ShiftHistories | null => {
  const [plain, scaled] = [UNSCALED_SCENARIOS, SCALED_SCENARIOS].map((name) => historicalScenarios(day, name, null));
  if (!plain || !scaled || plain.ids.join() !== scaled.ids.join()) return null;
  const byFactor = new Map<RiskFactor, ShiftHistory>();
  for (const [column, factor] of scaled.factors.entries()) {
    const plainColumn = factorPosition(plain, factor);
    if (plainColumn === undefined) return null;
    byFactor.set(factor, { returnsBp: plain.shiftsBp[plainColumn], scaledBp: scaled.shiftsBp[column] });
  }
  return { ids: scaled.ids, byFactor, decay: fittingDecay([...byFactor.values()]) };
});
