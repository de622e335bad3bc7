import { cached, once } from "../cache";
import { sum } from "../collections";
import { InputError } from "../input-error";
import { riskFactor, type RiskFactor, riskFactorKey } from "../irs/risk-factor";
import type { ScenarioSet } from "../irs/scenario-set";
import type { Sensitivity } from "../irs/sensitivity";
import { condense, isSmooth } from "./condense";
import { flowArrays, type FlowArrays, forKnotsOf, numberKnots, valueChange } from "./flow-arrays";
import type { Market } from "./market";
import { netFlows } from "./net-flows";
import type { Trade } from "./trade";
import { type CompiledCoupon, compileWholeCoupon } from "./whole-coupon";

/** Trades of one currency on one market, reduced to arrays so that a scenario is cheap. */
export interface CompiledBook {
  readonly currency: string;
  readonly npv: number;
  /** C-IRS-05/2023 §1.1.2: analytic, for each knot that the book depends on, in the order of the curves. */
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

function knotFactors(market: Market): RiskFactor[] {
  return market.curves.flatMap(({ index, knots }) => knots.map(({ tenor }) => riskFactor(index, tenor)));
}

/** Each knot's column of the scenarios, or -1. Matched by name once, however many books are revalued. */
const columnsOf = cached((market: Market) =>
  cached((factors: readonly RiskFactor[]) => {
    const byKey = new Map(factors.map((factor, column) => [riskFactorKey(factor), column]));
    return Int32Array.from(knotFactors(market), (factor) => byKey.get(riskFactorKey(factor)) ?? -1);
  }),
);

function currencyOf(trades: readonly Trade[]): string {
  const failure = trades.find((trade) => trade.failure)?.failure;
  if (failure) throw failure;
  const currencies = [...new Set(trades.map(({ currency }) => currency))];
  if (currencies.length > 1) throw new InputError(`a book is in one currency, not ${currencies.join(" and ")}`);
  return currencies[0] ?? "EUR";
}

/** Throws, naming the trade, if any trade cannot be valued: a margin without it would be wrong. */
export function compileBook(trades: readonly Trade[], market: Market): CompiledBook {
  const currency = currencyOf(trades);
  const numbering = numberKnots(market);
  const { discountCurve, flows, wholeCoupons } = netFlows(trades, market);
  const everyFlow = flowArrays(flows, discountCurve, numbering);
  const condensed = once(() =>
    discountCurve ? flowArrays(condense(flows, discountCurve), discountCurve, numbering) : everyFlow,
  );
  const coupons = wholeCoupons.map((coupon) => compileWholeCoupon(coupon, discountCurve, numbering));
  const exposures = once(() => knotSensitivities(everyFlow, coupons, numbering.count));

  function shiftColumns(scenarios: ScenarioSet): Float64Array[] {
    const columns = columnsOf(market)(scenarios.factors);
    return exposures().used.map((knot) => {
      if (columns[knot] >= 0) return scenarios.shiftsBp[columns[knot]];
      throw new InputError(`the scenarios have no shift for ${knotFactors(market)[knot]}, which the trades depend on`);
    });
  }

  return {
    currency,
    npv: everyFlow.values.reduce((total, value) => total + value, 0) + sum(coupons.map(({ npv }) => npv)),
    sensitivities() {
      const factors = knotFactors(market);
      const { used, deltas, gammas } = exposures();
      return used.map((knot) => ({ factor: factors[knot], deltaPerBp: deltas[knot], gammaPerBp2: gammas[knot] }));
    },
    revalue(scenarios, chosen) {
      const columns = shiftColumns(scenarios);
      const { used } = exposures();
      const pnl = new Float64Array(chosen?.length ?? scenarios.ids.length);
      const shiftsBp = new Float64Array(numbering.count + 1);
      const isMany = pnl.length >= SCENARIOS_WORTH_CONDENSING;
      for (let position = 0; position < pnl.length; position++) {
        const scenario = chosen ? chosen[position] : position;
        for (let column = 0; column < columns.length; column++) shiftsBp[used[column]] = columns[column][scenario];
        const arrays = isMany && isSmooth(shiftsBp, market) ? condensed() : everyFlow;
        pnl[position] = valueChange(arrays, shiftsBp);
        for (const coupon of coupons) pnl[position] += coupon.valueChange(shiftsBp);
      }
      return pnl;
    },
  };
}
