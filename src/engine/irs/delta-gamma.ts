import { factorPosition, type ScenarioSet, unshifted } from "./scenario-set";
import type { Sensitivity } from "./sensitivity";

interface FactorRisk {
  readonly shiftsBp: Float64Array;
  readonly delta: number;
  readonly halfGamma: number;
}

function factorRisksOf(sensitivities: readonly Sensitivity[], scenarios: ScenarioSet): FactorRisk[] {
  const risks: FactorRisk[] = [];
  const unmoved: string[] = [];
  for (const { factor, deltaPerBp, gammaPerBp2 } of sensitivities) {
    if (deltaPerBp === 0 && gammaPerBp2 === 0) continue;
    const position = factorPosition(scenarios, factor);
    if (position === undefined) unmoved.push(factor);
    else risks.push({ shiftsBp: scenarios.shiftsBp[position], delta: deltaPerBp, halfGamma: gammaPerBp2 / 2 });
  }
  if (unmoved.length > 0) throw unshifted(unmoved, scenarios);
  return risks;
}

/** Four factors in one pass over the scenarios take half the time of four passes. */
function addFourFactors(pnl: Float64Array, [first, second, third, fourth]: readonly FactorRisk[]): void {
  const { shiftsBp: shifts1, delta: delta1, halfGamma: halfGamma1 } = first;
  const { shiftsBp: shifts2, delta: delta2, halfGamma: halfGamma2 } = second;
  const { shiftsBp: shifts3, delta: delta3, halfGamma: halfGamma3 } = third;
  const { shiftsBp: shifts4, delta: delta4, halfGamma: halfGamma4 } = fourth;
  for (let scenario = 0; scenario < pnl.length; scenario++) {
    const shift1 = shifts1[scenario];
    const shift2 = shifts2[scenario];
    const shift3 = shifts3[scenario];
    const shift4 = shifts4[scenario];
    pnl[scenario] +=
      shift1 * (delta1 + halfGamma1 * shift1) +
      shift2 * (delta2 + halfGamma2 * shift2) +
      shift3 * (delta3 + halfGamma3 * shift3) +
      shift4 * (delta4 + halfGamma4 * shift4);
  }
}

/** C-IRS-05/2023 §1.1.3: for each scenario, the sum over factors of delta x shift + gamma / 2 x shift². */
export function deltaGammaPnl(sensitivities: readonly Sensitivity[], scenarios: ScenarioSet): Float64Array {
  const risks = factorRisksOf(sensitivities, scenarios);
  while (risks.length % 4 !== 0) risks.push({ shiftsBp: risks[0].shiftsBp, delta: 0, halfGamma: 0 });
  const pnl = new Float64Array(scenarios.ids.length);
  for (let first = 0; first < risks.length; first += 4) addFourFactors(pnl, risks.slice(first, first + 4));
  return pnl;
}
