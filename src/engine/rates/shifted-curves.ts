// The general way from shifts to discount factors: for any compounding, a spline, or knots that share a shift.
import { cached, remember } from "../cache";
import type { Day } from "../calendar/day";
import { bucketWeights } from "../irs/position-size/buckets";
import { riskFactor, type RiskFactor, riskFactorKey } from "../irs/risk-factor";
import { CurveReader, readersOf } from "./curve";
import type { KnotNumbering } from "./flow-arrays";
import type { Curve, Market } from "./market";

const PER_BP = 1e-4;

/** The market with only these risk factors, by `riskFactorKey`. A curve that has none of them is left alone. */
export function onShiftGrid(market: Market, keys: ReadonlySet<string>): Market {
  const curves = market.curves.map((curve) => {
    const knots = curve.knots.map((knot) => ({
      ...knot,
      takesInterpolatedShift: !keys.has(riskFactorKey(riskFactor(curve.index, knot.tenor))),
    }));
    const isSame = knots.every((knot, at) => knot.takesInterpolatedShift === !!curve.knots[at].takesInterpolatedShift);
    return isSame || knots.every((knot) => knot.takesInterpolatedShift) ? curve : { ...curve, knots };
  });
  return curves.every((curve, position) => curve === market.curves[position]) ? market : { ...market, curves };
}

interface ShiftMap {
  /** In the order of the curves. Two curves under one Index ID share theirs. */
  readonly factors: readonly RiskFactor[];
  /** For each curve, the positions of its factors, and each knot's share of their shifts. */
  readonly curves: ReadonlyMap<Curve, { readonly positions: readonly number[]; readonly shares: readonly number[][] }>;
}

/** A knot with no shift of its own takes one that is linear in days between its neighbours', and flat outside them. */
export const shiftMapOf = cached((market: Market): ShiftMap => {
  const factors: RiskFactor[] = [];
  const byKey = new Map<string, number>();
  const curves = market.curves.map((curve) => {
    const shifted = curve.knots.filter((knot) => !knot.takesInterpolatedShift);
    const positions = shifted
      .map(({ tenor }) => riskFactor(curve.index, tenor))
      .map((factor) => remember(byKey, riskFactorKey(factor), () => factors.push(factor) - 1));
    const dates = shifted.map(({ maturity }) => maturity);
    return [curve, { positions, shares: curve.knots.map(({ maturity }) => bucketWeights(maturity, dates)) }] as const;
  });
  return { factors, curves: new Map(curves) };
});

/** Numbers each day on which a book reads a curve as if it were a knot, whose shift moves that day alone. */
export class DayNumbering implements KnotNumbering {
  count = 0;
  readonly curves: KnotNumbering["curves"];
  private readonly daysRead = new Map<Curve, Map<Day, { readonly number: number; readonly growth: number }>>();

  constructor(private readonly market: Market) {
    const numbered = market.curves.map((curve) => {
      const read = (day: Day): number => {
        const days = remember(this.daysRead, curve, () => new Map());
        const growth = readersOf(market)(curve).read(day);
        reader.knot = remember(days, day, () => ({ number: this.count++, growth })).number;
        return growth;
      };
      const reader = { knot: 0, earlierYears: 1, laterYears: 0, read };
      return [curve, { reader, first: 0 }] as const;
    });
    this.curves = new Map(numbered);
  }

  /** The positions of the factors of the curves that were read. */
  factorsRead(): number[] {
    const { curves } = shiftMapOf(this.market);
    const positions = [...this.daysRead.keys()].flatMap((curve) => curves.get(curve)?.positions ?? []);
    return [...new Set(positions)].sort((left, right) => left - right);
  }

  /** What the factors' shifts do to each numbered day, in bp for a year. */
  dayShifts(shiftsBp: Float64Array): Float64Array {
    const moves = new Float64Array(this.count + 1);
    for (const [curve, { positions, shares }] of shiftMapOf(this.market).curves) {
      const days = this.daysRead.get(curve);
      if (!days || positions.every((position) => shiftsBp[position] === 0)) continue;
      const knots = curve.knots.map(({ maturity, zeroRate }, knot) => {
        const shiftBp = positions.reduce((total, position, at) => total + shares[knot][at] * shiftsBp[position], 0);
        return { maturity, zeroRate: zeroRate + shiftBp * PER_BP };
      });
      const reader = new CurveReader(this.market, knots);
      days.forEach(({ number, growth }, day) => (moves[number] = (reader.read(day) - growth) / PER_BP));
    }
    return moves;
  }
}
