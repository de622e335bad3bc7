import { isoDay } from "../../engine/calendar/day";
import { Decimal, sumDecimals } from "../../engine/decimal";
import { MissingInputError } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import type { Value } from "../../formats/table";
import type { TableRow } from "../table-row";
import type { Reporter, ReportRecord } from "./record";

/** Reads one record's sources for one field, and remembers each cell that it read. */
export class Lookup {
  private readonly read = new Map<string, { rows: readonly TableRow[]; columns: Set<string> }>();

  constructor(
    readonly record: ReportRecord,
    readonly reporter: Reporter,
  ) {}

  /** Possibly none. */
  rows(source: string, column: string): readonly TableRow[] {
    return this.noted(source, this.loaded(source), column);
  }

  /** A blank is null, and a date is ISO text. */
  optional(source: string, column: string): Value {
    const rows = this.loaded(source);
    if (rows.length === 0)
      throw new MissingInputError({
        en: `${source} has no row for it`,
        es: `${source} no tiene la fila correspondiente`,
      });
    return this.noted(source, rows.slice(0, 1), column)[0].value(column);
  }

  value(source: string, column: string): string | number {
    const value = this.optional(source, column);
    if (value !== null) return value;
    const file = this.loaded(source)[0].table.name;
    throw new MissingInputError({ en: `${column} is blank in ${file}`, es: `${column} está en blanco en ${file}` });
  }

  text(source: string, column: string): string {
    return String(this.value(source, column));
  }

  decimal(source: string, column: string): Decimal {
    return new Decimal(this.value(source, column));
  }

  /** A blank among the rows is never taken for zero. */
  sum(source: string, column: string): Decimal {
    const amounts = this.rows(source, column).map((row) => row.optionalNumber(column));
    if (amounts.every((amount) => amount !== null)) return sumDecimals(amounts.map((amount) => new Decimal(amount)));
    throw new MissingInputError({
      en: `${column} has blanks in ${source}`,
      es: `${column} tiene blancos en ${source}`,
    });
  }

  /** The one value that all the rows share, such as the currency of a sum. */
  shared(source: string, column: string): string {
    const values = new Set(this.rows(source, column).map((row) => row.text(column)));
    if (values.size <= 1) return this.text(source, column);
    throw new MissingInputError({
      en: `${source} mixes several of ${column}`,
      es: `${source} mezcla varios ${column}`,
    });
  }

  dates(source: string, column: string): string[] {
    const days = this.rows(source, column).map((row) => row.optionalNumber(column));
    return [...new Set(days.filter((day) => day !== null).map(isoDay))].sort();
  }

  /** 1 for the member and -1 for the CCP: the clearing files are all from the member's side. */
  get sign(): number {
    return this.reporter === "member" ? 1 : -1;
  }

  /** Such as "CTRADES, line 4: Price". */
  cellsRead(): Text[] {
    return [...this.read].map(([source, { rows, columns }]) => {
      const file = rows.length === 0 || source.endsWith(" T-1") ? source : rows[0].table.name;
      const [line, names] = [rows[0]?.table.lines[rows[0].index], [...columns].join(", ")];
      return rows.length === 1
        ? { en: `${file}, line ${line}: ${names}`, es: `${file}, línea ${line}: ${names}` }
        : { en: `${file}, ${rows.length} rows: ${names}`, es: `${file}, ${rows.length} filas: ${names}` };
    });
  }

  private loaded(source: string): readonly TableRow[] {
    const rows = this.record.sources[source];
    if (!rows) throw new MissingInputError({ en: `needs ${source}`, es: `hace falta ${source}` });
    return rows;
  }

  private noted(source: string, rows: readonly TableRow[], column: string): readonly TableRow[] {
    const earlier = this.read.get(source);
    const widest = earlier && earlier.rows.length > rows.length ? earlier.rows : rows;
    this.read.set(source, { rows: widest, columns: (earlier?.columns ?? new Set<string>()).add(column) });
    return rows;
  }
}
