import type { Text } from "../engine/text";
import type { Settings } from "../session/settings";
import type { Check } from "./check";

/** Two figures match if they differ by no more than the larger of the two. */
export interface Tolerance {
  readonly absolute: number;
  readonly relative: number;
}

/** Modelled amounts: BME's files round each coupon to cents, which a large book adds up. */
export const MODEL_TOLERANCE: Tolerance = { absolute: 1, relative: 1e-6 };
/** Contractual cash is right to the cent. */
export const CASH_TOLERANCE: Tolerance = { absolute: 0.01, relative: 0 };

export function amountTolerance(settings: Settings, standard: Tolerance): Tolerance {
  return {
    absolute: settings.toleranceAmount ?? standard.absolute,
    relative: settings.toleranceRelative ?? standard.relative,
  };
}

export function allowedDifference(reported: number, tolerance: Tolerance): number {
  return Math.max(tolerance.absolute, tolerance.relative * Math.abs(reported));
}

export function agrees(ours: number, reported: number, tolerance: Tolerance): boolean {
  // A difference of exactly the tolerance must not fail on binary rounding.
  const binarySlack = 4 * Number.EPSILON * Math.abs(reported);
  return Math.abs(ours - reported) <= allowedDifference(reported, tolerance) + binarySlack;
}

type Subject = Pick<Check, "account" | "measure" | "unit" | "currency" | "isTie" | "headline" | "cell">;

export function unchecked(
  subject: Subject,
  cause: Text,
  figures: Partial<Pick<Check, "ours" | "reported">> = {},
): Check {
  const { ours = null, reported = null } = figures;
  return { ...subject, ours, reported, difference: null, status: "unchecked", cause };
}

/** A match or a break; unchecked if BME left its figure blank. `causeOfBreak` is asked only on a break. */
export function compare(
  subject: Subject,
  ours: number,
  reported: number | null,
  tolerance: Tolerance,
  causeOfBreak: () => Text,
): Check {
  if (reported === null || Number.isNaN(reported)) {
    return unchecked(subject, { en: "BME gives no figure.", es: "BME no da ninguna cifra." }, { ours });
  }
  const matches = agrees(ours, reported, tolerance);
  return {
    ...subject,
    ours,
    reported,
    difference: ours - reported,
    status: matches ? "match" : "break",
    cause: matches ? null : causeOfBreak(),
    tolerance: allowedDifference(reported, tolerance),
  };
}
