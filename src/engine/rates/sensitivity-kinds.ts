// Other ways to state a book's sensitivities than C-IRS-05/2023 §1.1.2's, for comparison with a CCP's own.
import { cached, remember } from "../cache";
import { bucketWeights } from "../irs/position-size/buckets";
import { riskFactor, riskFactorKey } from "../irs/risk-factor";
import type { Sensitivity } from "../irs/sensitivity";
import type { Market } from "./market";

const BUMP_BP = 0.1;

const movedInParallel = cached((market: Market) =>
  [BUMP_BP, -BUMP_BP].map((bump) => ({
    ...market,
    curves: market.curves.map((curve) => ({
      ...curve,
      knots: curve.knots.map((knot) => ({ ...knot, zeroRate: knot.zeroRate + bump * 1e-4 })),
    })),
  })),
);

/** Each gamma as the change in its delta when every curve moves by 1 bp, which takes in the cross terms. */
export function withParallelGamma(
  market: Market,
  sensitivitiesOn: (market: Market) => readonly Sensitivity[],
): Sensitivity[] {
  const [up, down] = movedInParallel(market).map(
    (moved) => new Map(sensitivitiesOn(moved).map(({ factor, deltaPerBp }) => [factor, deltaPerBp])),
  );
  return sensitivitiesOn(market).map((own) => ({
    ...own,
    gammaPerBp2: ((up.get(own.factor) ?? 0) - (down.get(own.factor) ?? 0)) / (2 * BUMP_BP),
  }));
}

/** Each knot's figures shared, linearly in days, between its neighbours among the knots whose `riskFactorKey` is given. */
export function summedOnto(
  keys: ReadonlySet<string>,
  market: Market,
  sensitivities: readonly Sensitivity[],
): Sensitivity[] {
  const totals = new Map<string, { factor: string; deltaPerBp: number; gammaPerBp2: number }>();
  const left = new Map(sensitivities.map((own) => [own.factor, own]));
  for (const { index, knots } of market.curves) {
    const targets = knots.filter(({ tenor }) => keys.has(riskFactorKey(riskFactor(index, tenor))));
    const dates = targets.map(({ maturity }) => maturity);
    for (const { tenor, maturity } of targets.length > 0 ? knots : []) {
      const own = left.get(riskFactor(index, tenor));
      if (!own) continue;
      left.delete(own.factor);
      bucketWeights(maturity, dates).forEach((weight, target) => {
        const factor = riskFactor(index, targets[target].tenor);
        const total = remember(totals, factor, () => ({ factor, deltaPerBp: 0, gammaPerBp2: 0 }));
        total.deltaPerBp += weight * own.deltaPerBp;
        total.gammaPerBp2 += weight * own.gammaPerBp2;
      });
    }
  }
  return [...totals.values(), ...left.values()];
}
