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
