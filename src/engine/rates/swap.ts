import { adjust } from "../calendar/adjustment";
import { addBusinessDays, type BusinessCalendar } from "../calendar/business-calendar";
import { type Day, isoDay } from "../calendar/day";
import { type DayCount, yearFraction } from "../calendar/day-count";
import { addTenor, months, nearestMonths, parseTenor, type Tenor } from "../calendar/tenor";
import { InputError } from "../input-error";
import { type Benchmark, indexDayCount, spotLagDays } from "./benchmarks";
import { type Contract, decodeContractCode } from "./contract-code";
import { findIndex } from "./find-index";
import { benchmarkNamed } from "./index-name";
import { buildLeg, fraCoupon, type LegTerms } from "./leg";
import type { Market } from "./market";
import { parRate } from "./par-rate";
import { indexCalendar } from "./projected-rate";
import type { Coupon, IndexReference, Trade } from "./trade";

/** Where a leg departs from the market's conventions. A null frequency pays once, at the end. */
interface LegChoices {
  readonly frequency?: Tenor | null;
  readonly dayCount?: DayCount;
}

/** A trade as a user would type it. What is left out follows the market's conventions. */
export interface SwapTerms {
  /** Or, with a maturity, the floating index of a swap against a fixed rate, such as EURIBOR 6M. */
  readonly contractCode: string;
  /** Of the fixed rate or, in a basis swap, of the first index and its spread. */
  readonly side: "pay" | "receive";
  readonly notional: number;
  /** The fixed rate, or a basis swap's spread, as a fraction. By default, par. */
  readonly rate?: number;
  /** By default spot or, for an FRA, the code's term after spot. */
  readonly start?: Day;
  /** Unadjusted, or a term from the start. By default, the code's term. */
  readonly maturity?: Day | Tenor;
  /** Over the floating index or, in a basis swap, over the second. */
  readonly spread?: number;
  readonly fixedLeg?: LegChoices;
  readonly floatingLeg?: LegChoices;
  readonly id?: string;
  readonly positionAccount?: string;
}

const YEARLY = months(12);

