import type { SettledConvention } from "../engine/convention";
import { english } from "../engine/text";
import type { Check } from "../reconcile/check";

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

export function conventionJson({ convention, value, source, evidence, proposed }: SettledConvention): object {
  const { name, point } = convention;
  return {
    name,
    point: english(point),
    value,
    source,
    evidence: evidence ? english(evidence) : null,
    proposed: proposed ?? null,
  };
}
