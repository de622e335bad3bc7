import { dayOf } from "../../../src/engine/calendar/day";
import { addTenor, parseTenor } from "../../../src/engine/calendar/tenor";
import type { Curve, Interpolation, Market } from "../../../src/engine/rates/market";

export const TODAY = dayOf(2026, 6, 17);

export function curve(index: string, tenor: string | null, currency = "EUR", name = ""): Curve {
  const knots = ["1M", "1Y", "2Y", "5Y", "10Y", "20Y", "30Y"].map((knot, position) => ({
    tenor: knot,
    maturity: addTenor(TODAY, parseTenor(knot)!),
    zeroRate: 0.02 + 0.002 * position + 0.0001 * index.length,
  }));
  return { index, name, currency, tenor, businessCentres: "EUTA", knots };
}

export function marketWith(curves: Curve[], interpolation: Interpolation = "linear-zero"): Market {
  return { valuationDay: TODAY, interpolation, curves, fixings: [], holidays: new Map() };
}

export const EURO_CURVES = [
  curve("ESTR", null),
  ...["1M", "3M", "6M"].map((tenor) => curve(`EURIBOR_${tenor}`, tenor)),
];
