import { once } from "../../../engine/cache";
import type { Day } from "../../../engine/calendar/day";
import { InputError, MissingInputError } from "../../../engine/input-error";
import { fileNeeded } from "../../../engine/missing-files";
import { discountFactor } from "../../../engine/rates/curve";
import { discountCurve } from "../../../engine/rates/find-index";
import type { Interpolation, Market } from "../../../engine/rates/market";
import { numbers, type Table, texts } from "../../../formats/table";
import { type ClearingDay, findTable } from "../../clearing-day";
import type { Settings } from "../../settings";
import { perBook } from "../book-day";
import { holidaysOf } from "./holidays";
import { curvesOf, fixingsOf } from "./indexes";

type Markets = Readonly<Record<Interpolation, Market>>;

/** A large file is sampled by payment date, so that row order cannot change the choice. */
const ROWS_TO_SAMPLE = 500;

export function valuationDayOf(day: ClearingDay): Day {
  if (day.date === null)
    throw new MissingInputError({
      en: "no file gives the session date to value the trades on",
      es: "ningún fichero da la fecha de sesión en la que valorar las operaciones",
    });
  return day.date;
}

/** Positive if log-linear discount factors come clearly nearer to BME's, negative if linear zero rates do. */
function vote(markets: Markets, currency: string, paymentDay: Day, reported: number): number {
  try {
    const [linear, logLinear] = [markets["linear-zero"], markets["log-linear-discount"]].map((market) =>
      Math.abs(discountFactor(market, discountCurve(market, currency), paymentDay) - reported),
    );
    const rounding = 1e-12;
    return Number(linear > 10 * logLinear + rounding) - Number(logLinear > 10 * linear + rounding);
  } catch (error) {
    // A currency with no curve is reported with its trades.
    if (error instanceof InputError) return 0;
    throw error;
  }
}

/** The two conventions agree on the knots, so only the coupons' discount factors, which fall between, can tell. */
function fittingInterpolation(markets: Markets, coupons: Table | undefined): Interpolation {
  if (!coupons) return "linear-zero";
  const paymentDays = numbers(coupons, "Payment date");
  const reported = numbers(coupons, "Discount factor");
  const [currencies, firstLegCurrencies] = [texts(coupons, "Coupon Currency"), texts(coupons, "Currency1")];
  // Never a multiple of seven, which could sample weekends alone.
  const stride = [1, 5, 31].findLast((each) => each * ROWS_TO_SAMPLE <= coupons.rowCount) ?? 1;
  const votes = (every: number): number => {
    let total = 0;
    for (let row = 0; row < coupons.rowCount; row++) {
      const paymentDay = paymentDays[row];
      if (paymentDay % every === 0 && paymentDay > markets["linear-zero"].valuationDay && reported[row] > 0)
        total += vote(markets, (currencies[row] || firstLegCurrencies[row]).toUpperCase(), paymentDay, reported[row]);
    }
    return total;
  };
  return (votes(stride) || votes(1)) > 0 ? "log-linear-discount" : "linear-zero";
}

const marketsOf = perBook((day) => {
  const curveTable = findTable(day, "irs", "CCURVES");
  if (!curveTable) throw fileNeeded("CCURVES", { en: "to value the trades", es: "para valorar las operaciones" });
  const valuationDay = valuationDayOf(day);
  const curves = curvesOf(curveTable, valuationDay);
  const fixings = fixingsOf(findTable(day, "irs", "CFIXING"), curves);
  const data = { valuationDay, curves, fixings, holidays: holidaysOf(day) };
  const markets: Markets = {
    "linear-zero": { ...data, interpolation: "linear-zero" },
    "log-linear-discount": { ...data, interpolation: "log-linear-discount" },
  };
  return { markets, fitting: once(() => fittingInterpolation(markets, findTable(day, "irs", "CCOUPONS"))) };
});

/** The day's curves, fixings and holidays. Unless the settings name an interpolation, the one that BME's factors show. */
export function marketOf(day: ClearingDay, settings: Settings = {}): Market {
  const { markets, fitting } = marketsOf(day);
  return markets[settings.interpolation ?? fitting()];
}
