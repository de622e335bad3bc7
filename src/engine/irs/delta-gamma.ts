import { InputError } from "../input-error";
import { factorPosition, type ScenarioSet } from "./scenario-set";
import type { Sensitivity } from "./sensitivity";

interface Term {
  readonly shiftsBp: Float64Array;
  readonly delta: number;
  readonly halfGamma: number;
}

function termsOf(sensitivities: readonly Sensitivity[], scenarios: ScenarioSet): Term[] {
  const terms: Term[] = [];
  const unmoved: string[] = [];
  for (const { factor, deltaPerBp, gammaPerBp2 } of sensitivities) {
    if (deltaPerBp === 0 && gammaPerBp2 === 0) continue;
    const position = factorPosition(scenarios, factor);
    if (position === undefined) unmoved.push(factor);
    else terms.push({ shiftsBp: scenarios.shiftsBp[position], delta: deltaPerBp, halfGamma: gammaPerBp2 / 2 });
  }
  if (unmoved.length > 0) {
    const more = unmoved.length > 5 ? ` and ${unmoved.length - 5} more` : "";
    throw new InputError(
      `the scenarios have no shifts for ${unmoved.slice(0, 5).join(", ")}${more}, where the portfolio has risk`,
    );
  }
  return terms;
}

function addTerm(pnl: Float64Array, { shiftsBp, delta, halfGamma }: Term): void {
  for (let scenario = 0; scenario < pnl.length; scenario++) {
    const shiftBp = shiftsBp[scenario];
    pnl[scenario] += shiftBp * (delta + halfGamma * shiftBp);
  }
}

/** C-IRS-05/2023 §1.1.3: for each scenario, the sum over factors of delta x shift + gamma / 2 x shift². */
export function deltaGammaPnl(sensitivities: readonly Sensitivity[], scenarios: ScenarioSet): Float64Array {
  const pnl = new Float64Array(scenarios.ids.length);
  for (const term of termsOf(sensitivities, scenarios)) addTerm(pnl, term);
  return pnl;
}
