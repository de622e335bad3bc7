import { compareText } from "../../engine/collections";
import { InputError, VALUE_NEEDED } from "../../engine/input-error";
import { riskFactorKey, splitRiskFactor } from "../../engine/irs/risk-factor";
import { en, es } from "../../engine/text";
import { collapseDuplicates } from "../duplicates";
import { date, KEY, number, text } from "../fields";
import type { Field, Layout } from "../layout";
import { type Column, type Table, tableFromRows, type Value } from "../table";
import type { FactorShifts, Scenario } from "./scenario-grid";
import type { ScenarioPivot } from "./scenario-pivot";
import {
  EXCHANGE_SCENARIOS,
  HYPOTHETICAL_SCENARIOS,
  SCALED_SCENARIOS,
  SCENARIO_FACTORS,
  SCENARIO_FX,
  UNSCALED_SCENARIOS,
} from "./scenario-tables";

type Shifts = "unscaledBp" | "scaledBp";

const FACTOR_FIELDS = [text("Factor"), text("Currency"), date("Maturity date")];
const FX_FIELDS = [
  text("Scenario"),
  text("Scenario Type"),
  text("Currency"),
  number("Conversion Exchange Rate"),
  number("Fx Return"),
  number("Downward FX Shock"),
  number("Upward FX Shock"),
];
const EXCHANGE_LAYOUT: Layout = {
  family: "irs",
  name: EXCHANGE_SCENARIOS,
  fields: [
    text("Scenario", KEY),
    text("Scenario Type", KEY),
    date("Date"),
    text("Currency pair", KEY),
    number("XRT Shift Scaled"),
    number("XRT Shift non Scaled"),
  ],
};

/** History from the oldest day, then the hypothetical scenarios by name: the file's own order does not count. */
function compareScenarios(left: Scenario, right: Scenario): number {
  return (
    Number(left.hypothetical) - Number(right.hypothetical) || left.date - right.date || compareText(left.id, right.id)
  );
}

/** Curve by curve, from the shortest knot. */
function sortedFactors(pivot: ScenarioPivot): FactorShifts[] {
  const keyed = [...pivot.factors.values()].map((factor) => ({
    factor,
    ...splitRiskFactor(riskFactorKey(factor.name)),
  }));
  keyed.sort(
    (left, right) =>
      compareText(left.index, right.index) ||
      (left.factor.maturityDate || 0) - (right.factor.maturityDate || 0) ||
      compareText(left.tenor, right.tenor),
  );
  return keyed.map(({ factor }) => factor);
}

function hasRow(factor: FactorShifts, scenario: Scenario): boolean {
  return scenario.index < factor.lines.length && factor.lines[scenario.index] !== 0;
}

/** The shifts of these scenarios, NaN where there is none. In a file that is in order, they are already side by side. */
function gather(shiftsBp: Float64Array, indexes: Int32Array, inOrder: boolean): Float64Array {
  const end = indexes[0] + indexes.length;
  if (inOrder && end <= shiftsBp.length && 2 * indexes.length > shiftsBp.length)
    return shiftsBp.subarray(indexes[0], end);
  const column = new Float64Array(indexes.length);
  for (let row = 0; row < indexes.length; row++) column[row] = shiftsBp[indexes[row]] ?? NaN;
  return column;
}

