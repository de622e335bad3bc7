import { isoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import { plainValue, rowIndexes, type Table } from "../../formats/table";
import type { Report } from "../../report/report";
import type { ClearingDay } from "../../session/clearing-day";
import { loadDays, nothingKnown, skippedWarning } from "../../session/load-days";
import type { Command, Invocation, Outcome } from "../command";
import { diskFiles } from "../disk-files";
import { READ_FLAGS, readChoices } from "../load-paths";

function tableJson(table: Table): unknown {
  return {
    name: table.name,
    columns: table.columns.map((column) => column.name),
    rows: rowIndexes(table).map((row) => table.columns.map((column) => plainValue(column, row))),
  };
}

function contents(days: readonly ClearingDay[], warnings: readonly string[]): Report {
  const tables = days.map((day) => ({
    title: day.date === null ? "Tables" : `Tables of ${isoDay(day.date)}`,
    columns: [
      { label: "Table", format: "text" },
      { label: "Family", format: "text" },
      { label: "Rows", format: "integer" },
      { label: "Columns", format: "integer" },
      { label: "From", format: "text" },
    ] as const,
    rows: day.tables.map(({ name, family, rowCount, columns, source, rowSources }) => [
      name,
      family,
      rowCount,
      columns.length,
      [...new Set(rowSources ?? [source])].join(", "),
    ]),
  }));
  return { title: "Files read", tables, notes: ["--json prints every row."], warnings };
}

export const command: Command = {
  operands: "PATH...",
  flags: READ_FLAGS,
  async run(invocation: Invocation): Promise<Outcome> {
    const forWorkbook = invocation.has("xlsx");
    if (forWorkbook && invocation.has("json"))
      throw new InputError("give --json or --xlsx, not both: they lay the scenarios out differently");
    // A workbook keeps the scenarios as matrices. JSON gives each file's own rows.
    const options = { ...readChoices(invocation), hashes: forWorkbook, longScenarios: !forWorkbook };
    const { days, skipped } = await loadDays(diskFiles(invocation.operands), options);
    if (days.length === 0) throw nothingKnown(skipped);
    const warnings = [...days.flatMap((day) => day.warnings), ...skipped.map(skippedWarning)];
    // An intraday day shares tables with the close before it.
    const tables = [...new Set(days.flatMap((day) => day.tables))];
    return {
      json: () => ({ tables: tables.map(tableJson) }),
      reports: () => [contents(days, warnings)],
      days,
    };
  },
};
