import type { SettledConvention } from "../engine/convention";
import { english } from "../engine/text";
import type { Check, Findings } from "../reconcile/check";
import { verdictOf } from "../reconcile/verdict";

export function checkJson({ account, measure, ours, reported, difference, status, cause }: Check): object {
  return {
    account,
    measure: english(measure),
    ours,
    reported,
    difference,
    status,
    cause: cause === null ? null : english(cause),
  };
}

export function conventionJson({ convention, value, source, evidence, proposed, misfit }: SettledConvention): object {
  const { name, point } = convention;
  return {
    name,
    point: english(point),
    value,
    source,
    evidence: evidence ? english(evidence) : null,
    proposed: proposed ?? null,
    ...(misfit && { misfit }),
  };
}

export function verdictJson(findings: readonly Findings[]): object {
  const { outcome, counts, matches, causes, atStake, alerts, fileFaults } = verdictOf(findings);
  const missing = new Map(findings.flatMap((subject) => subject.missing).map(({ file, unlocks }) => [file, unlocks]));
  return {
    verdict: { outcome, counts, matches, causes, atStake, fileFaults: fileFaults.map(english) },
    alerts: alerts.map(({ account, title, amount, currency }) => ({
      account,
      title: english(title),
      amount,
      currency,
    })),
    missing: [...missing].map(([file, unlocks]) => ({ file, unlocks: english(unlocks) })),
  };
}
