import { parseTenor, tenorDays } from "../calendar/tenor";
import { groupBy } from "../collections";
import { InputError } from "../input-error";
import { bucketWeights } from "../irs/position-size/buckets";
import { indexKey, type RiskFactor, splitRiskFactor, tenorKey } from "../irs/risk-factor";
import type { ScenarioSet } from "../irs/scenario-set";

/** What a column's heading covers. An empty curve is every curve without columns of its own; an empty tenor, every tenor. */
interface Heading {
  readonly name: string;
  readonly curve: string;
  readonly tenor: string;
  readonly shiftsBp: Float64Array;
}

export interface SpreadShifts {
  readonly scenarios: ScenarioSet;
  /** Knots that lie between or beyond the tenors given. */
  readonly interpolated: readonly RiskFactor[];
  /** Headings that name none of the known curves. */
  readonly unknown: readonly string[];
}

const EVERYTHING = /^(all|parallel|todo|todos|todas|paralelo)$/i;

function scopeOf(name: string, curves: ReadonlySet<string>): Pick<Heading, "curve" | "tenor"> {
  if (EVERYTHING.test(name)) return { curve: "", tenor: "" };
  if (curves.has(indexKey(name))) return { curve: indexKey(name), tenor: "" };
  if (parseTenor(tenorKey(name))) return { curve: "", tenor: tenorKey(name) };
  const { index, tenor } = splitRiskFactor(name);
  return { curve: indexKey(index), tenor: tenorKey(tenor) };
}

function curvesOf(factors: readonly RiskFactor[]): Set<string> {
  return new Set(factors.map((factor) => indexKey(splitRiskFactor(factor).index)));
}

/** Whether a column under this heading would shift any of these factors. */
export function headsShifts(name: string, factors: readonly RiskFactor[]): boolean {
  const curves = curvesOf(factors);
  const { curve } = scopeOf(name, curves);
  return name !== "" && (curve === "" || curves.has(curve));
}

function checkOverlap(headings: readonly Heading[], argument: string): void {
  const whole = headings.find(({ tenor }) => tenor === "");
  const other = headings.find((heading) => heading !== whole);
  if (whole && other)
    throw new InputError(
      {
        en: `"${whole.name}" and "${other.name}" shift the same knots: keep one`,
        es: `«${whole.name}» y «${other.name}» desplazan los mismos nodos: deje solo una`,
      },
      { argument },
    );
}

/** Linear in time between the tenors given, and flat outside them. */
function interpolate(headings: readonly Heading[], days: number): Float64Array {
  const rising = headings.toSorted((left, right) => tenorDays(left.tenor) - tenorDays(right.tenor));
  const weights = bucketWeights(
    days,
    rising.map(({ tenor }) => tenorDays(tenor)),
  );
  return rising[0].shiftsBp.map((_, scenario) =>
    rising.reduce((total, { shiftsBp }, column) => total + weights[column] * shiftsBp[scenario], 0),
  );
}

/**
 * A user's columns as a shift for each factor needed. A heading is a knot (ESTR 10Y), a whole curve (ESTR), a tenor
 * of every other curve (10Y), or All. A curve that no column covers is refused, never held still.
 */
export function spreadShifts(
  given: ScenarioSet,
  needed: readonly RiskFactor[],
  known: readonly RiskFactor[],
  argument: string,
): SpreadShifts {
  const curves = curvesOf([...needed, ...known]);
  const headings = given.factors.map((name, column): Heading => {
    const scope = scopeOf(name, curves);
    return { name, ...scope, shiftsBp: given.shiftsBp[column] };
  });
  const isUnknown = ({ curve }: Heading): boolean => curve !== "" && !curves.has(curve);
  const byCurve = groupBy(
    headings.filter((heading) => !isUnknown(heading)),
    ({ curve }) => curve,
  );
  for (const ofCurve of byCurve.values()) checkOverlap(ofCurve, argument);

  const interpolated: RiskFactor[] = [];
  const shiftsBp = needed.map((factor) => {
    const { index, tenor } = splitRiskFactor(factor);
    const days = tenorDays(tenorKey(tenor));
    const ofCurve = byCurve.get(indexKey(index)) ?? (tenor === "" ? undefined : byCurve.get(""));
    if (!ofCurve)
      throw new InputError(
        {
          en: `no column shifts ${index}, where the account has risk: add one, of zeros to hold it still`,
          es: `ninguna columna desplaza ${index}, donde la cuenta tiene riesgo: añada una, con ceros si no debe moverse`,
        },
        {
          argument,
        },
      );
    const exact = ofCurve.find((heading) => heading.tenor === "" || heading.tenor === tenorKey(tenor));
    if (exact) return exact.shiftsBp;
    const undated = ofCurve.find((heading) => Number.isNaN(tenorDays(heading.tenor)));
    if (undated)
      throw new InputError(
        {
          en: `"${undated.name}" does not end in a tenor such as 10Y`,
          es: `«${undated.name}» no termina en un plazo como 10Y`,
        },
        { argument },
      );
    if (Number.isNaN(days))
      throw new InputError(
        { en: `${factor} needs a column of its own`, es: `${factor} necesita su propia columna` },
        { argument },
      );
    interpolated.push(factor);
    return interpolate(ofCurve, days);
  });
  const unknown = headings.filter(isUnknown).map(({ name }) => name);
  return { scenarios: { ids: given.ids, factors: needed, shiftsBp }, interpolated, unknown };
}
