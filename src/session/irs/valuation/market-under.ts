import { remember } from "../../../engine/cache";
import { addBusinessDays } from "../../../engine/calendar/business-calendar";
import { fileNeeded } from "../../../engine/missing-files";
import { fromValuationDay } from "../../../engine/rates/curve";
import type { FixingSeries, Market } from "../../../engine/rates/market";
import { indexCalendar } from "../../../engine/rates/projected-rate";
import { type ClearingDay, findTable } from "../../clearing-day";
import { perBook } from "../book-day";
import type { IrsValues } from "../conventions/list";
import { holidaysOf } from "./holidays";
import { curvesOf, fixingsOf } from "./indexes";
import { valuationDayOf } from "./valuation-day";

const marketsOf = perBook((day) => {
  const curveTable = findTable(day, "irs", "CCURVES");
  if (!curveTable) throw fileNeeded("CCURVES", { en: "to value the trades", es: "para valorar las operaciones" });
  const valuationDay = valuationDayOf(day);
  const curves = curvesOf(curveTable, valuationDay);
  const fixings = fixingsOf(findTable(day, "irs", "CFIXING"), curves);
  return { asFiled: { valuationDay, curves, fixings, holidays: holidaysOf(day) }, kept: new Map<string, Market>() };
});

/** An overnight rate is published on the business day after the one that it applies to. */
function datedByEffect(market: Market, series: FixingSeries): FixingSeries {
  if (series.tenor !== null) return series;
  const calendar = indexCalendar(market, series);
  return {
    ...series,
    rates: new Map([...series.rates].map(([day, rate]) => [addBusinessDays(calendar, day, -1), rate])),
  };
}

/** The day's curves, fixings and holidays, read by these conventions and otherwise by our defaults. */
export function marketUnder(day: ClearingDay, values: Partial<IrsValues>): Market {
  const { asFiled, kept } = marketsOf(day);
  const conventions = {
    interpolation: values.interpolation ?? "linear-zero",
    compounding: values.compounding ?? "continuous",
    daysPerYear: values.dayCount === "act360" ? 360 : 365,
    discountsOnOwnCurve: values.discounting === "separate",
    projectsOverTenor: values.forward === "index-tenor",
    ignoresMultiplier: values.multiplier === "gearing",
    compoundsZeroCoupons: values.zeroCoupon === "compounded",
    countsTodaysFlows: values.todaysFlows === "included",
    reversesFees: values.feeSign === "ccp",
  };
  const [isFromSpot, isPublished] = [values.origin === "effective-date", values.fixingDate === "published"];
  return remember(kept, JSON.stringify([conventions, isFromSpot, isPublished]), () => {
    const market = { ...asFiled, ...conventions };
    return {
      ...market,
      curves: isFromSpot ? market.curves.map((curve) => fromValuationDay(market, curve)) : market.curves,
      fixings: isPublished ? market.fixings.map((series) => datedByEffect(market, series)) : market.fixings,
    };
  });
}
