import { InputError } from "../../engine/input-error";
import { riskFactor } from "../../engine/irs/risk-factor";
import { discountFactor } from "../../engine/rates/curve";
import type { Curve, Knot, Market } from "../../engine/rates/market";
import { digits, en, es, joinTexts, percent, type Text } from "../../engine/text";
import { findTable } from "../../session/clearing-day";
import { marketOf } from "../../session/irs/valuation/market";
import { attempt, type Run } from "./account";
import type { Ledger, NamedPair } from "./ledger";
import { ReportedRow } from "./reported";
import { someOf } from "./words";

const BASIS_POINT = 1e-4;

/** How a knot of CCURVES stands against the zero rate that BME's other figures imply. */
export function describeKnot(curve: Curve, knot: Knot, impliedShift: number): Text {
  const [name, rate] = [riskFactor(curve.index, knot.tenor), percent(knot.zeroRate)];
  const shiftBp = joinTexts([impliedShift > 0 ? "+" : "", digits(impliedShift / BASIS_POINT, 3)], "");
  return {
    en: en`the curve knot ${name} (${rate} in CCURVES) moved by ${shiftBp} bp`,
    es: es`el nodo de curva ${name} (${rate} en CCURVES) movido ${shiftBp} pb`,
  };
}

/** CCURVES gives each knot twice, as a zero rate and as a discount factor. We use the first and check the second. */
export function checkCurves({ day, settings, tolerances, suspectKnots }: Run, ledger: Ledger): void {
  const table = findTable(day, "irs", "CCURVES");
  const market: Market | InputError = attempt(() => marketOf(day, settings));
  if (!table || market instanceof InputError) return;
  const pairs = market.curves.flatMap((curve) =>
    curve.knots.flatMap((knot): NamedPair[] => {
      const row = new ReportedRow(table, knot.row ?? -1);
      // A knot with no zero rate was read from its discount factor, which cannot then check it.
      if (knot.row === undefined || Number.isNaN(row.number("Zero Rate Curve value"))) return [];
      const figure = row.figure("Discount Curve value");
      const ours = discountFactor(market, curve, knot.maturity);
      const years = (knot.maturity - market.valuationDay) / 365;
      return [{ ours, ...figure, name: () => describeKnot(curve, knot, Math.log(ours / figure.reported) / years) }];
    }),
  );
  const measure = { en: "Curve discount factors", es: "Factores de descuento de las curvas" };
  ledger.compareAll({ stage: "book", measure, unit: "ratio", tolerance: tolerances.rate }, pairs, {
    cause(differing): Text {
      const knots = someOf(differing, (pair) => pair.name());
      suspectKnots.push(knots);
      return {
        en: en`The discount factors in CCURVES are not those of its own zero rates, continuous and ACT/365. They imply ${knots}.`,
        es: es`Los factores de descuento de CCURVES no son los de sus propios tipos cupón cero, continuos y ACT/365. Implican ${knots}.`,
      };
    },
  });
}
