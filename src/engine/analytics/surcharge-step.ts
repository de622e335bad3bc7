import type { BucketAdjustment } from "../irs/position-size/adjustment";
import type { SurveyStep } from "../irs/position-size/surcharge";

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