export function benchmarkIndex(benchmark: Benchmark): IndexReference {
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

function maturityOf({ maturity }: SwapTerms, effective: Day, term: Tenor): Day {
  return typeof maturity === "number" ? maturity : addTenor(effective, maturity ?? term);
}

type Flows = (rate: number) => Coupon[];

function fraFlows(contract: Contract, terms: SwapTerms, calendar: BusinessCalendar, spot: Day): Flows {
  const [benchmark] = contract.benchmarks;
  const start = adjust(calendar, terms.start ?? addTenor(spot, contract.term), "MODFOLLOWING");
  const end = adjust(calendar, maturityOf(terms, start, resetTenor(benchmark)), "MODFOLLOWING");
  if (terms.spread || nearestMonths(start, end) !== resetTenor(benchmark).count)
    throw new InputError({
      en: "an FRA runs for its index's tenor, and has no spread",
      es: "un FRA dura el plazo de su índice, y no tiene diferencial",
    });
  const accrual = yearFraction(indexDayCount(benchmark), start, end);
  const period = { start, end, accrual, notional: terms.notional, rate: { index: benchmarkIndex(benchmark) } };
  return (rate) => [fraCoupon(terms.side === "pay" ? 1 : -1, period, rate)];
}

function swapFlows(contract: Contract, terms: SwapTerms, calendar: BusinessCalendar, spot: Day): Flows {
  const { product, benchmarks } = contract;
  const effective = terms.start ?? spot;
  const start = adjust(calendar, effective, "MODFOLLOWING");
  const term = maturityOf(terms, effective, contract.term);
  // At a month's end, modified following would roll a swap of a day or two back onto its start.
  const rollsBack = term > effective && adjust(calendar, term, "MODFOLLOWING") <= start;
  const maturity = rollsBack ? addBusinessDays(calendar, start, 1) : term;
  const leg = (sign: 1 | -1, reset: Tenor | null, rest: Pick<LegTerms, "rate" | "dayCount" | "spread">): Coupon[] => {
    const isZeroCoupon = product === "ZCS";
    const compoundsItself = typeof rest.rate !== "number" && rest.rate.tenor === null;
    return buildLeg({
      ...rest,
      sign,
      notional: terms.notional,
      effective,
      maturity,
      calendar,
      convention: "MODFOLLOWING",
      frequency: isZeroCoupon ? null : reset,
      resetFrequency: isZeroCoupon && !compoundsItself ? (reset ?? YEARLY) : undefined,
      compounding: isZeroCoupon ? "straight" : "none",
    });
  };
  const { frequency: fixedFrequency = YEARLY } = terms.fixedLeg ?? {};
  const floatingLeg = (sign: 1 | -1, benchmark: Benchmark, choices: LegChoices = {}, spread?: number): Coupon[] => {
    const usual = benchmark.tenor === null ? fixedFrequency : resetTenor(benchmark);
    const { frequency = usual, dayCount = indexDayCount(benchmark) } = choices;
    if (benchmark.tenor !== null && product !== "ZCS" && frequency?.count !== usual?.count)
      throw new InputError({
        en: `a leg on ${benchmark.family} ${benchmark.tenor} pays every ${benchmark.tenor}: compounding between payments is not supported here`,
        es: `una pata a ${benchmark.family} ${benchmark.tenor} paga cada ${benchmark.tenor}: aquí no se admite capitalizar entre pagos`,
      });
    return leg(sign, benchmark.tenor === null ? frequency : usual, {
      rate: benchmarkIndex(benchmark),
      dayCount,
      spread,
    });
  };

  const sign = terms.side === "pay" ? -1 : 1;
  const last = benchmarks[benchmarks.length - 1];
  const dayCount = terms.fixedLeg?.dayCount ?? (last.tenor === null ? indexDayCount(last) : "30/360");
  const quoted =
    product === "BSW" ? floatingLeg(sign, benchmarks[0]) : leg(sign, fixedFrequency, { rate: 0, dayCount });
  const other = floatingLeg(sign === 1 ? -1 : 1, last, terms.floatingLeg, terms.spread);
  return (rate) => [...atRate(quoted, rate), ...other];
}

/** The code that BME would give a swap on this index, whose term is the nearest that a code can state. */
function codeOfIndex(terms: SwapTerms, valuationDay: Day): string | undefined {
  const benchmark = benchmarkNamed(terms.contractCode, terms.floatingLeg?.frequency);
  if (!benchmark || terms.maturity === undefined) return undefined;
  const start = terms.start ?? valuationDay;
  const count = Math.max(1, nearestMonths(start, maturityOf(terms, start, YEARLY)));
  const term = count % 12 === 0 || count > 99 ? `${Math.round(count / 12)}Y` : `${count}M`;
  return `${benchmark.tenor === null ? "OIS" : "CSW"}${term.padStart(3, "0")}${benchmark.reference}`;
}

/** Any of the five products from its contract code. The result says which rate it was struck at. */
export function buildSwap(terms: SwapTerms, market: Market): Trade & { readonly rate: number } {
  const written = terms.contractCode.trim().toUpperCase();
  const contractCode = decodeContractCode(written) ? written : (codeOfIndex(terms, market.valuationDay) ?? written);
  const contract = decodeContractCode(contractCode);
  if (!contract)
    throw new InputError({
      en: `"${terms.contractCode}" is not a contract code such as CSW10YE6M or OIS05YEST, nor an index such as EURIBOR 6M with a maturity`,
      es: `«${terms.contractCode}» no es un código de contrato como CSW10YE6M u OIS05YEST, ni un índice como EURIBOR 6M con un vencimiento`,
    });
  if (!(terms.notional > 0 && Number.isFinite(terms.notional)))
    throw new InputError({
      en: "the notional must be above zero: the side says who pays",
      es: "el nominal debe ser mayor que cero: el sentido dice quién paga",
    });
  const { currency, benchmarks } = contract;
  if (contract.product === "FRA" && benchmarks[0].tenor === null)
    throw new InputError({
      en: `${contractCode}: an FRA needs an index with a tenor`,
      es: `${contractCode}: un FRA necesita un índice con plazo`,
    });
  const calendar = indexCalendar(market, findIndex(market, benchmarkIndex(benchmarks[0])));
  const spot = spotDay(market, calendar, Math.max(...benchmarks.map(spotLagDays)));
  const flowsAt = (contract.product === "FRA" ? fraFlows : swapFlows)(contract, terms, calendar, spot);
  const lastPaymentDay = Math.max(...flowsAt(0).map(({ paymentDay }) => paymentDay));
  if (lastPaymentDay <= market.valuationDay)
    throw new InputError({
      en: `${contractCode} would have nothing left to pay after ${isoDay(market.valuationDay)}`,
      es: `a ${contractCode} no le quedaría nada por pagar tras el ${isoDay(market.valuationDay)}`,
    });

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
