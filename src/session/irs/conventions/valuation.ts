// Each convention of valuation is told from the figures that show it, once those that it rests on are settled.
import type { SettledConvention } from "../../../engine/convention";
import type { Observation } from "../../../engine/convention-fit";
import { InputError, resultOrFault } from "../../../engine/input-error";
import { discountFactor, quotedFactor } from "../../../engine/rates/curve";
import { discountCurve } from "../../../engine/rates/find-index";
import type { Market } from "../../../engine/rates/market";
import { multiplierFromFixings } from "../../../engine/rates/overnight";
import type { Flow } from "../../../engine/rates/trade";
import { valueFlow } from "../../../engine/rates/trade-value";
import type { Text } from "../../../engine/text";
import { type TableRow, tableRows } from "../../table-row";
import { perBook } from "../book-day";
import { marketUnder } from "../valuation/market-under";
import { couponSample, type SampledFlow } from "./coupon-sample";
import type { IrsValues } from "./list";
import { type IrsFit, perChoice, settle } from "./settle";
import { couponNpvIn, feeSignOf } from "./signs";

/** BME prints rates to eight decimals. */
const RATE_ROUNDING = 1e-8;
const CENT = 0.01;
/** How a zero rate is quoted. The knots' discount factors show it, or else the coupons'. */
const QUOTING = ["compounding", "dayCount", "origin"] as const;

/** A flow that cannot be valued is reported with its trade, and shows nothing here. */
function orNaN(work: () => number): number {
  const result = resultOrFault(work);
  return result instanceof InputError ? NaN : result;
}

function ratio(ours: number, row: TableRow, field: string): Observation {
  return { ours, reported: row.optionalNumber(field) || NaN, allowed: RATE_ROUNDING };
}

function knotFactors(market: Market, rows: readonly TableRow[]): Observation[] {
  const knots = market.curves.flatMap((curve) => curve.knots);
  return knots.map((knot) => ratio(quotedFactor(market, knot), rows[knot.row ?? -1], "Discount Curve value"));
}

function couponFactor(market: Market, { currency, flow, row }: SampledFlow): Observation {
  const ours = orNaN(() => discountFactor(market, discountCurve(market, currency), flow.paymentDay));
  return ratio(ours, row, "Discount factor");
}

/** Without its sign, which is a convention of its own. Where BME gives no amount, its rate stands for one. */
function amount(market: Market, { currency, flow, row }: SampledFlow): Observation {
  const [{ notional, accrual, spread }] = flow.periods;
  const byRate = flow.ifCompounded ? NaN : notional * accrual * ((row.optionalNumber("rate") || NaN) + spread);
  return {
    ours: orNaN(() => Math.abs(valueFlow(market, currency, flow).amount)),
    reported: Math.abs(row.optionalNumber("Coupon Amount") || byRate),
    allowed: CENT + notional * accrual * RATE_ROUNDING,
  };
}

/** A running coupon has grown, so even without the fixings a multiplier of exactly 1 is not its growth. */
function multiplier(market: Market, { flow, row }: SampledFlow): Observation {
  const field = "Fixing_multiplier";
  const growth = orNaN(
    () => multiplierFromFixings(flow.periods[0], market) ?? (row.optionalNumber(field) === 1 ? 0 : NaN),
  );
  return ratio(market.ignoresMultiplier ? 1 : growth, row, field);
}

/** Only whether BME gives the flow any value. */
function todaysValue({ countsTodaysFlows }: Market, { flow, row }: SampledFlow<Flow>): Observation {
  const isCoupon = flow.kind === "coupon";
  const npv = isCoupon ? couponNpvIn(row) : row.optionalNumber("Consideration NPV - Currency");
  const tells = npv !== null && row.optionalNumber(isCoupon ? "Coupon Amount" : "Amount") !== 0;
  return { ours: countsTodaysFlows ? 1 : 0, reported: tells ? Number(npv !== 0) : NaN, allowed: 0.5 };
}

