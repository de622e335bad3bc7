import { groupBy } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { missing } from "../../engine/missing-files";
import { asWritten, es } from "../../engine/text";
import { SCENARIO_FX } from "../../formats/irs/scenario-tables";
import { type ClearingDay, perDay } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";

/** A historical scenario has one exchange-rate return; a hypothetical one may have a shock each way. */
export type ExchangeMove = "return" | "down" | "up";

const SPOT = "Conversion Exchange Rate";
const spotIn = (row: TableRow): number => row.optionalNumber(SPOT) ?? NaN;

function relativeMove(row: TableRow, move: ExchangeMove): number | null {
  if (move === "return") return row.optionalNumber("Fx Return");
  const [down, up] = ["Downward FX Shock", "Upward FX Shock"].map((field) => row.optionalNumber(field));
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
  const rows = tableRows(day, "irs", SCENARIO_FX).filter(
    (row) => (row.text("Scenario Type") === "HYP") === (move !== "return"),
  );
  for (const [currency, own] of groupBy(rows, (row) => row.text("Currency"))) {
    const byScenario = new Map(
      own.map((row) => [row.text("Scenario"), spotIn(row) * (1 + (relativeMove(row, move) ?? NaN))]),
    );
    const column = Float64Array.from(ids, (id) => byScenario.get(id) ?? NaN);
    if (column.every((rate) => rate > 0)) rates.set(currency, column);
  }
  return rates;
}

const spotRates = perDay((day) => {
  const given = tableRows(day, "irs", SCENARIO_FX).filter((row) => spotIn(row) > 0);
  const byCurrency = groupBy(given, (row) => row.text("Currency"));
  return new Map([...byCurrency].map(([currency, rows]) => [currency, new Set(rows.map(spotIn))]));
});

/** Today's euros for one unit. */
export function spotEuroRate(day: ClearingDay, currency: string): number {
  if (currency === MARGIN_CURRENCY) return 1;
  const [rate, other] = spotRates(day).get(currency) ?? [];
  if (rate === undefined)
    throw missing(["CSCENARIOS"], {
      en: `CSCENARIOS gives no exchange rate for ${currency}`,
      es: `CSCENARIOS no da el tipo de cambio de ${currency}`,
    });
  if (other === undefined) return rate;
  throw new InputError(
    {
      en: `${currency} has two rates, ${rate} and ${other}`,
      es: es`${currency} tiene dos tipos de cambio, ${asWritten(rate)} y ${asWritten(other)}`,
    },
    { file: "CSCENARIOS", field: SPOT },
  );
}
