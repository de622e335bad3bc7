import { plainValue, rowIndexes } from "../../formats/table";
import { briefMirrorReport, requiredMirror } from "../../report/regulatory/mirror";
import { warningsOf } from "../../session/clearing-day";
import { mirrorPlans } from "../../workbook/messages/regulatory-plans";
import type { Command } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";

export const command: Command = {
  operands: "PATH...",
  flags: READ_FLAGS,
  async run(invocation) {
    const day = await loadPaths(invocation, { hashes: false });
    const report = briefMirrorReport(day);
    return {
      json: () => ({
        tables: requiredMirror(day).map((table) => ({
          name: table.name,
          columns: table.columns.map((column) => column.name),
          rows: rowIndexes(table).map((row) => table.columns.map((column) => plainValue(column, row))),
        })),
      }),
      reports: () => [{ ...report, warnings: [...warningsOf(day), ...report.warnings] }],
      sheets: () => mirrorPlans(day),
    };
  },
};
