// Generated tests of a coverage list: green must mean checked.
import type { Family, Layout } from "../../src/formats/layout";
import { type Column, isNumberColumn, type Table } from "../../src/formats/table";
import type { Findings } from "../../src/reconcile/check";
import { type Coverages, declarationsOf, fieldsToDeclare, roleOf } from "../../src/reconcile/coverage";
import { verdictOf } from "../../src/reconcile/verdict";
import { InputError } from "../../src/engine/input-error";
import type { ClearingDay } from "../../src/session/clearing-day";

/** Fields with no declaration, and declarations with no field or no layout. */
export function faultsOfDeclarations(layouts: readonly Layout[], coverages: Coverages): string[] {
  const strays = Object.keys(coverages).filter((name) => !layouts.some((layout) => layout.name === name));
  return layouts
    .flatMap((layout) => {
      const coverage = coverages[layout.name];
      const names = fieldsToDeclare(layout, coverage).map(({ name }) => name);
      const idle = declarationsOf(coverage)
        .flatMap(({ fields }) => fields)
        .filter((field) => !names.some((name) => (field instanceof RegExp ? field.test(name) : field === name)));
      return [
        ...names.filter((name) => !roleOf(coverage, name)).map((name) => `${layout.name}: ${name} is not declared`),
        ...idle.map((field) => `${layout.name}: ${field} is no field`),
      ];
    })
    .concat(strays.map((name) => `${name} is no layout`));
}

export interface Trial {
  /** A day that is green under --strict. */
  readonly day: ClearingDay;
  readonly family: Family;
  readonly layouts: readonly Layout[];
  readonly coverages: Coverages;
  reconcile(day: ClearingDay): readonly Findings[];
}

function replaced(day: ClearingDay, table: Table, ...others: Table[]): ClearingDay {
  return { ...day, tables: day.tables.flatMap((each) => (each === table ? others : each)) };
}

/** The findings of a run that --strict would pass. A refusal is not green. */
function greenFindings({ reconcile }: Trial, day: ClearingDay): readonly Findings[] | undefined {
  try {
    const findings = reconcile(day);
    return verdictOf(findings).outcome === "matched" ? findings : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function tablesOf(trial: Trial): Table[] {
  if (!greenFindings(trial, trial.day)) throw new Error("The day is not green before any change");
  return trial.day.tables.filter((table) => table.family === trial.family && table.rowCount > 0);
}

function changed(column: Column, rows: readonly number[], isLowered: boolean): Column {
  if (isNumberColumn(column)) {
    const values = column.values.slice();
    const raised = (value: number) => (column.type === "number" ? value * 1.5 + 7 : value + 7);
    for (const row of rows) values[row] = isLowered ? Math.floor(values[row] / 4) : raised(values[row]);
    return { ...column, values };
  }
  const values = [...column.values];
  for (const row of rows)
    values[row] = /^[A-Z]{3}$/.test(values[row]) ? (values[row] === "USD" ? "GBP" : "USD") : "ZZ9";
  return { ...column, values };
}

/**
 * The fields, other than informational ones, whose change leaves a strict run green. A checked field is changed in its
 * first filled row and then in its last. An input is changed in every row, since one row may bear on no position,
 * and both ways, since a limit may bind in one direction only.
 */
export function fieldsThatStayGreen(trial: Trial): string[] {
  return tablesOf(trial).flatMap((table) => {
    const coverage = trial.coverages[table.name];
    const layout = trial.layouts.find(({ name }) => name === table.name);
    return (layout ? fieldsToDeclare(layout, coverage) : []).flatMap(({ name }) => {
      const role = roleOf(coverage, name)?.role;
      const column = table.columns.find((each) => each.name === name || each.name === `${name} 1`);
      if (!column || role === "informational") return [];
      const filled = [...column.values].flatMap((value, row) => (value === "" || Number.isNaN(value) ? [] : row));
      if (filled.length === 0) return [];
      const edits = role === "input" ? [filled] : [...new Set([filled[0], filled.at(-1)!])].map((row) => [row]);
      const staysGreen = (rows: readonly number[], isLowered = false) => {
        const columns = table.columns.map((each) => (each === column ? changed(column, rows, isLowered) : each));
        return greenFindings(trial, replaced(trial.day, table, { ...table, columns }));
      };
      const survivor = edits.find((rows) => staysGreen(rows) && (role !== "input" || staysGreen(rows, true)));
      return survivor ? `${table.name}: ${name}` : [];
    });
  });
}

/** The files that can be dropped or emptied with a strict run still green, unless it names them as optional and absent. */
export function filesThatGoUnnoticed(trial: Trial): string[] {
  return tablesOf(trial).flatMap((table) => {
    const { checked, input, unchecked } = trial.coverages[table.name] ?? {};
    if (!checked && !input && !unchecked) return [];
    const columns = table.columns.map((column) => ({ ...column, values: column.values.slice(0, 0) }) as Column);
    const empty = { ...table, columns, rowCount: 0, lines: new Uint32Array(), rowSources: undefined };
    const days = { dropped: replaced(trial.day, table), emptied: replaced(trial.day, table, empty) };
    return Object.entries(days).flatMap(([how, day]) => {
      const missing = greenFindings(trial, day)?.flatMap((subject) => subject.missing);
      return !missing || missing.some(({ file }) => file.split(".")[0] === table.name) ? [] : `${table.name} ${how}`;
    });
  });
}
