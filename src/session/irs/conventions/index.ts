import type { SettledConvention } from "../../../engine/convention";
import { InputError, resultOrFault } from "../../../engine/input-error";
import type { ClearingDay } from "../../clearing-day";
import type { Settings } from "../../settings";
import { sensitivityRowsOf } from "../sensitivity-rows";
import { IRS_CONVENTIONS } from "./list";
import { sensitivityKindOf } from "./sensitivities";
import { signsOf } from "./signs";
import { tailConventionsOf } from "./tail-figures";
import { tailSizesOf } from "./tail-size";
import { valuationConventionsOf } from "./valuation";

type Step = (day: ClearingDay, settings: Settings) => { readonly settled: readonly SettledConvention[] };

/** A step whose files are missing or faulty settles nothing; the results that need those files say why. */
function settledBy(steps: readonly Step[], day: ClearingDay, settings: Settings): SettledConvention[] {
  const settled = steps.flatMap((step) => {
    const fit = resultOrFault(() => step(day, settings));
    return fit instanceof InputError ? [] : fit.settled;
  });
  return Object.values(IRS_CONVENTIONS).flatMap(
    (listed) => settled.find(({ convention }) => convention === listed) ?? [],
  );
}

/** Those that our own NPV and margin rest on. */
export function calculationConventionsOf(day: ClearingDay, settings: Settings = {}): SettledConvention[] {
  return settledBy([valuationConventionsOf, tailSizesOf], day, settings);
}

/** The ranks that only BME's final figures suggest. Our own HVaR and ES would change with them. */
export function proposedTailsOf(day: ClearingDay, settings: Settings): SettledConvention[] {
  return settledBy([tailConventionsOf], day, settings).filter(
    ({ convention, proposed }) => proposed && convention !== IRS_CONVENTIONS.tailHorizon,
  );
}

/** Every IRS convention as the day's figures and the user settle it, each with its evidence. */
export function irsConventionsOf(day: ClearingDay, settings: Settings = {}): SettledConvention[] {
  const levels: Step = () => ({ settled: [sensitivityRowsOf(day, settings).levels] });
  return settledBy([signsOf, valuationConventionsOf, tailConventionsOf, levels, sensitivityKindOf], day, settings);
}
