import { english } from "../../../src/engine/text";
import { isNumberColumn, plainValue, rowIndexes, type Table, tableFromRows } from "../../../src/formats/table";
import { reconcile } from "../../../src/reconcile/irs/reconcile";
import type { ClearingDay } from "../../../src/session/clearing-day";
import type { Settings } from "../../../src/session/settings";

/** A row by column name. Dates are day numbers and a blank is null. */
export type Row = Record<string, any>;

export function rowsIn(day: ClearingDay, name: string): Row[] {
  const table = day.tables.find((candidate) => candidate.name === name)!;
  const cell = (column: Table["columns"][number], row: number) =>
    isNumberColumn(column) && !Number.isNaN(column.values[row]) ? column.values[row] : plainValue(column, row);
  return rowIndexes(table).map((row) =>
    Object.fromEntries(table.columns.map((column) => [column.name, cell(column, row)])),
  );
}

/** The day with one table changed. `edit` gives the fields to change, nothing to keep the row, or null to drop it. */
export function edited(
  day: ClearingDay,
  name: string,
  edit: (row: Row) => Row | null | false | undefined,
): ClearingDay {
  const table = day.tables.find((candidate) => candidate.name === name)!;
  const changes = rowsIn(day, name).map((row) => ({ row, change: edit(row) }));
  if (!changes.some(({ change }) => change || change === null)) throw new Error(`The fault touches no row of ${name}`);
  const rows = changes.flatMap(({ row, change }) => (change === null ? [] : [{ ...row, ...change }]));
  const values = rows.map((row) => table.columns.map((column) => row[column.name]));
  return {
    ...day,
    tables: day.tables.map((other) => (other === table ? tableFromRows(table, table.columns, values) : other)),
  };
}

export function without(day: ClearingDay, ...names: string[]): ClearingDay {
  return { ...day, tables: day.tables.filter((table) => !names.some((name) => table.name.startsWith(name))) };
}

/** The checks in English, each measure without its count. */
export function checksOf(day: ClearingDay, settings: Settings = {}) {
  return reconcile(day, settings)[0].checks.map((check) => ({
    ...check,
    measure: english(check.measure).replace(/ \(furthest of .*\)$/, ""),
    cause: check.cause === null ? null : english(check.cause),
  }));
}

export type PlainCheck = ReturnType<typeof checksOf>[number];

export function breaksOf(day: ClearingDay, settings: Settings = {}) {
  return checksOf(day, settings).filter((check) => check.status === "break");
}

/** These accounts break and no other, each first at `step`, and every one of their breaks gives the cause. */
export function expectFault(breaks: PlainCheck[], accounts: string[], step: string, cause: RegExp) {
  expect([...new Set(breaks.map((check) => check.account))]).toEqual([...accounts].sort());
  for (const account of accounts) {
    const own = breaks.filter((check) => check.account === account);
    expect([account, own[0].measure]).toEqual([account, step]);
    for (const check of own) expect(check.cause).toMatch(cause);
  }
}
