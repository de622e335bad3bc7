import { parseIsoDay } from "../../engine/calendar/day";
import { at, InputError, type Place } from "../../engine/input-error";
import { type RiskFactor, riskFactorKey } from "../../engine/irs/risk-factor";
import type { ScenarioSet } from "../../engine/irs/scenario-set";
import { joinTexts, type Text, trailing } from "../../engine/text";
import { cellsOf, dateArgument, filledRows } from "../../formats/arguments";
import { isBlank } from "../../formats/blank-cells";
import { factorGrid } from "../../formats/own/irs-ranges";
import { isNumberColumn, type Table } from "../../formats/table";
import { tableFromCells } from "../../formats/table-from-cells";
import { BASIS_POINTS, SPREAD } from "../../formats/values/rules";
import { headingPower } from "../../formats/values/units";

/** A user's range with a header of risk factors, and a scenario or a date in the first column. */
export interface FactorGrid {
  /** The argument that it came from. */
  readonly name: string;
  readonly labels: readonly (string | number)[];
  /** Each label's row in the range, from 1. */
  readonly rows: readonly number[];
  readonly factors: readonly RiskFactor[];
  readonly columns: readonly Float64Array[];
  readonly warnings: readonly Text[];
  /** A heading says that the numbers are in bp. */
  readonly saysBp?: boolean;
}

/** Shifts in bp, or zero rates by date as fractions. */
export type GridKind = "shifts" | "history";

export const GRID_RULES = { shifts: BASIS_POINTS, history: SPREAD };

/** The table's number columns are the factors. */
export function gridOfTable(table: Table, labels: FactorGrid["labels"]): FactorGrid {
  const columns = table.columns.filter(isNumberColumn);
  const factors = columns.map(({ name }) => name);
  const keys = factors.map(riskFactorKey);
  const twice = factors.find((_, column) => keys.indexOf(keys[column]) < column);
  const place = table.fromRange ? { argument: table.source } : { file: table.source };
  if (twice !== undefined)
    throw new InputError({ en: `${twice} has two columns`, es: `${twice} tiene dos columnas` }, place);
  if (factors.length === 0)
    throw new InputError(
      {
        en: "expected a header of risk factors, then rows that start with a scenario or a date",
        es: "se esperaba una cabecera de factores de riesgo, y filas que empiecen por un escenario o una fecha",
      },
      place,
    );
  if (table.rowCount === 0)
    throw new InputError({ en: "there are no rows under the header", es: "no hay filas bajo la cabecera" }, place);
  return {
    name: table.source,
    labels,
    rows: [...table.lines],
    factors,
    columns: columns.map(({ values }) => values),
    warnings: table.warnings ?? [],
  };
}

export function factorGridOf(range: unknown, name: string, kind: GridKind, cannotWarn?: boolean): FactorGrid {
  const [cells, table] = [cellsOf(range), tableFromCells(range, { ...factorGrid(GRID_RULES[kind]), cannotWarn }, name)];
  const labels = Array.from(table.lines, (row) => {
    const [label] = cells[row - 1];
    return typeof label === "number" ? label : isBlank(label) ? `Row ${row}` : String(label).trim();
  });
  const saysBp = filledRows(range)
    .at(0)
    ?.cells.some((heading) => headingPower(String(heading), "fraction") === -4);
  return { ...gridOfTable(table, labels), saysBp };
}

/** Returns and their volatility depend on the order of time, so a history may not be used in the order given. */
export function inDateOrder(grid: FactorGrid): FactorGrid {
  const place = (position: number): Place => ({ argument: grid.name, row: grid.rows[position] });
  const days = grid.labels.map((label, position) =>
    // Under 1 it is a rate, and the dates are missing.
    typeof label === "number" && (label >= 1 || label === 0)
      ? label
      : (parseIsoDay(String(label)) ?? dateArgument(label, place(position))),
  );
  const order = days.map((_, position) => position).sort((left, right) => days[left] - days[right]);
  const repeated = order.findIndex((position, rank) => rank > 0 && days[position] === days[order[rank - 1]]);
  if (repeated >= 0)
    throw new InputError(
      {
        en: `the date is also on row ${grid.rows[order[repeated - 1]]}`,
        es: `la fecha está también en la fila ${grid.rows[order[repeated - 1]]}`,
      },
      place(order[repeated]),
    );
  return {
    ...grid,
    labels: order.map((position) => grid.labels[position]),
    rows: order.map((position) => grid.rows[position]),
    columns: grid.columns.map((column) => Float64Array.from(order, (position) => column[position])),
  };
}

/** In bp, the largest move of a set of scenarios. Below the first they are fractions or percent, and below the second they may be. */
const LARGEST_SHIFT_BP = { possibleFrom: 0.5, usualFrom: 1, usualTo: 500 };

/** One small shift says nothing of its unit, but the largest of them all does. */
export function checkedShifts(grid: FactorGrid, cannotWarn?: boolean): FactorGrid {
  const { possibleFrom, usualFrom, usualTo } = LARGEST_SHIFT_BP;
  const largest = Math.max(
    ...grid.columns.map((shifts) => shifts.reduce((most, bp) => Math.max(most, Math.abs(bp)), 0)),
  );
  if (largest === 0 || ((grid.saysBp || largest >= usualFrom) && largest <= usualTo)) return grid;
  const doubt = {
    en: `shifts are in bp, and the largest here is ${largest}. A move of 0.25%, or 0.0025, is 25; rates by date are a history.`,
    es: `los desplazamientos van en pb, y el mayor es ${largest}. Un movimiento del 0,25 %, o 0,0025, es 25; los tipos por fecha son un histórico.`,
  };
  const remedy = {
    en: 'If they are this small, head the first column "Scenario (bp)"',
    es: "Si son así de pequeños, titule la primera columna «Escenario (pb)»",
  };
  if (cannotWarn && largest < possibleFrom)
    throw new InputError(joinTexts([doubt, remedy], " "), { argument: grid.name });
  return { ...grid, warnings: [...grid.warnings, trailing(at({ argument: grid.name }, doubt))] };
}

/** The grid's numbers as shifts in bp, used as given. */
export function scenarioSetOfGrid(grid: FactorGrid): ScenarioSet {
  return { ids: grid.labels.map(String), factors: grid.factors, shiftsBp: grid.columns };
}
