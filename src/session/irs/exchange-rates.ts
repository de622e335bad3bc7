import { groupBy } from "../../engine/collections";
import { InputError, MissingInputError } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { SCENARIO_FX } from "../../formats/irs/scenario-tables";
import { numbers, optionalNumber, rowIndexes, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable, perDay } from "../clearing-day";

/** A historical scenario has one exchange-rate return; a hypothetical one may have a shock each way. */
export type ExchangeMove = "return" | "down" | "up";

function relativeMove(table: Table, row: number, move: ExchangeMove): number | null {
  if (move === "return") return optionalNumber(table, "Fx Return", row);
  const [down, up] = ["Downward FX Shock", "Upward FX Shock"].map((field) => optionalNumber(table, field, row));
  // The specification does not say whether a downward shock carries its sign.
  const signedDown = down === null ? null : -Math.abs(down);
  return move === "down" ? (signedDown ?? up) : (up ?? signedDown);
}

/** Euros for one unit, in each of these scenarios. A currency with any gap is left out, so that using it is refused. */
export function scenarioEuroRates(
  day: ClearingDay,
  ids: readonly string[],
  move: ExchangeMove,
): Map<string, Float64Array> {
  const rates = new Map<string, Float64Array>();
  const table = findTable(day, "irs", SCENARIO_FX);
  if (!table) return rates;
  const [scenarios, types, currencies] = ["Scenario", "Scenario Type", "Currency"].map((field) => texts(table, field));
  const spot = numbers(table, "Conversion Exchange Rate");
  const rows = rowIndexes(table).filter((row) => (types[row] === "HYP") === (move !== "return"));
  for (const [currency, own] of groupBy(rows, (row) => currencies[row])) {
    const byScenario = new Map(
      own.map((row) => [scenarios[row], spot[row] * (1 + (relativeMove(table, row, move) ?? NaN))]),
    );
    const column = Float64Array.from(ids, (id) => byScenario.get(id) ?? NaN);
    if (column.every((rate) => rate > 0)) rates.set(currency, column);
  }
  return rates;
}

const spotRates = perDay((day): Map<string, Set<number>> => {
  const table = findTable(day, "irs", SCENARIO_FX);
  if (!table) return new Map();
  const [currencies, rates] = [texts(table, "Currency"), numbers(table, "Conversion Exchange Rate")];
  const given = rowIndexes(table).filter((row) => rates[row] > 0);
  return new Map(
    [...groupBy(given, (row) => currencies[row])].map(([currency, rows]) => [
      currency,
      new Set(rows.map((row) => rates[row])),
    ]),
  );
});

/** Today's euros for one unit. */
export function spotEuroRate(day: ClearingDay, currency: string): number {
  if (currency === MARGIN_CURRENCY) return 1;
  const [rate, other] = spotRates(day).get(currency) ?? [];
  if (rate === undefined)
    throw new MissingInputError(`CSCENARIOS gives no exchange rate for ${currency}`, ["CSCENARIOS"]);
  if (other === undefined) return rate;
  throw new InputError(`${currency} has two rates, ${rate} and ${other}`, {
    file: "CSCENARIOS",
    field: "Conversion Exchange Rate",
  });
}
