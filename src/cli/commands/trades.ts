import { isoDay } from "../../engine/calendar/day";
import { english } from "../../engine/text";
import { openTradesReport } from "../../report/messages/trades";
import type { ReportTable } from "../../report/report";
import { warningsOf } from "../../session/clearing-day";
import type { Command } from "../command";
import { loadPaths } from "../load-paths";
import { dateFlag } from "../user-tables";

function camelCase(label: string): string {
  return label.toLowerCase().replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
}

function rowsJson({ columns, rows }: ReportTable): object[] {
  const entry = (value: unknown, at: number): [string, unknown] => [
    camelCase(english(columns[at].label)),
    columns[at].format === "date" ? isoDay(Number(value)) : value,
  ];
  return rows.map((row) => Object.fromEntries(row.map(entry)));
}

export const command: Command = {
  operands: "PATH...",
  flags: {
    account: {
      value: "CODE",
      help: { en: "One position account; by default, all.", es: "Una cuenta de posición; por defecto, todas." },
    },
    date: {
      value: "YYYY-MM-DD",
      help: {
        en: "Leave out trades that were due to settle before this date.",
        es: "Omite las operaciones con fecha teórica de liquidación anterior a esta.",
      },
    },
  },
  async run(invocation) {
    const day = await loadPaths(invocation);
    const dueFrom = invocation.has("date") ? dateFlag(invocation) : undefined;
    const report = openTradesReport(day, { account: invocation.text("account"), dueFrom });
    return {
      json: () => ({ trades: rowsJson(report.tables[0]) }),
      reports: () => [{ ...report, warnings: [...warningsOf(day), ...report.warnings] }],
    };
  },
};
