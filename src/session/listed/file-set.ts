import { remember } from "../../engine/cache";
import { compareText, groupBy } from "../../engine/collections";
import { MissingInputError } from "../../engine/input-error";
import { segmentNamedIn } from "../../formats/meffstation/identify";
import { texts } from "../../formats/table";
import { type ClearingDay, findTable } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";
import { keyOf } from "./file-row";

/** The FIXML report that holds the same data as a MEFFStation file, where its name differs. */
const FIXML_TWINS: Readonly<Record<string, string>> = {
  CCPACCOUNTSETTL: "CACCOUNTSETTLCCP",
  CCPALLOCAS: "CALLOCAS",
  CCPALLOCBS: "CALLOCBS",
  CCPCASHMOVBRKD: "CCASHMOVBRKD",
  CCPCASHMOVCC: "CCASHMOVCC",
  CCPCASHMOVCLM: "CCASHMOVCLM",
  CCPCASHMOVTREAS: "CCASHMOVTREAS",
  CCPCOLLATERALFEES: "CCOLLATERALFEES",
  CCPPLEDGES: "CPLEDGES",
  CCPREQMARGM: "CREQMARGMCCP",
};

type Criteria = Readonly<Record<string, string>>;

/**
 * A day's MEFFStation files or its FIXML reports, asked for by their MEFFStation names. Narrowed to a segment, it shows
 * no row of any other, so contracts and accounts of two segments never meet.
 */
export class FileSet {
  private readonly kept = new Map<string, unknown>();

  constructor(
    readonly day: ClearingDay,
    readonly family: "meffstation" | "fixml",
    readonly segment?: string,
  ) {}

  /** Works something out once for these files. */
  keep<Value>(key: string, compute: () => Value): Value {
    return remember(this.kept, key, compute) as Value;
  }

  of(segment: string): FileSet {
    return this.keep(keyOf("segment", segment), () => new FileSet(this.day, this.family, segment));
  }

  segments(): FileSet[] {
    const tables = this.day.tables.filter((table) => table.family === this.family);
    const ofSegments = tables.filter((table) => table.columns[1]?.name === "ContractGroup");
    const codes = new Set(ofSegments.flatMap((table) => [...new Set(texts(table, "ContractGroup"))]));
    return [...codes].sort(compareText).map((code) => this.of(code));
  }

  /** The file's name as the user knows it. */
  fileName(name: string): string {
    if (this.family === "fixml") return FIXML_TWINS[name] ?? name;
    return this.segment ? `${name}.${this.segment}` : name;
  }

  private tableName(name: string): string {
    return this.family === "fixml" ? this.fileName(name) : name;
  }

  rows(name: string): readonly TableRow[] {
    return this.keep(name, () => {
      const rows = tableRows(this.day, this.family, this.tableName(name));
      return this.segment === undefined ? rows : rows.filter((row) => row.text("ContractGroup") === this.segment);
    });
  }

  /** An empty file says that there was nothing to report, which a missing one does not. Only its name gives its segment. */
  has(name: string): boolean {
    return this.keep(keyOf("has", name), () => {
      const table = findTable(this.day, this.family, this.tableName(name));
      if (!table) return false;
      if (this.segment === undefined || this.rows(name).length > 0) return true;
      const sources = this.day.files.filter((file) => file.kind === table.name).map((file) => file.name);
      if ([table.source, ...sources].some((source) => segmentNamedIn(source) === this.segment)) return true;
      return table.rowCount === 0 && segmentNamedIn(table.source) === undefined;
    });
  }

  need(...names: string[]): void {
    const files = names.filter((name) => !this.has(name)).map((name) => this.fileName(name));
    if (files.length === 0) return;
    throw new MissingInputError({ en: `Needs ${files.join(", ")}.`, es: `Hace falta ${files.join(", ")}.` }, files);
  }

  where(name: string, criteria: Criteria): readonly TableRow[] {
    const fields = Object.keys(criteria);
    const index = this.keep(keyOf("index", name, ...fields), () =>
      groupBy(this.rows(name), (row) => keyOf(...fields.map((field) => row.text(field)))),
    );
    return index.get(keyOf(...Object.values(criteria))) ?? [];
  }

  /** At least one row, from a file that must be there. */
  some(name: string, criteria: Criteria): readonly TableRow[] {
    this.need(name);
    const rows = this.where(name, criteria);
    if (rows.length > 0) return rows;
    const file = this.fileName(name);
    const what = Object.keys(criteria)
      .map((field) => `${field} ${criteria[field]}`)
      .join(", ");
    throw new MissingInputError({ en: `${file} has no line for ${what}.`, es: `${file} no tiene línea para ${what}.` });
  }

  /** The row for these codes. Where several match, they must agree in the fields that the caller will use. */
  one(name: string, criteria: Criteria, used: readonly string[] = []): TableRow {
    const [first, ...others] = this.some(name, criteria);
    for (const field of used) {
      const other = others.find((row) => row.text(field) !== first.text(field));
      other?.unusable(field, { en: "contradicts an earlier line", es: "contradice una línea anterior" });
    }
    return first;
  }
}
