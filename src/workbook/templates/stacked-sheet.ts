import { type Day, parseIsoDay } from "../../engine/calendar/day";
import { en, es, type Text } from "../../engine/text";
import type { ExampleTable } from "../../help/fixed-income-examples";
import type { Format, Report } from "../../report/report";
import { spillWithNotes } from "../../report/settlement/notes";
import { cellAddress, rangeAddress } from "../address";
import type { Block, Constant, FormulaCell, SheetPlan } from "../sheet-plan";

/** Empty rows inside each input range, for the user's own. */
const SPARE_ROWS = 3;
const FIRST_ROW = 3;

/** By heading. A column that is not named holds text. */
type ColumnFormats = Readonly<Record<string, Format>>;

export function exampleDay(isoText: string): Day {
  const day = parseIsoDay(isoText);
  if (day === undefined) throw new RangeError(`${isoText} is no date`);
  return day;
}

function constantOf(value: string | number, format: Format): Constant {
  return value === "" ? null : format === "date" ? exampleDay(String(value)) : value;
}

/** Lays a template out from the top down. Each input gives back its address, for the formulas below it. */
export class StackedSheet {
  private readonly blocks: Block[];
  private row = FIRST_ROW;

  constructor(
    private readonly name: Text,
    title: Text,
    introduction: Text,
  ) {
    this.blocks = [
      { kind: "title", row: 0, column: 0, text: title },
      {
        kind: "note",
        row: 1,
        column: 0,
        text: {
          en: en`${introduction} The shaded cells are made-up examples.`,
          es: es`${introduction} Las celdas sombreadas son ejemplos ficticios.`,
        },
        ifLive: {
          en: "Type over them, and insert rows inside a table for more.",
          es: "Sobrescríbalas, e inserte filas dentro de una tabla si necesita más.",
        },
      },
    ];
  }

  heading(text: Text): void {
    this.blocks.push({ kind: "heading", row: this.row++, column: 0, text });
  }

  private addInputs(header: Text[], rows: Constant[][], formats: readonly Format[]): void {
    this.blocks.push({ kind: "grid", row: this.row, column: 0, header, rows, formats, input: true });
  }

  /** Single values side by side, each under its label. */
  values(...inputs: (readonly [label: Text, value: string | number, format: Format])[]): string[] {
    const formats = inputs.map(([, , format]) => format);
    const rows = [inputs.map(([, value, format]) => constantOf(value, format))];
    this.addInputs(
      inputs.map(([label]) => label),
      rows,
      formats,
    );
    const addresses = inputs.map((_, column) => cellAddress(this.row + 1, column));
    this.row += 3;
    return addresses;
  }

  /** The range takes in the header and the spare rows. */
  table([header, ...examples]: ExampleTable, named: ColumnFormats = {}, withHeader: boolean = true): string {
    const formats = header.map((name) => named[name] ?? "text");
    const rows = [
      ...examples.map((example) => example.map((value, column) => constantOf(value, formats[column]))),
      ...Array.from({ length: SPARE_ROWS }, () => formats.map(() => null)),
    ];
    this.addInputs(header.map(String), rows, formats);
    const skipped = withHeader ? 0 : 1;
    const address = rangeAddress(this.row + skipped, 0, rows.length + 1 - skipped, formats.length);
    this.row += rows.length + 2;
    return address;
  }

  headedTable(heading: Text, table: ExampleTable, formats?: ColumnFormats): string {
    this.heading(heading);
    return this.table(table, formats);
  }

  /** A formula that spills `report`, with rows left free below it to grow into. Gives back the spill's last cell. */
  result(id: string, references: readonly string[], report: Report, freeRows: number = 1): FormulaCell {
    const [{ columns, lastRowIsTotal }] = report.tables;
    const values = spillWithNotes(report);
    const formula = `=BME.${id}(${references.join(",")})`;
    const formats = columns.map((column) => column.format);
    this.blocks.push({ kind: "spill", row: this.row, column: 0, formula, values, formats, lastRowIsTotal });
    const spilled = `${cellAddress(this.row, 0)}#`;
    this.row += values.length + freeRows;
    return { formula: `=INDEX(${spilled},ROWS(${spilled}),COLUMNS(${spilled}))`, value: values.at(-1)?.at(-1) ?? null };
  }

  /** Repeats an amount beside the first inputs, where it is seen without scrolling. */
  headline(label: Text, amount: FormulaCell, column: number): void {
    this.blocks.push({
      kind: "grid",
      row: FIRST_ROW,
      column,
      header: [label],
      rows: [[amount]],
      formats: ["amount"],
      lastRowIsTotal: true,
    });
  }

  plan(): SheetPlan {
    return { name: this.name, blocks: this.blocks };
  }
}
