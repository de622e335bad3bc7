import { adjust } from "../calendar/adjustment";
import { addBusinessDays, type BusinessCalendar } from "../calendar/business-calendar";
import { type Day, isoDay } from "../calendar/day";
import { yearFraction } from "../calendar/day-count";
import { addTenor, months, parseTenor, type Tenor } from "../calendar/tenor";
import { InputError } from "../input-error";
import { type Benchmark, indexDayCount, spotLagDays } from "./benchmarks";
import { type Contract, decodeContractCode } from "./contract-code";
import { findIndex } from "./find-index";
import { buildLeg, fraCoupon, type LegTerms } from "./leg";
import type { Market } from "./market";
import { parRate } from "./par-rate";
import { indexCalendar } from "./projected-rate";
import type { Coupon, IndexReference, Trade } from "./trade";

/** A new trade on market conventions, as a user would type it. */
export interface SwapTerms {
  readonly contractCode: string;
  /** Of the fixed rate or, in a basis swap, of the first index and its spread. */
  readonly side: "pay" | "receive";
  readonly notional: number;
  /** The fixed rate, or a basis swap's spread, as a fraction. By default, par. */
  readonly rate?: number;
  /** By default spot or, for an FRA, the code's term after spot. */
  readonly start?: Day;
  readonly id?: string;
  readonly positionAccount?: string;
}

const YEARLY = months(12);

function benchmarkIndex(benchmark: Benchmark): IndexReference {
  const { family, currency, tenor } = benchmark;
  return { name: family, currency, tenor, implied: benchmark };
}

/** Business days on from the valuation day, or from the next business day if that is a holiday. */
export function spotDay(market: Market, calendar: BusinessCalendar, lagDays: number): Day {
  return addBusinessDays(calendar, adjust(calendar, market.valuationDay, "FOLLOWING"), lagDays);
}

/** An overnight leg pays yearly. */
function resetTenor({ tenor }: Benchmark): Tenor {
  return parseTenor(tenor ?? "") ?? YEARLY;
}

/** The same coupons at another fixed rate, or another spread if they float. Their dates need no working out again. */
export function atRate(coupons: readonly Coupon[], rate: number): Coupon[] {
  return coupons.map((coupon) => ({
    ...coupon,
    periods: coupon.periods.map((period) =>
      typeof period.rate === "number" ? { ...period, rate } : { ...period, spread: rate },
    ),
  }));
}

type Flows = (rate: number) => Coupon[];

function fraFlows(contract: Contract, terms: SwapTerms, calendar: BusinessCalendar, spot: Day): Flows {
  const [benchmark] = contract.benchmarks;
  const start = adjust(calendar, terms.start ?? addTenor(spot, contract.term), "MODFOLLOWING");
  const end = adjust(calendar, addTenor(start, resetTenor(benchmark)), "MODFOLLOWING");
  const accrual = yearFraction(indexDayCount(benchmark), start, end);
  const period = { start, end, accrual, notional: terms.notional, rate: { index: benchmarkIndex(benchmark) } };
  return (rate) => [fraCoupon(terms.side === "pay" ? 1 : -1, period, rate)];
}

function swapFlows(contract: Contract, terms: SwapTerms, calendar: BusinessCalendar, spot: Day): Flows {
  const { product, benchmarks } = contract;
  const effective = terms.start ?? spot;
  const leg = (sign: 1 | -1, reset: Tenor, rest: Pick<LegTerms, "rate" | "dayCount">): Coupon[] => {
    const isZeroCoupon = product === "ZCS";
    const compoundsItself = typeof rest.rate !== "number" && rest.rate.tenor === null;
    return buildLeg({
      ...rest,
      sign,
      notional: terms.notional,
      effective,
      maturity: addTenor(effective, contract.term),
      calendar,
      convention: "MODFOLLOWING",
      frequency: isZeroCoupon ? null : reset,
      resetFrequency: isZeroCoupon && !compoundsItself ? reset : undefined,
      compounding: isZeroCoupon ? "straight" : "none",
    });
  };
  const floatingLeg = (sign: 1 | -1, benchmark: Benchmark): Coupon[] =>
    leg(sign, resetTenor(benchmark), { rate: benchmarkIndex(benchmark), dayCount: indexDayCount(benchmark) });

  const sign = terms.side === "pay" ? -1 : 1;
  const last = benchmarks[benchmarks.length - 1];
  const dayCount = last.tenor === null ? indexDayCount(last) : "30/360";
  const quoted = product === "BSW" ? floatingLeg(sign, benchmarks[0]) : leg(sign, YEARLY, { rate: 0, dayCount });
  const other = floatingLeg(sign === 1 ? -1 : 1, last);
  return (rate) => [...atRate(quoted, rate), ...other];
}

/** Any of the five products from its contract code. The result says which rate it was struck at. */
export function buildSwap(terms: SwapTerms, market: Market): Trade & { readonly rate: number } {
  const contractCode = terms.contractCode.trim().toUpperCase();
  const contract = decodeContractCode(contractCode);
  if (!contract) throw new InputError(`"${terms.contractCode}" is not a contract code such as CSW10YE6M or OIS05YEST`);
  if (!(terms.notional > 0 && Number.isFinite(terms.notional)))
    throw new InputError("the notional must be above zero: the side says who pays");
  const { currency, benchmarks } = contract;
  if (contract.product === "FRA" && benchmarks[0].tenor === null)
    throw new InputError(`${contractCode}: an FRA needs an index with a tenor`);
  const calendar = indexCalendar(market, findIndex(market, benchmarkIndex(benchmarks[0])));
  const spot = spotDay(market, calendar, Math.max(...benchmarks.map(spotLagDays)));
  const flowsAt = (contract.product === "FRA" ? fraFlows : swapFlows)(contract, terms, calendar, spot);
  const lastPaymentDay = Math.max(...flowsAt(0).map(({ paymentDay }) => paymentDay));
  if (lastPaymentDay <= market.valuationDay)
    throw new InputError(`${contractCode} would have nothing left to pay after ${isoDay(market.valuationDay)}`);

  const { id = contractCode, positionAccount = "" } = terms;
  const tradeAt = (rate: number): Trade => ({
    id,
    positionAccount,
    currency,
    contractCode,
    origin: "terms",
    flows: flowsAt(rate),
  });
  const rate = terms.rate ?? parRate(tradeAt, market);
  return { ...tradeAt(rate), rate };
}
