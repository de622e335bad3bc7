import { parseIsoDay } from "../../engine/calendar/day";
import { InputError, type Place } from "../../engine/input-error";
import { type RiskFactor, riskFactorKey } from "../../engine/irs/risk-factor";
import type { ScenarioSet } from "../../engine/irs/scenario-set";
import { cellsOf, dateArgument } from "../../formats/arguments";
import { isBlank } from "../../formats/blank-cells";
import { FACTOR_GRID } from "../../formats/own/irs-ranges";
import { isNumberColumn, type Table } from "../../formats/table";
import { tableFromCells } from "../../formats/table-from-cells";

/** A user's range with a header of risk factors, and a scenario or a date in the first column. */
export interface FactorGrid {
  /** The argument that it came from. */
  readonly name: string;
  readonly labels: readonly (string | number)[];
  /** Each label's row in the range, from 1. */
  readonly rows: readonly number[];
  readonly factors: readonly RiskFactor[];
  readonly columns: readonly Float64Array[];
}

/** The table's number columns are the factors. */
export function gridOfTable(table: Table, labels: FactorGrid["labels"]): FactorGrid {
  const columns = table.columns.filter(isNumberColumn);
  const factors = columns.map(({ name }) => name);
  const keys = factors.map(riskFactorKey);
  const twice = factors.find((_, column) => keys.indexOf(keys[column]) < column);
  const place = table.fromRange ? { argument: table.source } : { file: table.source };
  if (twice !== undefined) throw new InputError(`${twice} has two columns`, place);
  if (factors.length === 0)
    throw new InputError("expected a header of risk factors, then rows that start with a scenario or a date", place);
  if (table.rowCount === 0) throw new InputError("there are no rows under the header", place);
  return { name: table.source, labels, rows: [...table.lines], factors, columns: columns.map(({ values }) => values) };
}

export function factorGridOf(range: unknown, name: string): FactorGrid {
  const [cells, table] = [cellsOf(range), tableFromCells(range, FACTOR_GRID, name)];
  const labels = Array.from(table.lines, (row) => {
    const [label] = cells[row - 1];
    return typeof label === "number" ? label : isBlank(label) ? `Row ${row}` : String(label).trim();
  });
  return gridOfTable(table, labels);
}

/** Returns and their volatility depend on the order of time, so a history may not be used in the order given. */
export function inDateOrder(grid: FactorGrid): FactorGrid {
  const place = (position: number): Place => ({ argument: grid.name, row: grid.rows[position] });
  const days = grid.labels.map((label, position) =>
    typeof label === "number" ? label : (parseIsoDay(label) ?? dateArgument(label, place(position))),
  );
  const order = days.map((_, position) => position).sort((left, right) => days[left] - days[right]);
  const repeated = order.findIndex((position, rank) => rank > 0 && days[position] === days[order[rank - 1]]);
  if (repeated >= 0)
    throw new InputError(`the date is also on row ${grid.rows[order[repeated - 1]]}`, place(order[repeated]));
  return {
    ...grid,
    labels: order.map((position) => grid.labels[position]),
    rows: order.map((position) => grid.rows[position]),
    columns: grid.columns.map((column) => Float64Array.from(order, (position) => column[position])),
  };
}

/** The grid's numbers as shifts in bp, used as given. */
export function scenarioSetOfGrid(grid: FactorGrid): ScenarioSet {
  return { ids: grid.labels.map(String), factors: grid.factors, shiftsBp: grid.columns };
}
