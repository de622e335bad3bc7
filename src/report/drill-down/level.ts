import type { Text } from "../../engine/text";
import type { Report, ReportColumn, ReportTable } from "../report";

/** One level of an account's margin. A row of its selectable table leads to the level below. */
export interface Level {
  /** For the trail that leads back up. */
  readonly name: Text;
  readonly report: Report;
  below?(row: number): Level | undefined;
}

export function levelReport(title: Text, tables: readonly ReportTable[], ...notes: Text[]): Report {
  return { title, tables, notes, warnings: [] };
}

export const PNL_IN_EUROS: ReportColumn = { label: { en: "P&L, in euros", es: "PyG, en euros" }, format: "amount" };
