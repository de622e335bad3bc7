import { InputError } from "../input-error";
import type { Market } from "./market";
import type { Trade } from "./trade";
import { valueTrade } from "./trade-value";

const MOST_STEPS = 50;
const CLOSE_ENOUGH = 1e-13;

/** The rate at which the trade is worth nothing, by the secant method: one step unless the rate compounds. */
export function parRate(tradeAt: (rate: number) => Trade, market: Market): number {
  let [earlier, rate] = [0, 0.01];
  let earlierNpv = valueTrade(tradeAt(earlier), market).npv;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const { npv } = valueTrade(tradeAt(rate), market);
    const step = (npv * (rate - earlier)) / (earlierNpv - npv);
    if (!Number.isFinite(step)) break;
    [earlier, earlierNpv, rate] = [rate, npv, rate + step];
    if (Math.abs(step) < CLOSE_ENOUGH) return rate;
  }
  throw new InputError({
    en: `no rate makes ${tradeAt(0).id} worth nothing: give its rate`,
    es: `ningún tipo anula el valor de ${tradeAt(0).id}: indique su tipo`,
  });
}
