import { english, type Text } from "../engine/text";

/** "date" takes a day number, "percent" a fraction, "status" a word such as match, break or erratum. */
export type Format = "text" | "amount" | "integer" | "ratio" | "percent" | "bp" | "date" | "status";

/** Null is a figure that does not apply or could not be had. It is never shown as zero. */
export type ReportValue = Text | number | null;

export interface ReportColumn {
  readonly label: Text;
  readonly format: Format;
}

export interface ChartBar {
  readonly label: Text;
  readonly value: number;
  /** Histogram: part of the tail. Waterfall: a level, where the other bars are steps. */
  readonly marked?: boolean;
}

export interface Chart {
  readonly kind: "bars" | "waterfall" | "histogram";
  readonly title: Text;
  readonly valueLabel: Text;
  readonly bars: readonly ChartBar[];
}

export interface ReportTable {
  readonly title: Text;
  readonly columns: readonly ReportColumn[];
  readonly rows: readonly (readonly ReportValue[])[];
  /** For label-and-value tables: a format for each row, which overrides the number columns' own. */
  readonly rowFormats?: readonly Format[];
  readonly lastRowIsTotal?: boolean;
  readonly chart?: Chart;
}

/** A result laid out once, for the pane, the terminal, a sheet and a spilling function alike. */
export interface Report {
  readonly title: Text;
  readonly tables: readonly ReportTable[];
  readonly notes: readonly Text[];
  /** What makes these figures less than sure. Every front end shows them. */
  readonly warnings: readonly Text[];
}

/** What a function spills: the header, the rows, then a row for each warning. Excel would show a null as 0, so it becomes "". */
export function spill(table: ReportTable, warnings: readonly Text[] = []): (string | number)[][] {
  const cell = (value: ReportValue): string | number =>
    value === null ? "" : typeof value === "number" ? value : english(value);
  return [
    table.columns.map((column) => english(column.label)),
    ...table.rows.map((row) => row.map(cell)),
    ...warnings.map((warning) =>
      table.columns.map((_, column) => (column === 0 ? `Warning: ${english(warning)}` : "")),
    ),
  ];
}
