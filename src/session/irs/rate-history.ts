import { at, InputError, type Place } from "../../engine/input-error";
import { returnsBp } from "../../engine/irs/returns";
import { scaledReturnsBp } from "../../engine/irs/volatility-scaling";
import { type Text, trailing } from "../../engine/text";
import { checked, EMPTY_RATE, FAR_FROM_ZERO, oddity, RATE } from "../../formats/values/rules";
import { type FactorGrid, inDateOrder } from "./factor-grid";

/** A history that never leaves 0.1% of zero may have been divided by 100 twice. */
const LEAST_USUAL_LEVEL = 0.001;
const LARGEST_USUAL_MOVE = 0.015;
const JUMPS: Text = {
  en: "the rate is over 150 bp from that of the date before: check its unit.",
  es: "el tipo dista más de 150 pb del de la fecha anterior: compruebe su unidad.",
};

/** Some platforms pass an empty cell as 0, which would give two returns the size of the rate itself. */
function rateWarnings({ name, rows, factors, columns }: FactorGrid): Text[] {
  const warnings = columns.flatMap((rates, column) => {
    const place = (position: number): Place => ({ argument: name, row: rows[position], field: factors[column] });
    rates.forEach((rate, position) => checked(rate, RATE, place(position)));
    const isFar = (rate: number | undefined): boolean => !rate || Math.abs(rate) > FAR_FROM_ZERO;
    const gap = rates.findIndex((rate, position) => {
      const around = [rates[position - 1], rates[position + 1]];
      return rate === 0 && around.some(Boolean) && around.every(isFar);
    });
    if (gap < 0 && rates.includes(0)) return oddity(0, RATE, place(rates.indexOf(0)));
    const jump = rates.findIndex((rate, position) => Math.abs(rate - rates[position - 1]) > LARGEST_USUAL_MOVE);
    if (gap < 0) return jump < 0 ? [] : [trailing(at(place(jump), JUMPS))];
    throw new InputError(EMPTY_RATE, place(gap));
  });
  const isLow = columns.every((rates) => rates.every((rate) => Math.abs(rate) < LEAST_USUAL_LEVEL));
  return (isLow ? oddity(columns[0][0], RATE, { argument: name }) : warnings).slice(0, 1);
}

/** From zero rates by date, as fractions, to returns in bp, each labelled with the date on which it ends. */
export function returnsOfHistory(history: FactorGrid, mporSessions: number): FactorGrid {
  const ordered = inDateOrder(history);
  return {
    ...ordered,
    warnings: [...history.warnings, ...rateWarnings(ordered)],
    labels: ordered.labels.slice(mporSessions),
    rows: ordered.rows.slice(mporSessions),
    columns: ordered.columns.map((rates) => returnsBp(rates, mporSessions)),
  };
}

export function scaledReturnsOf(returns: FactorGrid, decay: number): FactorGrid {
  const ordered = inDateOrder(returns);
  return { ...ordered, columns: ordered.columns.map((column) => scaledReturnsBp(column, decay)) };
}
