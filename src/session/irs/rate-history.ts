import { InputError } from "../../engine/input-error";
import { returnsBp } from "../../engine/irs/returns";
import { scaledReturnsBp } from "../../engine/irs/volatility-scaling";
import { type FactorGrid, inDateOrder } from "./factor-grid";

/** No cleared currency has had a zero rate near 50%, so a larger number is a rate typed in percent. */
const LARGEST_RATE = 0.5;

/** From zero rates by date, as fractions, to returns in bp, each labelled with the date on which it ends. */
export function returnsOfHistory(history: FactorGrid, mporSessions: number): FactorGrid {
  const ordered = inDateOrder(history);
  ordered.columns.forEach((rates, column) => {
    const position = rates.findIndex((rate) => Math.abs(rate) > LARGEST_RATE);
    if (position < 0) return;
    const place = { argument: history.name, row: ordered.rows[position], field: history.factors[column] };
    throw new InputError(`${rates[position]} is too large for a rate as a fraction: 2.5% is 0.025`, place);
  });
  return {
    ...ordered,
    labels: ordered.labels.slice(mporSessions),
    rows: ordered.rows.slice(mporSessions),
    columns: ordered.columns.map((rates) => returnsBp(rates, mporSessions)),
  };
}

export function scaledReturnsOf(returns: FactorGrid, decay: number): FactorGrid {
  const ordered = inDateOrder(returns);
  return { ...ordered, columns: ordered.columns.map((column) => scaledReturnsBp(column, decay)) };
}