/** One wrong fixing spoils the coupons under either dating. A deposit that matures on its fixing's date began before it. */
function maturingOnTheirDate(fixings: readonly TableRow[], isPublished: boolean): Observation[] {
  return fixings
    .filter(
      (row) =>
        row.optionalNumber("Maturity Date") === row.requiredNumber("Fixing Date") && row.code("Rate Type") !== "XRT",
    )
    .map(() => ({ ours: Number(isPublished), reported: 1, allowed: 0.5 }));
}

function isProjected({ flow: { periods, fraDiscounting } }: SampledFlow, market: Market): boolean {
  const [{ rate, start }] = periods;
  if (typeof rate === "number" || periods.length > 1 || fraDiscounting) return false;
  return Math.min(start, rate.fixingDay ?? start) > market.valuationDay;
}

/** The market that BME's own figures show, with the conventions that make it. */
export const valuationConventionsOf = perChoice((day, chosen) => {
  const fees = feeSignOf(day, chosen);
  let values: Partial<IrsValues> = fees.values;
  const settled: SettledConvention[] = [...fees.settled];
  const step = (
    keys: readonly (keyof IrsValues)[],
    figures: Text,
    observe: (market: Market) => Observation[],
    tieBreak?: (trial: Partial<IrsValues>) => Observation[],
  ): void => {
    const fitWith = (more?: typeof tieBreak): IrsFit<keyof IrsValues> =>
      settle(keys, chosen, {
        figures,
        observe: (trial) => [...observe(marketUnder(day, { ...values, ...trial })), ...(more?.(trial) ?? [])],
      });
    const plain = fitWith();
    const fit = tieBreak && plain.settled[0].misfit ? fitWith(tieBreak) : plain;
    values = { ...values, ...fit.values };
    settled.push(...fit.settled);
  };
  const standard = marketUnder(day, {});
  const { coupons, runningOvernight, zeroCoupons, paidToday } = couponSample(day, standard);
  const projected = coupons.filter((coupon) => isProjected(coupon, standard));

  const knotRows = tableRows(day, "irs", "CCURVES");
  const hasKnotFactors = knotFactors(standard, knotRows).some(({ reported }) => !Number.isNaN(reported));
  if (hasKnotFactors)
    step(QUOTING, { en: "discount factors of CCURVES", es: "los factores de descuento de CCURVES" }, (market) =>
      knotFactors(market, knotRows),
    );
  // A curve named for discounting may hold the overnight curve's rates, and then only its name can tell.
  const hasNamedCurve = standard.curves.some(({ isForDiscounting }) => isForDiscounting);
  if (hasNamedCurve)
    step(
      ["discounting"],
      { en: "curves named for discounting", es: "las curvas con nombre de descuento" },
      (market) => [{ ours: Number(market.discountsOnOwnCurve), reported: 1, allowed: 0.5 }],
    );
  step(
    [...(hasKnotFactors ? [] : QUOTING), ...(hasNamedCurve ? [] : (["discounting"] as const)), "interpolation"],
    { en: "discount factors of coupons", es: "los factores de descuento de los cupones" },
    (market) => coupons.map((coupon) => couponFactor(market, coupon)),
  );
  step(["forward"], { en: "amounts of projected coupons", es: "los importes de los cupones proyectados" }, (market) =>
    projected.map((coupon) => amount(market, coupon)),
  );
  step(
    ["multiplier", "fixingDate"],
    {
      en: "amounts and multipliers of running overnight coupons",
      es: "los importes y multiplicadores de los cupones a un día en curso",
    },
    (market) => runningOvernight.flatMap((coupon) => [amount(market, coupon), multiplier(market, coupon)]),
    ({ fixingDate }) => maturingOnTheirDate(tableRows(day, "irs", "CFIXING"), fixingDate === "published"),
  );
  step(
    ["zeroCoupon"],
    { en: "amounts of zero-coupon fixed rows", es: "los importes de las filas fijas cupón cero" },
    (market) => zeroCoupons.map((coupon) => amount(market, coupon)),
  );
  step(
    ["todaysFlows"],
    { en: "NPVs of flows paid on the day", es: "los NPV de los flujos pagados en el día" },
    (market) => paidToday.map((flow) => todaysValue(market, flow)),
  );
  return { market: marketUnder(day, values), settled };
}, perBook);
