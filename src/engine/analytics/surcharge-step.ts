import { type BucketAdjustment, hedgeCost } from "../irs/position-size/adjustment";
import { GENERIC_FACE_AMOUNT } from "../irs/position-size/hedge-ratio";
import { surchargeBp, type SurveyStep } from "../irs/position-size/surcharge";

export interface NextStep extends SurveyStep {
  /** The face amount that the bucket's hedge can still grow by before it gets there. */
  readonly headroom: number;
}

/** C-IRS-05/2023 §3.3.2: the survey's next size, where the surcharge changes slope. Null past the last one. */
export function nextSurchargeStep({ faceAmount, survey }: BucketAdjustment): NextStep | null {
  const size = Math.abs(faceAmount);
  const step = survey.steps.find((candidate) => candidate.faceAmount >= size);
  return step ? { ...step, headroom: step.faceAmount - size } : null;
}

/** The size from which the surcharge climbs: ahead while it is flat, behind once it is climbing. Null if it never will. */
export function climbsFrom({ faceAmount, survey: { steps } }: BucketAdjustment): number | null {
  const rises = (step: number): boolean => steps[step + 1]?.surchargeBp > steps[step]?.surchargeBp;
  const isAhead = (step: number): boolean =>
    step + 2 === steps.length || steps[step + 1].faceAmount > Math.abs(faceAmount);
  let first = steps.findIndex((_, step) => rises(step) && isAhead(step));
  while (rises(first - 1)) first--;
  return steps[first]?.faceAmount ?? null;
}

/** What one more million adds to the bucket's adjustment, before any 2018 offset: a higher surcharge applies to all of it. */
export function nextMillionCost({ faceAmount, genericTotalPv01, survey, grossAdjustment }: BucketAdjustment): number {
  const size = Math.abs(faceAmount) + GENERIC_FACE_AMOUNT;
  return hedgeCost(size / GENERIC_FACE_AMOUNT, genericTotalPv01, surchargeBp(size, survey)) - grossAdjustment;
}