function matrix(
  name: string,
  source: string,
  all: readonly Scenario[],
  factors: readonly FactorShifts[],
  shifts: Shifts,
): Table[] {
  // The two sets may differ in length, so a scenario may be in one alone; but then with every factor.
  const scenarios = all.filter(({ index }) => factors.some((factor) => Number.isFinite(factor[shifts][index])));
  if (scenarios.length === 0) return [];
  const indexes = Int32Array.from(scenarios, (scenario) => scenario.index);
  const inOrder = indexes.every((index, row) => index === indexes[0] + row);
  const shiftColumns = factors.map((factor): Column => {
    const values = gather(factor[shifts], indexes, inOrder);
    if (!values.includes(NaN)) return { name: factor.name, type: "number", values };
    const scenario = scenarios[values.findIndex(Number.isNaN)];
    const field = shifts === "unscaledBp" ? "IRT Shift NonScalated" : "IRT Shift Scalated";
    if (hasRow(factor, scenario))
      throw new InputError(VALUE_NEEDED, { file: source, line: factor.lines[scenario.index], field });
    const reason = {
      en: `scenario ${scenario.id} is missing the factor ${factor.name}, which line ${factor.line} gives for another`,
      es: `al escenario ${scenario.id} le falta el factor ${factor.name}, que la línea ${factor.line} da para otro`,
    };
    throw new InputError(
      {
        en: en`${reason}: the file is incomplete or cut off`,
        es: es`${reason}: el fichero está incompleto o truncado`,
      },
      { file: source, line: scenario.line },
    );
  });
  const ids: Column = { name: "Scenario", type: "text", values: scenarios.map((scenario) => scenario.id) };
  const dates: Column = {
    name: "Date",
    type: "date",
    values: Float64Array.from(scenarios, (scenario) => scenario.date),
  };
  const columns = [ids, ...(scenarios[0].hypothetical ? [] : [dates]), ...shiftColumns];
  const lines = Uint32Array.from(scenarios, (scenario) => scenario.line);
  return [{ family: "irs", name, source, rowCount: scenarios.length, columns, lines }];
}

function listTable(
  name: string,
  source: string,
  fields: readonly Field[],
  rows: readonly { values: readonly Value[]; line: number }[],
): Table[] {
  const [values, lines] = [rows.map((row) => row.values), rows.map((row) => row.line)];
  return rows.length === 0 ? [] : [tableFromRows({ family: "irs", name, source }, fields, values, lines)];
}

/** The tables of scenario-tables.ts. A scenario that lacks a factor is refused: a missing shift is not a zero. */
export function scenarioMatrices(pivot: ScenarioPivot, source: string): Table[] {
  const scenarios = [...pivot.scenarios].sort(compareScenarios);
  const factors = sortedFactors(pivot);
  if (factors.length === 0)
    throw new InputError(
      { en: "the file has no interest rate scenarios", es: "el fichero no tiene escenarios de tipos de interés" },
      { file: source },
    );
  const historical = scenarios.filter((scenario) => !scenario.hypothetical);
  const hypothetical = scenarios.filter((scenario) => scenario.hypothetical);
  // A stress may move a curve that has no history.
  const historicalFactors = factors.filter((factor) => historical.some((scenario) => hasRow(factor, scenario)));
  const factorRows = factors.map(({ name, currency, maturityDate, line }) => ({
    values: [name, currency, maturityDate],
    line,
  }));
  const fxRows = scenarios.flatMap(({ id, hypothetical, fx }) =>
    [...fx]
      .sort(([left], [right]) => compareText(left, right))
      .map(([currency, { values, line }]) => ({
        values: [id, hypothetical ? "HYP" : "HIS", currency, ...values],
        line,
      })),
  );
  const exchange = listTable(EXCHANGE_SCENARIOS, source, EXCHANGE_LAYOUT.fields, pivot.exchangeRows);
  return [
    ...matrix(UNSCALED_SCENARIOS, source, historical, historicalFactors, "unscaledBp"),
    ...matrix(SCALED_SCENARIOS, source, historical, historicalFactors, "scaledBp"),
    ...matrix(HYPOTHETICAL_SCENARIOS, source, hypothetical, factors, "unscaledBp"),
    ...listTable(SCENARIO_FACTORS, source, FACTOR_FIELDS, factorRows),
    ...listTable(SCENARIO_FX, source, FX_FIELDS, fxRows),
    ...exchange.map((table) => collapseDuplicates(table, EXCHANGE_LAYOUT)),
  ];
}
