import type { Day } from "../../engine/calendar/day";
import type { Family, FieldType } from "../../formats/layout";
import type { SourceFile } from "../../session/clearing-day";

export interface StoredColumn {
  readonly name: string;
  readonly type: FieldType;
  /** It had no blank when it was loaded, so a blank now is refused. */
  readonly required: boolean;
}

export interface StoredTable {
  /** The Excel table, which keeps its name when its sheet is renamed. */
  readonly tableName: string;
  readonly sheetName: string;
  readonly family: Family;
  readonly layout: string;
  readonly source: string;
  /** As loaded: a different one means that the sheet was edited. */
  readonly fingerprint: string;
  readonly rowBytes: number;
  readonly columns: readonly StoredColumn[];
}

/** What a session sheet records: all that is needed to build its day again from the data sheets. */
export interface DayIndex {
  readonly date: Day | null;
  readonly files: readonly SourceFile[];
  readonly warnings: readonly string[];
  readonly tables: readonly StoredTable[];
}
