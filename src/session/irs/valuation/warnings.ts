import { indexKey, type RiskFactor, riskFactorKey, splitRiskFactor } from "../../../engine/irs/risk-factor";
import { unpaidFlows } from "../../../engine/rates/flow-conventions";
import { factorMaturities, type Market } from "../../../engine/rates/market";
import { periodRate } from "../../../engine/rates/period-rate";
import type { Trade } from "../../../engine/rates/trade";
import { splitFlowsOf } from "../../../engine/rates/vanilla-leg";
import { applicable, en, es, firstFew, type Text } from "../../../engine/text";

function takesGivenRate(trade: Trade, market: Market): boolean {
  return unpaidFlows(splitFlowsOf(trade, market).otherFlows, market).some(
    (flow) => flow.kind === "coupon" && flow.periods.some((period) => periodRate(market, period).source === "given"),
  );
}

/** A knot that the scenarios shift and the curve lacks suggests that CCURVES has lost a row. */
function factorsWithoutKnot(market: Market, factors: readonly RiskFactor[]): RiskFactor[] {
  const knots = factorMaturities(market);
  const curves = new Set(market.curves.map(({ index }) => indexKey(index)));
  return factors.filter(
    (factor) => !knots.has(riskFactorKey(factor)) && curves.has(indexKey(splitRiskFactor(factor).index)),
  );
}

/** What the user should know about figures that come from these trades, all of which can be valued. */
export function valuationWarnings(trades: readonly Trade[], market: Market, factors: readonly RiskFactor[]): Text[] {
  const idsOf = (test: (trade: Trade) => boolean): string[] => trades.filter(test).map(({ id }) => id);
  const given = idsOf((trade) => takesGivenRate(trade, market));
  // An FRA has one period, so its terms leave nothing to doubt.
  const rebuilt = idsOf(
    (trade) => trade.origin === "COPINIRSFRA" && trade.flows.filter(({ kind }) => kind === "coupon").length > 1,
  );
  const unused = factorsWithoutKnot(market, factors);
  return applicable(
    given.length > 0 && {
      en: en`CFIXING lacks a fixing, so the coupon's own rate is taken as given: ${firstFew(given)}.`,
      es: es`Falta un fixing en CFIXING, por lo que se da por bueno el tipo del propio cupón: ${firstFew(given)}.`,
    },
    rebuilt.length > 0 && {
      en: en`Without CCOUPONS, coupons are built from COPINIRSFRA with a constant notional: ${firstFew(rebuilt)}.`,
      es: es`Sin CCOUPONS, los cupones se construyen a partir de COPINIRSFRA con nominal constante: ${firstFew(rebuilt)}.`,
    },
    unused.length > 0 && {
      en: en`The scenarios shift knots that CCURVES lacks, and those shifts are not applied: ${firstFew(unused)}.`,
      es: es`Los escenarios desplazan nodos que no están en CCURVES, y esos desplazamientos no se aplican: ${firstFew(unused)}.`,
    },
  );
}
