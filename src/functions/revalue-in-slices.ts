import { canRevalue, type Exposure, type MarginScenarios, revaluedPnl } from "../engine/irs/exposure";
import { runInSlices, type Steps } from "../workbook/pacing";

/** Enough for a compiled book to take its quicker, condensed form. */
const SCENARIOS_A_STEP = 128;

function* revaluationSteps(exposures: readonly Exposure[], scenarios: MarginScenarios): Steps<void> {
  const all = [...scenarios.ids.keys()];
  for (let first = 0; first < all.length; first += SCENARIOS_A_STEP) {
    revaluedPnl(exposures, scenarios, all.slice(first, first + SCENARIOS_A_STEP));
    yield;
  }
}

/** Functions share the pane's thread. The engine keeps each P&L, so whatever needs them all then finds them ready. */
export async function revalueInSlices(exposures: readonly Exposure[], scenarios: MarginScenarios): Promise<void> {
  if (canRevalue(exposures)) await runInSlices(revaluationSteps(exposures, scenarios));
}
