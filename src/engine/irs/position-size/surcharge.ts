import { InputError, type Place } from "../../input-error";
import { asWritten, es } from "../../text";

export interface SurveyStep {
  readonly faceAmount: number;
  readonly surchargeBp: number;
}

/** C-IRS-05/2023 and C-IRS-11/2018 §3.3.1: what members say it costs to close multiples of the size that the market absorbs. */
export interface BucketSurvey {
  readonly marketSize: number;
  /** By rising face amount; at least one. */
  readonly steps: readonly SurveyStep[];
}

/** One cell of the survey. BME's file repeats the market size on each, and it may differ between them. */
export interface SurveyAnswer {
  readonly marketSize: number;
  readonly multiple: number;
  readonly surchargeBp: number;
  readonly placeOf: (part: "marketSize" | "multiple" | "surchargeBp") => Place;
}

/** One bucket's answers, in any order, checked. */
export function bucketSurvey(answers: readonly SurveyAnswer[]): BucketSurvey {
  const faceOf = (answer: SurveyAnswer): number => answer.marketSize * answer.multiple;
  const sorted = [...answers].sort((left, right) => faceOf(left) - faceOf(right));
  const steps: SurveyStep[] = [];
  for (const answer of sorted) {
    const { marketSize, multiple, surchargeBp, placeOf } = answer;
    if (!(marketSize > 0))
      throw new InputError(
        { en: "the market size must be above zero", es: "el tamaño de mercado debe ser mayor que cero" },
        placeOf("marketSize"),
      );
    if (!(multiple > 0))
      throw new InputError(
        { en: "a multiple must be above zero", es: "un múltiplo debe ser mayor que cero" },
        placeOf("multiple"),
      );
    if (!(surchargeBp >= 0))
      throw new InputError(
        { en: "a surcharge cannot be negative", es: "un sobrecoste no puede ser negativo" },
        placeOf("surchargeBp"),
      );
    const previous = steps.at(-1);
    if (previous?.faceAmount !== faceOf(answer)) steps.push({ faceAmount: faceOf(answer), surchargeBp });
    else if (previous.surchargeBp !== surchargeBp) {
      throw new InputError(
        {
          en: `the multiple ${multiple} is given twice, with different surcharges`,
          es: es`el múltiplo ${asWritten(multiple)} figura dos veces, con sobrecostes distintos`,
        },
        placeOf("multiple"),
      );
    }
  }
  return { marketSize: sorted[0].marketSize, steps };
}

/**
 * C-IRS-05/2023 and C-IRS-11/2018 §3.3.2: linear between the survey's steps, for a hedge of either side.
 * Up to the first step its figure applies, as the 2023 appendix has it.
 * Past the last, the last slope goes on (assumed), never below zero.
 */
export function surchargeBp(faceAmount: number, { steps }: BucketSurvey): number {
  const size = Math.abs(faceAmount);
  if (steps.length === 1 || size <= steps[0].faceAmount) return steps[0].surchargeBp;
  const reached = steps.findIndex((step) => step.faceAmount >= size);
  const upper = reached < 0 ? steps.length - 1 : reached;
  const [from, to] = [steps[upper - 1], steps[upper]];
  const share = (size - from.faceAmount) / (to.faceAmount - from.faceAmount);
  return Math.max(0, from.surchargeBp + share * (to.surchargeBp - from.surchargeBp));
}

export function isBeyondSurvey(faceAmount: number, { steps }: BucketSurvey): boolean {
  return Math.abs(faceAmount) > steps[steps.length - 1].faceAmount;
}
