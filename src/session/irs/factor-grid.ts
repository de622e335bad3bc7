import { parseIsoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import { type RiskFactor, riskFactorKey } from "../../engine/irs/risk-factor";
import type { ScenarioSet } from "../../engine/irs/scenario-set";
import { isBlank, isPadding } from "../../formats/blank-cells";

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

type Row = { readonly cells: readonly unknown[]; readonly row: number };

function factorColumns(header: Row, body: readonly Row[], name: string): { factor: RiskFactor; column: number }[] {
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header.cells.length);
  const found: { factor: RiskFactor; column: number }[] = [];
  const seen = new Set<string>();
  for (let column = 1; column < width; column++) {
    const title = header.cells[column];
    if (isPadding([title]) && isPadding(body.map(({ cells }) => cells[column]))) continue;
    const place = { argument: name, row: header.row };
    if (typeof title !== "string" || isBlank(title)) {
      throw new InputError(`column ${column + 1} needs a risk factor as its header, such as EURIBOR_6M 10Y`, place);
    }
    if (seen.has(riskFactorKey(title))) throw new InputError(`${title} has two columns`, place);
    seen.add(riskFactorKey(title));
    found.push({ factor: title.trim(), column });
  }
  return found;
}

export function factorGridOf(range: readonly (readonly unknown[])[], name: string): FactorGrid {
  const [header, ...body] = range
    .map((cells, position) => ({ cells, row: position + 1 }))
    .filter(({ cells }) => !isPadding(cells));
  const found = header ? factorColumns(header, body, name) : [];
  if (body.length === 0 || found.length === 0) {
    throw new InputError("expected a header of risk factors, then rows that start with a scenario or a date", {
      argument: name,
    });
  }
  const columns = found.map(({ factor, column }) =>
    Float64Array.from(body, ({ cells, row }) => {
      const cell = cells[column];
      if (typeof cell === "number" && Number.isFinite(cell)) return cell;
      const seen = isBlank(cell) ? "a blank" : typeof cell === "string" ? `"${cell}"` : "an error or a truth value";
      throw new InputError(`expected a number, not ${seen}`, { argument: name, row, field: factor });
    }),
  );
  const labels = body.map(({ cells: [label], row }) =>
    typeof label === "number" ? label : isBlank(label) ? `Row ${row}` : String(label).trim(),
  );
  return { name, labels, rows: body.map(({ row }) => row), factors: found.map(({ factor }) => factor), columns };
}

/** Returns and their volatility depend on the order of time, so a history may not be used in the order given. */
export function inDateOrder(grid: FactorGrid): FactorGrid {
  const days = grid.labels.map((label, position) => {
    const day = typeof label === "number" ? label : parseIsoDay(label);
    if (day !== undefined) return day;
    throw new InputError(`expected a date, as a date cell or as YYYY-MM-DD, not "${label}"`, {
      argument: grid.name,
      row: grid.rows[position],
    });
  });
  const order = days.map((_, position) => position).sort((left, right) => days[left] - days[right]);
  const repeated = order.findIndex((position, rank) => rank > 0 && days[position] === days[order[rank - 1]]);
  if (repeated >= 0) {
    throw new InputError(`the date is also on row ${grid.rows[order[repeated - 1]]}`, {
      argument: grid.name,
      row: grid.rows[order[repeated]],
    });
  }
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
