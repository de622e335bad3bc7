import { sum } from "../engine/collections";
import { english, isTrailing, type Text } from "../engine/text";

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
  /** Histogram: the amounts at the outer edges of its first and last bars. */
  readonly range?: readonly [from: number, to: number];
  /** Amounts to set the bars against, such as the margin. The pane draws each as a line. */
  readonly marks?: readonly { readonly label: Text; readonly value: number }[];
}

/** Series over dates or tenors. Only the pane draws it; a sheet has its table. */
export interface LineChart {
  readonly kind: "line";
  readonly title: Text;
  readonly valueLabel: Text;
  readonly valueFormat: Format;
  /** Ascending. With the format "date" these are day numbers. */
  readonly x: readonly number[];
  readonly xFormat: Format;
  /** A name for each place, such as a tenor, in place of its number. */
  readonly xLabels?: readonly Text[];
  /** Null leaves a gap. A marked point stands out, as a breach should. */
  readonly series: readonly {
    readonly label: Text;
    readonly values: readonly (number | null)[];
    readonly marked?: readonly boolean[];
  }[];
}

export interface ReportTable {
  readonly title: Text;
  readonly columns: readonly ReportColumn[];
  readonly rows: readonly (readonly ReportValue[])[];
  /** For label-and-value tables: a format for each row, which overrides the number columns' own. */
  readonly rowFormats?: readonly Format[];
  readonly lastRowIsTotal?: boolean;
  readonly chart?: Chart | LineChart;
  /** The order of the rows means nothing, so the pane lets the user sort them. */
  readonly sortable?: boolean;
  /** Each row leads somewhere: the pane gives the one that is chosen to its view's `onSelect`. */
  readonly selectable?: boolean;
}

/** A result laid out once, for the pane, the terminal, a sheet and a spilling function alike. */
export interface Report {
  readonly title: Text;
  readonly tables: readonly ReportTable[];
  readonly notes: readonly Text[];
  /** What makes these figures less than sure. Every front end shows them. */
  readonly warnings: readonly Text[];
}

/** Adds a row with the sum of each column of amounts. A column with an unknown figure has no total. */
export function withTotals(table: ReportTable): ReportTable {
  const totals = table.columns.map(({ format }, column): ReportValue => {
    if (column === 0) return "Total";
    const values = table.rows.map((row) => row[column]);
    return format === "amount" && values.every((value) => typeof value === "number") ? sum(values) : null;
  });
  return { ...table, rows: [...table.rows, totals], lastRowIsTotal: true };
}

/** What a function spills: the header, the rows, then a row for each warning. Excel would show a null as 0, so it becomes "". */
export function spill(table: ReportTable, warnings: readonly Text[] = []): (string | number)[][] {
  const cell = (value: ReportValue): string | number =>
    value === null ? "" : typeof value === "number" ? value : english(value);
  return [
    table.columns.map((column) => english(column.label)),
    ...table.rows.map((row) => row.map(cell)),
    ...warnings
      .toSorted((one, other) => Number(isTrailing(one)) - Number(isTrailing(other)))
      .map((warning) => table.columns.map((_, column) => (column === 0 ? `Warning: ${english(warning)}` : ""))),
  ];
}
