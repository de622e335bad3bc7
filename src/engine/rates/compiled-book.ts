import { cached, once } from "../cache";
import { sum } from "../collections";
import { InputError } from "../input-error";
import { type RiskFactor, riskFactorKey } from "../irs/risk-factor";
import { type ScenarioSet, unshifted } from "../irs/scenario-set";
import type { Sensitivity } from "../irs/sensitivity";
import { condense, isSmooth } from "./condense";
import { isLinearInRates } from "./curve";
import { flowArrays, type FlowArrays, forKnotsOf, numberKnots, valueChange } from "./flow-arrays";
import type { Market } from "./market";
import { netFlows } from "./net-flows";
import { DayNumbering, shiftMapOf } from "./shifted-curves";
import type { Trade } from "./trade";
import { type CompiledCoupon, compileWholeCoupon } from "./whole-coupon";

/** Trades of one currency on one market, reduced to arrays so that a scenario is cheap. */
export interface CompiledBook {
  readonly currency: string;
  readonly npv: number;
  /** C-IRS-05/2023 §1.1.2: for each knot that the book depends on, in the order of the curves. */
  sensitivities(): Sensitivity[];
  /** C-IRS-05/2023 §1.1.4: the P&L with each chosen scenario's shifts added to the zero rates. By default, of every scenario. */
  revalue(scenarios: ScenarioSet, chosen?: ArrayLike<number>): Float64Array;
}

/** With fewer scenarios than this, condensing the book costs more than it saves. */
const SCENARIOS_WORTH_CONDENSING = 100;

/** The knots that a book depends on, with every knot's delta and gamma per bp. */
type KnotSensitivities = { used: number[]; deltas: Float64Array; gammas: Float64Array };

function knotSensitivities(flows: FlowArrays, coupons: readonly CompiledCoupon[], count: number): KnotSensitivities {
  const deltas = new Float64Array(count);
  const gammas = new Float64Array(count);
  const isUsed = new Uint8Array(count);
  const add = (knot: number, delta: number, gamma: number): void => {
    deltas[knot] += delta;
    gammas[knot] += gamma;
    isUsed[knot] = 1;
  };
  let flow = 0;
  const addFlow = (knot: number, weight: number): void =>
    add(knot, flows.values[flow] * weight, flows.values[flow] * weight * weight);
  for (; flow < flows.values.length; flow++) forKnotsOf(flows, flow, addFlow);
  for (const coupon of coupons) for (const [knot, { first, second }] of coupon.derivatives()) add(knot, first, second);
  return { used: [...isUsed.keys()].filter((knot) => isUsed[knot]), deltas, gammas };
}

/** Small enough for the third derivative not to show, and large enough for rounding not to. */
const BUMP_BP = 0.1;

/** By central differences, where a shift reaches the discount factors through more than a weighted sum. */
function bumpedSensitivities(
  used: number[],
  count: number,
  pnlOf: (shiftsBp: Float64Array) => number,
): KnotSensitivities {
  const [deltas, gammas] = [new Float64Array(count), new Float64Array(count)];
  for (const factor of used) {
    const [up, down] = [BUMP_BP, -BUMP_BP].map((bump) => pnlOf(new Float64Array(count).fill(bump, factor, factor + 1)));
    deltas[factor] = (up - down) / (2 * BUMP_BP);
    gammas[factor] = (up + down) / BUMP_BP ** 2;
  }
  return { used: used.filter((factor) => deltas[factor] !== 0 || gammas[factor] !== 0), deltas, gammas };
}

/** Each factor's column of the scenarios, or -1. Matched by name once, however many books are revalued. */
const columnsOf = cached((market: Market) =>
  cached((factors: readonly RiskFactor[]) => {
    const byKey = new Map(factors.map((factor, column) => [riskFactorKey(factor), column]));
    return Int32Array.from(shiftMapOf(market).factors, (factor) => byKey.get(riskFactorKey(factor)) ?? -1);
  }),
);

function currencyOf(trades: readonly Trade[]): string {
  const failure = trades.find((trade) => trade.failure)?.failure;
  if (failure) throw failure;
  const currencies = [...new Set(trades.map(({ currency }) => currency))];
  if (currencies.length > 1)
    throw new InputError({
      en: `a book is in one currency, not ${currencies.join(" and ")}`,
      es: `una cartera se valora en una sola divisa, no en ${currencies.join(" y ")}`,
    });
  return currencies[0] ?? "EUR";
}

/** Throws, naming the trade, if any trade cannot be valued: a margin without it would be wrong. */
export function compileBook(trades: readonly Trade[], market: Market): CompiledBook {
  const currency = currencyOf(trades);
  const { factors } = shiftMapOf(market);
  const byKnot = numberKnots(market);
  const byDay = isLinearInRates(market) && factors.length === byKnot.count ? undefined : new DayNumbering(market);
  const numbering = byDay ?? byKnot;
  const { discountCurve, flows, wholeCoupons } = netFlows(trades, market);
  const everyFlow = flowArrays(flows, discountCurve, numbering);
  const condensed = once(() =>
    discountCurve ? flowArrays(condense(flows, discountCurve), discountCurve, numbering) : everyFlow,
  );
  const coupons = wholeCoupons.map((coupon) => compileWholeCoupon(coupon, discountCurve, numbering));

  function pnlOf(factorShiftsBp: Float64Array, arrays: FlowArrays = everyFlow): number {
    const shiftsBp = byDay?.dayShifts(factorShiftsBp) ?? factorShiftsBp;
    return coupons.reduce((pnl, coupon) => pnl + coupon.valueChange(shiftsBp), valueChange(arrays, shiftsBp));
  }

  const exposures = once(() =>
    byDay
      ? bumpedSensitivities(byDay.factorsRead(), factors.length, pnlOf)
      : knotSensitivities(everyFlow, coupons, factors.length),
  );

  return {
    currency,
    npv: everyFlow.values.reduce((total, value) => total + value, 0) + sum(coupons.map(({ npv }) => npv)),
    sensitivities() {
      const { used, deltas, gammas } = exposures();
      return used.map((knot) => ({ factor: factors[knot], deltaPerBp: deltas[knot], gammaPerBp2: gammas[knot] }));
    },
    revalue(scenarios, chosen) {
      const used = byDay?.factorsRead() ?? exposures().used;
      const columns = used.map((factor) => {
        const column = columnsOf(market)(scenarios.factors)[factor];
        if (column >= 0) return scenarios.shiftsBp[column];
        // A user's own scenarios need cover only the factors with risk.
        if (!exposures().used.includes(factor)) return new Float64Array(scenarios.ids.length);
        throw unshifted([factors[factor]], scenarios);
      });
      const pnl = new Float64Array(chosen?.length ?? scenarios.ids.length);
      const shiftsBp = new Float64Array(factors.length + 1);
      const isMany = !byDay && pnl.length >= SCENARIOS_WORTH_CONDENSING;
      for (let position = 0; position < pnl.length; position++) {
        const scenario = chosen ? chosen[position] : position;
        for (let column = 0; column < columns.length; column++) shiftsBp[used[column]] = columns[column][scenario];
        pnl[position] = pnlOf(shiftsBp, isMany && isSmooth(shiftsBp, market) ? condensed() : everyFlow);
      }
      return pnl;
    },
  };
}
