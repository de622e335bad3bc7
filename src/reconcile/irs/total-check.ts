import { once } from "../../engine/cache";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { en, es, sentences, type Text } from "../../engine/text";
import { agrees } from "../compare";
import type { Account } from "./account";
import type { ReportedFigure } from "./reported";
import { type Stage, stepOf } from "./step";
import { needs } from "./words";

/** A figure that BME builds from others of its own, which it also reports. */
export interface Total {
  readonly stage: Stage;
  readonly measure: Text;
  readonly headline?: boolean;
  /** Undefined if CTOTALINITIALMARGIN has no row to give it. */
  readonly figure: ReportedFigure | undefined;
  /** Or why it cannot be had. */
  readonly ours: number | Text;
  /** What BME's own parts come to, NaN if one is lacking; `slack` is what their rounding can add up to. */
  readonly ownSum?: { readonly value: number; readonly parts: Text; readonly slack?: number };
  /** Ours is only an estimate: a difference proves nothing. */
  readonly estimate?: Text;
  /** Ours includes a figure of BME's: agreement proves nothing of that part. */
  readonly borrowed?: Text;
  cause?(): Text | undefined;
  explanation?(): Text | undefined;
}

/** A difference in these is money that is paid or posted. */
const PAID_STAGES: readonly Stage[] = ["book", "positionSize", "total"];

function describeOwnSum(measure: Text, parts: Text, value: number, reported: number): Text {
  const apart = Math.abs(reported - value);
  return {
    en: en`BME's ${measure} of ${reported} is ${apart} away from what its own ${parts} give, ${value}.`,
    es: es`${measure}: la cifra de BME, ${reported}, se aparta en ${apart} de lo que dan ${parts} de BME, ${value}.`,
  };
}

/**
 * Two checks: ours against BME's, then BME's against its own parts. The relative tolerance is there for differences
 * between models, and would hide ten euros in a large margin. So it lapses once BME's figure fails its own arithmetic.
 */
export function checkTotal(account: Account, total: Total): void {
  const { sheet, tolerances } = account;
  const { stage, measure, headline, figure, ours, ownSum } = total;
  const currency = PAID_STAGES.includes(stage) ? MARGIN_CURRENCY : undefined;
  const step = stepOf(account, stage, measure, { headline, currency, ...figure });
  const known = typeof ours === "number" ? ours : undefined;
  if (!figure) return sheet.skip(step, needs(["CTOTALINITIALMARGIN"]), known);

  const { reported } = figure;
  const strict = { ...tolerances.ownSum, absolute: Math.max(tolerances.ownSum.absolute, ownSum?.slack ?? 0) };
  const own = ownSum && !Number.isNaN(ownSum.value + reported) ? ownSum : undefined;
  const failed = own && !agrees(own.value, reported, strict) ? own : undefined;
  const found = once(() => total.explanation?.());
  const explanation = (): Text | undefined =>
    failed ? sentences(describeOwnSum(measure, failed.parts, failed.value, reported), found()) : found();
  // What explains an NPV is the account's own trades.
  const sharedCause = stage === "book" ? undefined : found;

  const tolerance = failed ? strict : tolerances.amount;

  const reservation = known !== undefined && agrees(known, reported, tolerance) ? total.borrowed : total.estimate;
  if (typeof ours !== "number") sheet.skip(step, ours);
  else if (reservation) sheet.skip(step, reservation, ours);
  else {
    const apart = Math.abs(ours - reported);
    const side: Text = ours > reported ? { en: "below", es: "por debajo" } : { en: "above", es: "por encima" };
    const difference = {
      en: en`BME's ${measure} is ${apart} ${side} ours.`,
      es: es`${measure}: la cifra de BME está ${apart} ${side} de nuestra cifra.`,
    };
    const cause = (): Text => (failed ? "" : sentences(difference, total.cause?.()));
    sheet.check({ ...step, tolerance }, () => ({ value: ours, cause, explanation, sharedCause }));
  }
  if (own) {
    const ownStep = { ...step, headline: false, isOwnArithmetic: true, tolerance: strict };
    sheet.check(ownStep, () => ({ value: own.value, explanation, sharedCause }));
  }
}

/** For a figure that we can only check against BME's own parts. `value` is what they give, NaN if one is blank. */
export function checkOwnArithmetic(
  account: Account,
  sum: Pick<Total, "stage" | "measure"> & { figure: ReportedFigure; value: number; parts: Text },
): void {
  const { stage, measure, figure, value, parts } = sum;
  const { sheet, tolerances } = account;
  const step = stepOf(account, stage, measure, { ...figure, isOwnArithmetic: true, tolerance: tolerances.ownSum });
  if (Number.isNaN(value))
    sheet.skip(step, { en: en`BME leaves its ${parts} blank.`, es: es`BME deja en blanco ${parts}.` });
  else sheet.check(step, () => ({ value, explanation: () => describeOwnSum(measure, parts, value, figure.reported) }));
}
