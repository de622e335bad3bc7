import type { Text } from "../../engine/text";
import type { TableRow } from "../table-row";

/** Who makes the report: the same contract is bought in one and sold in the other. */
export type Reporter = "CCP" | "member";
export const REPORTERS: readonly Reporter[] = ["CCP", "member"];

export type RecordKind = "listed trade" | "listed position" | "swap" | "FRA" | "IRS account" | "repo" | "repo margin";

/** By what a rule calls them, mostly a file's name. Undefined if the file is not loaded; empty if it has no such row. */
export type Sources = Readonly<Record<string, readonly TableRow[] | undefined>>;

/** One thing that is reported, with the rows of BME's files that describe it. */
export interface ReportRecord {
  readonly kind: RecordKind;
  /** Its name in the clearing files. */
  readonly name: string;
  /** "" if no loaded file gives it. */
  readonly uti: string;
  readonly account: string;
  /** Such as C2. */
  readonly segment: string;
  readonly sources: Sources;
}

export interface ReportRecords {
  readonly records: readonly ReportRecord[];
  readonly warnings: readonly Text[];
}

export function firstRow(record: ReportRecord, source: string): TableRow | undefined {
  return record.sources[source]?.[0];
}
