import { InputError, resultOrFault } from "../../engine/input-error";
import { riskFactor } from "../../engine/irs/risk-factor";
import { quotedFactor } from "../../engine/rates/curve";
import type { Curve, Knot, Market } from "../../engine/rates/market";
import { digits, en, es, firstFew, joinTexts, percent, type Text } from "../../engine/text";
import { marketOf } from "../../session/irs/valuation/market";
import { tableRows } from "../../session/table-row";
import { type NamedPair, THREE_CLAUSES } from "../pairs";
import type { Run } from "./account";
import { figureIn } from "./reported";
import { stepOf } from "./step";

const BASIS_POINT = 1e-4;

/** How a knot of CCURVES stands against the zero rate that BME's other figures imply. */
export function describeKnot(curve: Curve, knot: Knot, impliedShift: number): Text {
  const [name, rate] = [riskFactor(curve.index, knot.tenor), percent(knot.quotedRate ?? knot.zeroRate)];
  const shiftBp = joinTexts([impliedShift > 0 ? "+" : "", digits(impliedShift / BASIS_POINT, 3)], "");
  return {
    en: en`the curve knot ${name} (${rate} in CCURVES) moved by ${shiftBp} bp`,
    es: es`el nodo de curva ${name} (${rate} en CCURVES) movido ${shiftBp} pb`,
  };
}

/** CCURVES gives each knot twice, as a zero rate and as a discount factor. We use the first and check the second. */
export function checkCurves(run: Run): void {
  const { day, settings, sheet, tolerances, suspectKnots } = run;
  const rows = tableRows(day, "irs", "CCURVES");
  const market: Market | InputError = resultOrFault(() => marketOf(day, settings));
  if (market instanceof InputError) return;
  const pairs = market.curves.flatMap((curve) =>
    curve.knots.flatMap((knot): NamedPair[] => {
      const row = rows[knot.row ?? -1];
      // A knot with no zero rate was read from its discount factor, which cannot then check it.
      if (!row || row.optionalNumber("Zero Rate Curve value") === null) return [];
      const figure = figureIn(row, "Discount Curve value");
      const ours = quotedFactor(market, knot);
      const years = (knot.maturity - market.valuationDay) / 365;
      return [{ ours, ...figure, name: () => describeKnot(curve, knot, Math.log(ours / figure.reported) / years) }];
    }),
  );
  const measure = { en: "Curve discount factors", es: "Factores de descuento de las curvas" };
  sheet.checkAll(stepOf(run, "book", measure, { unit: "ratio", tolerance: tolerances.rate }), pairs, {
    cause(differing): Text {
      const knots = firstFew(differing, (pair) => pair.name(), THREE_CLAUSES);
      suspectKnots.push(knots);
      return {
        en: en`The discount factors in CCURVES are not those of its own zero rates. They imply ${knots}.`,
        es: es`Los factores de descuento de CCURVES no son los de sus propios tipos cupón cero. Implican ${knots}.`,
      };
    },
  });
}
