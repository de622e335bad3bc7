import type { BusinessCalendar } from "../calendar/business-calendar";
import { calendarOf } from "../calendar/business-centres";
import { type Day, isoDay } from "../calendar/day";
import { yearFraction } from "../calendar/day-count";
import type { MissingInputError } from "../input-error";
import { fileLacks } from "../missing-files";
import { centresOr, indexDayCount } from "./benchmarks";
import type { FoundIndex } from "./find-index";
import type { Curve, Market } from "./market";

/** `weight` times the curve's growth from start to end, which is the ratio of the two discount factors. */
export interface Forward {
  readonly curve: Curve;
  readonly start: Day;
  readonly end: Day;
  readonly weight: number;
}

export interface Fixing {
  readonly index: string;
  readonly day: Day;
  readonly rate: number;
}

/**
 * Where a period's rate comes from: a fixed leg's contract, the curves, CFIXING, the coupon's own rate for want of a
 * fixing, a first or stub rate agreed by the parties, or the coupon's overnight multiplier.
 */
type RateSource = "contract" | "projected" | "fixing" | "given" | "agreed" | "multiplier";

/** A period's rate on one market, before its spread: a constant plus forwards, which alone move with the curves. */
export interface PeriodRate {
  readonly constant: number;
  readonly forwards: readonly Forward[];
  readonly source: RateSource;
  readonly fixings: readonly Fixing[];
  /** The overnight growth so far. */
  readonly multiplier?: number;
}

const NONE: readonly never[] = [];

export function knownRate(rate: number, source: RateSource, fixings: readonly Fixing[] = NONE): PeriodRate {
  return { constant: rate, forwards: NONE, source, fixings };
}

export function requireCurve({ curve, label }: FoundIndex): Curve {
  if (!curve) throw fileLacks("CCURVES", { en: `curve for ${label}`, es: `curva para ${label}` });
  return curve;
}

/** Names those of the indexes that have no fixing on the day. */
export function missingFixing(indexes: readonly FoundIndex[], day: Day): MissingInputError {
  const labels = indexes.filter(({ fixings }) => !fixings?.rates.has(day)).map(({ label }) => label);
  return fileLacks("CFIXING", {
    en: `${labels.join(" or ")} fixing for ${isoDay(day)}`,
    es: `fixing de ${labels.join(" ni de ")} del ${isoDay(day)}`,
  });
}

/** The simple rate, on the index's own basis, that the curve implies from start to end. */
export function projectedRate(curve: Curve, start: Day, end: Day): PeriodRate {
  const weight = 1 / yearFraction(indexDayCount(curve), start, end);
  return { constant: -weight, forwards: [{ curve, start, end, weight }], source: "projected", fixings: NONE };
}

export function indexCalendar(
  market: Market,
  index: Pick<FoundIndex, "businessCentres" | "currency">,
): BusinessCalendar {
  return calendarOf(market.holidays, centresOr(index.businessCentres, index.currency));
}
